package lectern.cli.debug;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.debug.Mistake;
import lectern.debug.Session;
import lectern.source.Source;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;

/** Commands from a person, with line editing, history and completion. Only this class loads JLine. */
final class TerminalPrompt implements Prompt {
    private final Session session;
    private final Terminal terminal;
    private final LineReader commands;
    private final LineReader input;

    TerminalPrompt(Session session) {
        this.session = session;
        try {
            // Asking the terminal about grapheme clusters would hold up the start and swallow what is typed ahead.
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .graphemeCluster(false)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.handle(Terminal.Signal.INT, _ -> session.interrupt());
        // A dumb terminal, such as an editor's, does not catch the signal by itself.
        Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
        commands = reader().completer(
                        (_, line, candidates) -> completions(line).forEach(word -> candidates.add(new Candidate(word))))
                .build();
        input = reader().build();
    }

    /** Quotes, backslashes and {@code !} mean something in expressions and input, so they must mean nothing here. */
    private LineReaderBuilder reader() {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                // Without this, several pasted commands would arrive as one line.
                .option(LineReader.Option.BRACKETED_PASTE, false);
    }

    private List<String> completions(ParsedLine line) {
        if (line.wordIndex() == 0) {
            return Verb.words();
        }
        try {
            return switch (Verb.named(Debugger.firstWord(line.words().getFirst()))) {
                case HELP -> Verb.words();
                case INFO -> line.wordIndex() == 1 ? Inspection.TOPICS : session.names();
                case GOTO -> List.of("start", "end");
                case BREAK, TBREAK, CLEAR, UNTIL, LIST, DISASSEMBLE ->
                    line.wordIndex() == 1 ? placesInCode() : session.names();
                default -> session.names();
            };
        } catch (Mistake _) {
            return List.of();
        }
    }

    private List<String> placesInCode() {
        List<String> names =
                new ArrayList<>(session.program().sourceMap().labels().keySet());
        session.symbols().sources().stream().map(Source::name).forEach(names::add);
        return names;
    }

    @Override
    public Optional<String> command() {
        while (true) {
            try {
                return Optional.of(commands.readLine("(lectern) "));
            } catch (UserInterruptException _) {
                // As in a shell, Ctrl-C drops the line that is being typed.
            } catch (EndOfFileException _) {
                return Optional.empty();
            }
        }
    }

    @Override
    public Reply input() {
        try {
            return new Reply.Line(input.readLine("input> "));
        } catch (UserInterruptException _) {
            return new Reply.Later();
        } catch (EndOfFileException _) {
            return new Reply.End();
        }
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException _) {
            // The terminal is gone, so there is nothing to put back.
        }
    }
}
