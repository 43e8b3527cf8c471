package lectern;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lectern.source.Diagnostics;

/** A file could not be read, assembled or loaded. This carries all that is wrong with it. */
public final class InvalidInputException extends RuntimeException {
    /** The errors and warnings. */
    private final List<Problem> problems;

    private InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems;
    }

    /** The result of a stage, which has reported why if there is none. */
    static <T> T require(Optional<T> result, Diagnostics diagnostics) {
        return result.orElseThrow(() -> new InvalidInputException(Problem.of(diagnostics.list())));
    }

    /** {@return the errors and warnings, in source order} */
    public List<Problem> problems() {
        return problems;
    }
}
