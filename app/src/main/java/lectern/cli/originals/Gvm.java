package lectern.cli.originals;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Runner;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.machine.Console;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.susan.SusanMachine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Words;

/** {@code gvm}, the prompt of Susan's original interpreter. As there, everything goes to standard output. */
public final class Gvm implements Command {
    /** A longer line at the prompt is invalid input. */
    static final int MAX_LINE_CHARACTERS = 1 << 16;

    private static final String INVALID_INPUT =
            "invalid input: use 'run [filename]' to execute program or EXIT to exit.";

    @Override
    public Usage usage() {
        return new Usage("", """
                Susan's prompt: `run FILE` runs a program, and `exit` leaves.
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageError("gvm takes no arguments; type `run FILE` at its prompt, or use `lectern run FILE`");
        }
        Reader in = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
        terminal.print("Welcome! Use 'run [filename]' to execute a Susan program or EXIT to exit.\n");
        while (true) {
            terminal.print(">> ");
            Optional<String> line = readLine(in);
            if (line.isEmpty()) {
                complain(terminal, "error reading from STDIN channel: exiting program.");
                terminal.print("\n");
                return Exit.OK;
            }
            if (!answer(line.get(), terminal)) {
                return Exit.OK;
            }
        }
    }

    /** Of a line that is too long, only enough is kept to tell so. */
    private static Optional<String> readLine(Reader in) {
        StringBuilder line = new StringBuilder();
        try {
            int c = in.read();
            for (; c >= 0 && c != '\n'; c = in.read()) {
                if (line.length() <= MAX_LINE_CHARACTERS && c != '\uFEFF') {
                    line.append((char) c);
                }
            }
            return c < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    /** Gives false if the user wants to leave. */
    private static boolean answer(String line, Terminal terminal) {
        if (line.isBlank()) {
            return true;
        }
        List<String> words = List.of(line.strip().split("\\s+", 0));
        if (words.getFirst().equalsIgnoreCase("exit")) {
            return false;
        }
        if (!words.getFirst().equals("run") || line.length() > MAX_LINE_CHARACTERS) {
            complain(terminal, INVALID_INPUT);
        } else if (words.size() == 1) {
            complain(terminal, "missing filename");
        } else if (words.size() > 2) {
            complain(terminal, "too many arguments");
        } else if (!new File(words.get(1)).exists()) {
            complain(terminal, "file not found in directory: " + words.get(1));
        } else {
            runFile(words.get(1), terminal);
        }
        return true;
    }

    private static void runFile(String path, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program =
                InputFile.read(path, diagnostics).flatMap(file -> new SusanMachine().load(List.of(file), diagnostics));
        if (program.isEmpty()) {
            Diagnostic first = diagnostics.list().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            if (first.span() == null) {
                complain(terminal, "file error: " + first.message());
            } else {
                say(terminal, first.message());
            }
            return;
        }
        Console console = terminal.console();
        Stop stop = Runner.run(program.get().start(console, Settings.DEFAULT), console, Long.MAX_VALUE);
        if (stop instanceof Stop.Faulted fault) {
            say(terminal, fault.reason());
        }
    }

    private static void complain(Terminal terminal, String message) {
        say(terminal, SusanMachine.MESSAGE_PREFIX + message);
    }

    private static void say(Terminal terminal, String line) {
        terminal.print(Words.printable(line) + "\n");
    }
}
