package lectern.course.grade;

import java.util.OptionalLong;
import lectern.machine.Program;

/**
 * Where a case gives up. None of them is a time, so a busy computer gives the same grades as an idle one.
 *
 * @param steps nothing for the default, which depends on the program
 */
public record Limits(OptionalLong steps, long memory, long output) {
    public static final Limits DEFAULT = new Limits(OptionalLong.empty(), 64 << 20, 1 << 20);

    private static final long DEFAULT_STEPS = 10_000_000;

    long stepsFor(Program program) {
        return steps.orElse(program.tieAfter().orElse(DEFAULT_STEPS));
    }

    /** The heap that a run may take. Memory and output grow by copying, so each is there several times for a moment. */
    double heapBytes() {
        return 3.0 * memory + 6.0 * output;
    }
}
