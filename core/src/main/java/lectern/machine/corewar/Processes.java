package lectern.machine.corewar;

/**
 * A process is one {@code long}, because a warrior that runs into empty memory gains one every turn. Its registers and
 * stack are in {@link Contexts}. The PC is at the top, where adding to it wraps round the core by itself.
 *
 * <pre>
 * | 63..52 | 35..32 | 31..5                     | 1      | 0 |
 * | PC     | sp     | where its context starts  | SHARED | Z |
 * </pre>
 */
final class Processes {
    static final long Z = 1;

    /** The process has forked since it last changed its context, so others may be using that too. */
    static final long SHARED = 2;

    private static final int SP_SHIFT = 32;
    private static final long SP = (Contexts.STACK_WORDS - 1L) << SP_SHIFT;
    private static final long CONTEXT = Integer.toUnsignedLong(-Contexts.WORDS);

    private Processes() {}

    static int pc(long process) {
        return (int) (process >>> Core.ADDRESS_SHIFT);
    }

    static long jump(long process, int distance) {
        return process + ((long) distance << Core.ADDRESS_SHIFT);
    }

    static boolean z(long process) {
        return (process & Z) != 0;
    }

    static long withZ(long process, boolean z) {
        return z ? process | Z : process & ~Z;
    }

    static int sp(long process) {
        return (int) ((process & SP) >>> SP_SHIFT);
    }

    /** The stack index wraps round. */
    static long withSp(long process, int sp) {
        return (process & ~SP) | ((long) sp << SP_SHIFT & SP);
    }

    static int context(long process) {
        return (int) process & (int) CONTEXT;
    }

    /** The process with a context that is its alone. */
    static long owning(long process, int context) {
        return (process & ~(CONTEXT | SHARED)) | context;
    }
}
