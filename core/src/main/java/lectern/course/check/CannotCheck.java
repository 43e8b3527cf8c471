package lectern.course.check;

import lectern.source.Diagnostic;

/** The check cannot take place at all, as when the other side does not start. That is one error, and no finding. */
public final class CannotCheck extends RuntimeException {
    private final transient Diagnostic diagnostic;

    CannotCheck(String what, String message, String help) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(what, message, help);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
