package lectern.debug;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lectern.machine.Execution;

/**
 * The states from which a timeline can be replayed. When they outgrow their limits they thin out, the distant ones more
 * than those near the present. The first is never dropped, so every step stays within reach.
 */
final class Checkpoints {
    /**
     * The most memory that the checkpoints after the first take together. A program that is nearly that large itself is
     * allowed one copy of its state and an eighth of this, or it could keep no checkpoint at all.
     */
    static final long MAX_BYTES = 128L << 20;

    static final int MAX_COUNT = 4096;

    /** The machine and the console's positions after some number of steps. */
    record Checkpoint(long step, Execution.Snapshot snapshot, long inputPosition, long outputPosition) {}

    /** A checkpoint, with the bytes that it does not share with the one before. */
    private record Entry(Checkpoint checkpoint, long bytes) {}

    private final NavigableMap<Long, Entry> entries = new TreeMap<>();
    private final long maxBytes;
    private long bytes;

    Checkpoints(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Adds the present state, and makes room for it if need be. Gives the bytes that are new. */
    long add(Checkpoint checkpoint) {
        long own = put(checkpoint);
        recountAfter(checkpoint.step);
        long room = Math.max(maxBytes, checkpoint.snapshot.bytesBeyond(null) + maxBytes / 8);
        while (bytes > room || entries.size() > MAX_COUNT) {
            long step = leastMissed(checkpoint.step);
            bytes -= Objects.requireNonNull(entries.remove(step)).bytes;
            recountAfter(step);
        }
        return own;
    }

    /** The latest checkpoint that is not after the step. */
    Checkpoint atOrBefore(long step) {
        return entries.floorEntry(step).getValue().checkpoint;
    }

    void discardAfter(long step) {
        Map<Long, Entry> later = entries.tailMap(step, false);
        later.values().forEach(entry -> bytes -= entry.bytes);
        later.clear();
    }

    long bytes() {
        return bytes;
    }

    int count() {
        return entries.size();
    }

    private long put(Checkpoint checkpoint) {
        Map.Entry<Long, Entry> before = entries.lowerEntry(checkpoint.step);
        long own = before == null ? 0 : checkpoint.snapshot.bytesBeyond(before.getValue().checkpoint.snapshot);
        Entry replaced = entries.put(checkpoint.step, new Entry(checkpoint, own));
        bytes += own - (replaced == null ? 0 : replaced.bytes);
        return own;
    }

    private void recountAfter(long step) {
        Map.Entry<Long, Entry> after = entries.higherEntry(step);
        if (after != null) {
            put(after.getValue().checkpoint);
        }
    }

    /**
     * The checkpoint whose loss leaves the least gap, weighed so that gaps grow with the square root of their distance
     * from the present. The widest is then only twice what even spacing would give. The present one goes last of all.
     */
    private long leastMissed(long present) {
        long[] steps = entries.keySet().stream().mapToLong(Long::longValue).toArray();
        long choice = present;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < steps.length; i++) {
            long gap = steps[Math.min(i + 1, steps.length - 1)] - steps[i - 1];
            double loss = gap / Math.sqrt((double) Math.abs(steps[i] - present));
            if (loss < least) {
                least = loss;
                choice = steps[i];
            }
        }
        return choice;
    }
}
