package lectern.source;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in the input, as a value with a place. One diagnostic serves the terminal, the browser and the reports.
 *
 * @param span where in the file, or null for the file as a whole
 * @param help a way out, on one or more lines; may be empty
 */
public record Diagnostic(
        Severity severity, String file, @Nullable Span span, String message, String help) {
    /** The most characters in a message, and in its help. Only one that quotes a huge token has more. */
    static final int MAX_CHARACTERS = 4000;

    public Diagnostic {
        message = shortened(message);
        help = shortened(help);
    }

    /** The middle goes, since what a message says stands before and after what it quotes. */
    private static String shortened(String text) {
        if (text.length() <= MAX_CHARACTERS) {
            return text;
        }
        int kept = 100;
        return text.substring(0, Words.boundary(text, kept)) + "..."
                + text.substring(Words.boundary(text, text.length() - kept));
    }

    /** An error stops the command; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING;

        public String label() {
            return this == ERROR ? "error" : "warning";
        }
    }

    public static Diagnostic error(Span span, String message, String help) {
        return new Diagnostic(Severity.ERROR, span.source().name(), span, message, help);
    }

    public static Diagnostic error(String file, String message, String help) {
        return new Diagnostic(Severity.ERROR, file, null, message, help);
    }

    public static Diagnostic warning(Span span, String message, String help) {
        return new Diagnostic(Severity.WARNING, span.source().name(), span, message, help);
    }

    public static Diagnostic warning(String file, String message, String help) {
        return new Diagnostic(Severity.WARNING, file, null, message, help);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The line, or 0 for the file as a whole. */
    public int line() {
        return span == null ? 0 : span.line();
    }

    /** The column, or 0 for the file as a whole. */
    public int column() {
        return span == null ? 0 : span.column();
    }

    /** {@code file:line:column}, or only the file. */
    public String place() {
        return span == null ? file : file + ":" + line() + ":" + column();
    }
}
