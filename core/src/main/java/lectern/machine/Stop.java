package lectern.machine;

/** Why a run stopped. */
public sealed interface Stop {
    /** The program ended by itself, with this exit status. */
    record Halted(int status) implements Stop {}

    /**
     * The instruction at {@code pc} cannot be executed.
     *
     * @param reason one line, in the user's terms
     * @param help a way out, or nothing
     * @param verbatim whole lines that the machine's own tools print for this fault, where they differ from the reason
     */
    record Faulted(long pc, String reason, String help, String verbatim) implements Stop {
        public Faulted(long pc, String reason, String help) {
            this(pc, reason, help, "");
        }
    }

    /** The next step needs more memory than {@link Settings#maxMemory}. */
    record OutOfMemory(long limit) implements Stop {}

    /** The last step wrote more than the console takes. */
    record OutOfOutput(long limit) implements Stop {}

    /** The allowed steps were taken, and the program can go on. */
    record OutOfSteps() implements Stop {}

    /** The next step reads input that is not there yet. */
    record NeedsInput() implements Stop {}

    /** The last step set off one of the {@link Traps}. */
    record Trapped(Traps.Kind kind) implements Stop {}

    /** Whether the program cannot go on. */
    default boolean isFinal() {
        return switch (this) {
            case Halted _, Faulted _, OutOfMemory _, OutOfOutput _ -> true;
            case OutOfSteps _, NeedsInput _, Trapped _ -> false;
        };
    }
}
