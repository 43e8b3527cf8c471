package lectern.machine.ulm.asm;

import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** Carries an error out of a nested expression to its statement, which reports it and goes on. It stays in here. */
final class Mistake extends RuntimeException {
    private final transient @Nullable Diagnostic diagnostic;

    private Mistake(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    Mistake(Span span, String message, String help) {
        this(Diagnostic.error(span, message, help));
    }

    /** One that only follows from another mistake, which has its own message. */
    static Mistake consequence() {
        return new Mistake(null);
    }

    boolean isConsequence() {
        return diagnostic == null;
    }

    void report(Diagnostics diagnostics) {
        if (diagnostic != null) {
            diagnostics.add(diagnostic);
        }
    }
}
