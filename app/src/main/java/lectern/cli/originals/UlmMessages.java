package lectern.cli.originals;

import java.util.function.Function;
import lectern.cli.command.Exit;
import lectern.cli.command.Terminal;
import lectern.source.Diagnostic;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Words;

/** Shows diagnostics with the first line that an original ULM tool gives them, and with Lectern's excerpt and help. */
final class UlmMessages {
    private UlmMessages() {}

    /** {@code opening} is what stands before the message of a diagnostic. Gives the exit status. */
    static int show(Diagnostics diagnostics, Function<Diagnostic, String> opening, Terminal terminal) {
        for (Diagnostic diagnostic : diagnostics.list()) {
            String usual = DiagnosticText.render(diagnostic, terminal.errHasColour());
            terminal.tell(Words.printable(opening.apply(diagnostic) + diagnostic.message())
                    + usual.substring(usual.indexOf('\n')));
        }
        return diagnostics.hasErrors() ? Exit.FAILED : Exit.OK;
    }

    /** {@code line.column}. */
    static String position(Span span) {
        return span.line() + "." + span.column();
    }
}
