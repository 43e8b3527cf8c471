package lectern.engine;

import java.util.Arrays;

/**
 * The calls under way on a machine that has no call stack of its own, worked out from its jumps: one that saves its
 * return address is a call, and a computed jump to the latest such address is a return.
 *
 * <p>Compiled code notes every such jump, and recursive programs make one in every five steps. So a call is one number,
 * which the compiler knows in advance, and one test tells whether a jump is routine.
 */
public final class CallStack {
    /** Calls deeper than this are not recorded, which bounds a program that jumps with a link and never returns. */
    static final int MAX_CALLS = 1 << 20;

    /**
     * An entry is a return address, with the size of the calling instruction in this many bits below it. That leaves
     * 2^59 addresses on either side of 0 in which returns are recognised.
     */
    private static final int SIZE_BITS = 4;

    /** From index 1 on, the outermost call first. */
    private long[] entries = new long[32];

    private int top;
    private int trapDepth;

    /** The most calls that there may be before a routine jump, less {@link #trapDepth}. */
    private int routineRange = entries.length - 1;

    /** Notes a taken jump of {@link Decoded.Linkage#CALL} or {@link Decoded.Linkage#INDIRECT}. */
    void jumped(long pc, long next, long target, boolean isCall) {
        if (top + 1 == entries.length && top < MAX_CALLS) {
            resize(entries, 2 * entries.length);
        }
        jumpedAtOnce(pc, next, target, isCall && top < MAX_CALLS);
    }

    /** Whether the next jump needs no more room and cannot set off a trap. */
    public boolean isRoutine() {
        return Integer.compareUnsigned(top - trapDepth, routineRange) < 0;
    }

    /** {@link #jumped}, for a jump that {@linkplain #isRoutine is routine}. */
    public void jumpedAtOnce(long pc, long next, long target, boolean isCall) {
        if (entries[top] >> SIZE_BITS == target && top > 0) {
            top--;
        } else if (isCall) {
            entries[++top] = next << SIZE_BITS | (next - pc);
        }
    }

    void trapBelow(int depth) {
        trapDepth = depth;
        routineRange = Math.max(0, entries.length - 1 - depth);
    }

    private void resize(long[] content, int length) {
        entries = Arrays.copyOf(content, Math.min(length, MAX_CALLS + 1));
        trapBelow(trapDepth);
    }

    int calls() {
        return top;
    }

    /** The address of a call instruction; 0 is the outermost. */
    long callSite(int index) {
        long entry = entries[index + 1];
        return (entry >> SIZE_BITS) - (entry & ((1 << SIZE_BITS) - 1));
    }

    long[] snapshot() {
        return Arrays.copyOf(entries, top + 1);
    }

    void restore(long[] snapshot) {
        resize(snapshot, snapshot.length + 32);
        top = snapshot.length - 1;
    }
}
