package lectern.engine.jit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lectern.engine.Effect;

/**
 * Fetches the nodes of a large linked structure into the host's cache before the program asks for them. Following links
 * waits for memory at every node, since each address is only known once the one before has arrived. But programs walk
 * the same way again and again, so the trail notes the way, and the next time reads a stretch of it all at once.
 *
 * <p>The way is cut into stretches at <em>landmarks</em>, the nodes whose address has a certain hash. It is thus found
 * again from wherever a walk starts, and a link that has changed spoils one stretch, once. Nothing here can change a
 * result.
 */
final class Trail implements Effect.HostQuery {
    /** One node in 2 to this power is a landmark. A stretch should fit the host's nearest caches. */
    private static final int LANDMARK_BITS = 7;

    /** Nodes beyond this many in one stretch are not noted. */
    private static final int MAX_STRETCH = 8 << LANDMARK_BITS;

    /** What a stretch costs whatever its length, in ints. */
    private static final int OVERHEAD = 20;

    private static final int[] NONE = {};

    private final long[] words;
    private final long start;

    /** For each landmark, the nodes that last followed it. A node is its place in the area, in halves of a word. */
    private final Map<Integer, int[]> stretches = new HashMap<>();

    private final int[] stretch = new int[MAX_STRETCH];
    private int length;
    private int landmark = -1;
    private int[] expected = NONE;

    /** In ints. The trail takes at most as much memory as its area. */
    private long room;

    /** The sum of the words that were last read ahead. It keeps the JVM from dropping the reads. */
    long fetched;

    Trail(long[] words, long start) {
        this.words = words;
        this.start = start;
        room = 2L * words.length;
    }

    /** The program is about to load from an address that lies in the area. */
    @Override
    public long call(long address, long b, long c, long d, long e, long f) {
        int node = (int) ((address - start) >>> 2);
        if (length < MAX_STRETCH) {
            stretch[length++] = node;
        }
        if ((node * 0x9E3779B97F4A7C15L) >>> -LANDMARK_BITS == 0) {
            arriveAt(node);
        }
        return 0;
    }

    private void arriveAt(int node) {
        int growth = length - expected.length + (expected.length == 0 ? OVERHEAD : 0);
        if (growth <= room && !Arrays.equals(stretch, 0, length, expected, 0, expected.length)) {
            stretches.put(landmark, Arrays.copyOf(stretch, length));
            room -= growth;
        }
        landmark = node;
        length = 0;
        expected = stretches.getOrDefault(node, NONE);
        long sum = 0;
        for (int ahead : expected) {
            // The node's other fields may lie in the next cache line.
            int word = ahead >>> 1;
            sum += words[Math.max(word - 1, 0)] + words[Math.min(word + 7, words.length - 1)];
        }
        fetched = sum;
    }
}
