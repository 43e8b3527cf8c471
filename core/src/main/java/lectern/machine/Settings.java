package lectern.machine;

/**
 * How to run a program. None of these changes what a program computes within its limit.
 *
 * @param maxMemory the most bytes that the program's own state may take
 * @param tracksCalls whether {@link Execution#frames} must work on a machine that has no call stack of its own
 */
public record Settings(Engine engine, long maxMemory, boolean tracksCalls) {
    public static final Settings DEFAULT = new Settings(Engine.AUTO, 1L << 30, false);

    /** Machines without a compiler ignore the choice. */
    public enum Engine {
        /** Compiles what is hot. */
        AUTO,
        INTERPRETER,
        /** Compiles all code before its first execution. */
        JIT
    }

    public Settings withEngine(Engine choice) {
        return new Settings(choice, maxMemory, tracksCalls);
    }

    public Settings withMaxMemory(long bytes) {
        return new Settings(engine, bytes, tracksCalls);
    }

    public Settings trackingCalls() {
        return new Settings(engine, maxMemory, true);
    }
}
