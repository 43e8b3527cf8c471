package lectern;

import java.util.List;
import lectern.source.Diagnostic;

/**
 * An error or a warning about a program.
 *
 * @param isError false for a warning
 * @param file the name that the file was given by
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the file as a whole
 * @param message what is wrong
 * @param help a way out; may be empty
 */
public record Problem(boolean isError, String file, int line, int column, String message, String help) {
    static Problem of(Diagnostic d) {
        return new Problem(d.isError(), d.file(), d.line(), d.column(), d.message(), d.help());
    }

    static List<Problem> of(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Problem::of).toList();
    }

    /** {@return the problem as {@code file:line:column: error: message}} */
    @Override
    public String toString() {
        return file + (line == 0 ? "" : ":" + line + ":" + column) + (isError ? ": error: " : ": warning: ") + message;
    }
}
