package lectern.engine;

/**
 * One instruction, ready to execute.
 *
 * @param size how far the program counter moves unless it jumps
 * @param locals how many local variables the effect uses
 */
public record Decoded(int size, Effect effect, int locals, Linkage linkage, boolean readsInput) {
    /** How a jump bears on the call stack. It guides backtraces and the compiler, and never changes a result. */
    public enum Linkage {
        /** No jump, or one to a target that the instruction itself holds. */
        NONE,
        /** A jump that saves the address of the next instruction. */
        CALL,
        /** Any other jump to a computed target, which may be a return. */
        INDIRECT
    }

    public Decoded(int size, Effect effect, int locals, Linkage linkage) {
        this(size, effect, locals, linkage, Effect.contains(effect, part -> part instanceof Effect.Input));
    }

    /** What stands where no instruction can be decoded. */
    public static Decoded failing(Effect.Complaint complaint, long detail) {
        return new Decoded(1, new Effect.Fail(complaint, Value.of(detail)), 0, Linkage.NONE);
    }
}
