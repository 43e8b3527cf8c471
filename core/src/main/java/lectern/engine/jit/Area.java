package lectern.engine.jit;

import java.util.Arrays;
import lectern.engine.Memory;
import lectern.engine.Window;
import org.jspecify.annotations.Nullable;

/**
 * A window as compiled code sees it, with a <em>fence</em> around the stretch that has {@link Watched} words. All of
 * this but the contents of the arrays is written into the code as constants, so a change makes a new area, and new
 * code.
 *
 * <p>A store outside the fence needs no test beyond that of its bounds. One inside it, such as to an array that lies
 * between two functions, takes a look-up in {@link #nearness}.
 */
final class Area {
    /** The most words that one look-up can clear. */
    static final int REACH = 100;

    final long[] words;
    final long start;

    /**
     * The index of the first word inside the fence, and of the first beyond it. They are equal if there is no fence.
     */
    final int fenceStart;

    final int fenceEnd;

    /** For each word from the fence's start on, {@link #REACH} less the distance back to a watched word; at least 0. */
    final byte[] nearness;

    /** Set once another area has taken this one's place. */
    boolean isOutdated;

    private @Nullable Trail trail;

    Area(Window window, int fenceStart, int fenceEnd) {
        words = window.words;
        start = window.start;
        this.fenceStart = Math.clamp(fenceStart, 0, words.length);
        this.fenceEnd = Math.clamp(fenceEnd, this.fenceStart, words.length);
        nearness = new byte[hasFence() ? this.fenceEnd - this.fenceStart + REACH : 0];
    }

    @SuppressWarnings("ReferenceEquality") // compiled code holds the very array
    boolean shows(Window window) {
        return words == window.words && start == window.start;
    }

    /** The index of the word around an address, as far as an int goes. */
    int indexOf(long address) {
        return Math.clamp((address - start) >> 3, -1, words.length);
    }

    /** All the links that are followed here make one trail, which goes by the first that was found. */
    Trail trail(Memory memory, Link link) {
        if (trail == null) {
            trail = new Trail(this, memory, link);
        }
        return trail;
    }

    boolean contains(long address) {
        return (address - start) >>> 3 < words.length;
    }

    boolean hasFence() {
        return fenceEnd > fenceStart;
    }

    boolean encloses(int word) {
        return word >= fenceStart && word < fenceEnd;
    }

    /** Marks the words from {@code low} to {@code high}, both included and inside the fence. */
    void watch(int low, int high) {
        for (int word = low; word < high + REACH; word++) {
            int near = REACH - Math.max(word - high, 0);
            if (word > high && nearness[word - fenceStart] >= near) {
                break;
            }
            nearness[word - fenceStart] = (byte) near;
        }
    }

    void watchNothing() {
        Arrays.fill(nearness, (byte) 0);
    }
}
