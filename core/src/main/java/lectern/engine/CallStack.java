package lectern.engine;

import java.util.Arrays;

/**
 * The calls under way on a machine that has no call stack of its own, worked out from its jumps: one that saves its
 * return address is a call, and a computed jump to the latest such address is a return.
 */
public final class CallStack {
    /** Calls deeper than this are not recorded, which bounds a program that jumps with a link and never returns. */
    static final int MAX_CALLS = 1 << 20;

    /** Each call takes two entries: its own address, then its return address. Entries 0 and 1 are no call. */
    private long[] entries = new long[64];

    private int top = 1;
    private int trapTop;

    /** Notes a taken jump of {@link Decoded.Linkage#CALL} or {@link Decoded.Linkage#INDIRECT}. */
    void jumped(long pc, long next, long target, boolean isCall) {
        if (top + 2 >= entries.length && calls() < MAX_CALLS) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        jumpedAtOnce(pc, next, target, isCall && calls() < MAX_CALLS);
    }

    /** Whether the next jump needs no more room and cannot set off a trap. */
    public boolean isRoutine() {
        return top > trapTop && top + 2 < entries.length && top < 2 * MAX_CALLS;
    }

    /** {@link #jumped}, for a jump that {@linkplain #isRoutine is routine}. */
    public void jumpedAtOnce(long pc, long next, long target, boolean isCall) {
        if (entries[top] == target && top > 1) {
            top -= 2;
        } else if (isCall) {
            entries[top + 1] = pc;
            top += 2;
            entries[top] = next;
        }
    }

    void trapBelow(int depth) {
        trapTop = 2 * Math.min(depth, MAX_CALLS + 1) - 1;
    }

    int calls() {
        return top / 2;
    }

    /** The address of a call instruction; 0 is the outermost. */
    long callSite(int index) {
        return entries[2 * index + 2];
    }

    long[] snapshot() {
        return Arrays.copyOf(entries, top + 1);
    }

    void restore(long[] snapshot) {
        entries = Arrays.copyOf(snapshot, snapshot.length + 64);
        top = snapshot.length - 1;
    }
}
