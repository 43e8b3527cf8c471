package lectern.machine;

import java.util.Optional;
import lectern.source.Diagnostic;
import lectern.source.Numbers;
import lectern.source.Sizes;
import lectern.source.Span;
import lectern.source.Words;

/**
 * How a run that will not be continued turned out, as the command line, the API and the grader all tell it.
 *
 * @param diagnostic what went wrong, at the source line where it did
 */
public record Ending(Outcome outcome, int exitStatus, Optional<Diagnostic> diagnostic) {
    public static final int FAULT_STATUS = 1;
    public static final int LIMIT_STATUS = 124;

    /** The kinds of ending. */
    public enum Outcome {
        OK,
        FAULT,
        LIMIT,
        /** The program could not be loaded, so it never ran. */
        INVALID
    }

    /** The ending of a run that stopped so. {@code file} is blamed where there is no source line. */
    public static Ending of(Stop stop, Execution execution, Program program, String file) {
        return switch (stop) {
            case Stop.Halted(int status) -> new Ending(Outcome.OK, status, Optional.empty());
            case Stop.Faulted fault ->
                new Ending(Outcome.FAULT, FAULT_STATUS, at(fault.pc(), program, file, fault.reason(), fault.help()));
            case Stop.OutOfMemory(long limit) ->
                limit(at(
                        execution.pc(),
                        program,
                        file,
                        "the program needs more memory than the limit of " + Sizes.describe(limit),
                        "look for endless recursion or a loop that never stops storing, or raise max-memory"));
            case Stop.OutOfOutput(long limit) ->
                limit(at(
                        execution.pc(),
                        program,
                        file,
                        "the program prints more than the limit of " + Sizes.describe(limit),
                        "look for a loop that never stops printing"));
            case Stop.OutOfSteps _ when program.tieAfter().isPresent() -> new Ending(Outcome.OK, 0, Optional.empty());
            case Stop.OutOfSteps _, Stop.NeedsInput _, Stop.Trapped _ ->
                limit(at(
                        execution.pc(),
                        program,
                        file,
                        "still running after " + Words.count(execution.steps(), "step") + ", at address "
                                + Numbers.hex(execution.pc()),
                        "look for an endless loop around here, or raise max-steps"));
        };
    }

    private static Ending limit(Optional<Diagnostic> diagnostic) {
        return new Ending(Outcome.LIMIT, LIMIT_STATUS, diagnostic);
    }

    private static Optional<Diagnostic> at(long pc, Program program, String file, String message, String help) {
        Optional<Span> span = program.sourceMap().spanAt(pc);
        return Optional.of(
                span.isPresent() ? Diagnostic.error(span.get(), message, help) : Diagnostic.error(file, message, help));
    }
}
