package lectern.cli.command;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import lectern.machine.Console;
import lectern.source.Diagnostic;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;

/**
 * The world of a command: its three streams, which are not buffered, and its environment.
 *
 * @param terminals the numbers of the streams that are terminals, such as {@code "02"}
 */
public record Terminal(
        InputStream in, OutputStream out, OutputStream err, String terminals, Map<String, String> environment) {
    /** The process's own. Java can only tell whether input and output are both terminals, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull") // Java 25 gives null again where there is no terminal
    public static Terminal ofProcess() {
        String terminals = System.getProperty("lectern.terminals");
        if (terminals == null) {
            java.io.Console console = System.console();
            terminals = console != null && console.isTerminal() ? "012" : "";
        }
        return new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals,
                System.getenv());
    }

    public boolean inIsTerminal() {
        return terminals.contains("0");
    }

    public boolean outIsTerminal() {
        return terminals.contains("1");
    }

    public boolean errIsTerminal() {
        return terminals.contains("2");
    }

    public boolean outHasColour() {
        return outIsTerminal() && wantsColour();
    }

    public boolean errHasColour() {
        return errIsTerminal() && wantsColour();
    }

    private boolean wantsColour() {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
    }

    public Console.Display display() {
        if (!outIsTerminal()) {
            return Console.Display.PLAIN;
        }
        return wantsColour() ? Console.Display.COLOUR_TERMINAL : Console.Display.TERMINAL;
    }

    /** A console for a program, on standard input and output. */
    public Console console() {
        return Console.of(in, out, Long.MAX_VALUE, display());
    }

    /** Writes to standard output. A failure ends the command. */
    public void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes to standard error. */
    public void tell(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
            err.flush();
        } catch (IOException _) {
            // There is nowhere left to say so.
        }
    }

    public void show(Diagnostic diagnostic) {
        tell(DiagnosticText.render(diagnostic, errHasColour()));
    }

    /** Shows the diagnostics, and gives the exit status that they call for. */
    public int show(Diagnostics diagnostics) {
        for (Diagnostic diagnostic : diagnostics.list()) {
            show(diagnostic);
        }
        return diagnostics.hasErrors() ? Exit.FAILED : Exit.OK;
    }
}
