package lectern.engine;

import java.util.Arrays;

/**
 * The calls under way on a machine that has no call stack of its own, worked out from its jumps: one that saves its
 * return address is a call, and a computed jump to the latest such address is a return.
 *
 * <p>Recursive programs make such a jump in every five steps, so compiled code keeps the stack itself. A call is one
 * number in an array, and the count of calls is a hidden register.
 */
public final class CallStack {
    /** How many hidden registers this takes. */
    static final int REGISTERS = 2;

    /** Calls deeper than this are not recorded, which bounds a program that jumps with a link and never returns. */
    static final int MAX_CALLS = 1 << 20;

    /**
     * An entry is a return address, with the size of the calling instruction in this many bits below it. That leaves
     * 2^59 addresses on either side of 0 in which returns are recognised.
     */
    public static final int SIZE_BITS = 4;

    /** The entries from index 1 on, the outermost call first. */
    public final Window entries = new Window();

    /** The register that counts the calls. */
    public final int count;

    /** The register that holds how many calls there must be for a return to set off no trap; at least 1. */
    public final int floor;

    private final long[] registers;

    CallStack(long[] registers, int firstRegister) {
        this.registers = registers;
        count = firstRegister;
        floor = firstRegister + 1;
        entries.words = new long[1024];
        trapBelow(0);
    }

    public static long entry(long pc, long next) {
        return next << SIZE_BITS | (next - pc);
    }

    /** Notes a taken jump of {@link Decoded.Linkage#CALL} or {@link Decoded.Linkage#INDIRECT}. */
    void jumped(long pc, long next, long target, boolean isCall) {
        int top = calls();
        if (top > 0 && entries.words[top] >> SIZE_BITS == target) {
            registers[count]--;
        } else if (isCall && top < MAX_CALLS) {
            if (top + 1 == entries.words.length) {
                entries.words = Arrays.copyOf(entries.words, Math.min(32 * (top + 1), MAX_CALLS + 1));
            }
            entries.words[top + 1] = entry(pc, next);
            registers[count]++;
        }
    }

    void trapBelow(int depth) {
        registers[floor] = Math.max(depth, 1);
    }

    int calls() {
        return (int) registers[count];
    }

    /** The address of a call instruction; 0 is the outermost. */
    long callSite(int index) {
        long entry = entries.words[index + 1];
        return (entry >> SIZE_BITS) - (entry & ((1 << SIZE_BITS) - 1));
    }

    long[] snapshot() {
        return Arrays.copyOf(entries.words, calls() + 1);
    }

    /** The registers are restored with all others. The array never shrinks, so it has room. */
    void restore(long[] snapshot) {
        System.arraycopy(snapshot, 0, entries.words, 0, snapshot.length);
    }
}
