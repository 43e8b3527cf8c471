package lectern.web;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lectern.debug.Mistake;
import lectern.debug.Session;
import lectern.debug.Transcript;
import lectern.source.Sizes;
import lectern.source.Words;

/** The end of the output up to the present step, with the input set in where it was typed, as a terminal shows it. */
final class ConsolePane {
    /** Beyond either of these, drawing the console would slow the page down during a run. */
    static final int MAX_BYTES = 64 << 10;

    static final int MAX_LINES = 2000;

    enum Kind {
        OUTPUT,
        INPUT,
        /** Lectern's own words. */
        NOTE
    }

    record Passage(Kind kind, String text) {}

    private record Typed(long step, long outputPosition, String text) {}

    private final Session session;
    private final Transcript transcript;
    private final List<Typed> typed = new ArrayList<>();

    ConsolePane(Session session) {
        this.session = session;
        this.transcript = session.transcript();
    }

    /** Input goes behind all earlier input, so it is shown where the run had got furthest. */
    void type(String text) throws Mistake {
        if (!transcript.supply(text.getBytes(StandardCharsets.UTF_8))) {
            throw new Mistake(
                    transcript.inputHasEnded()
                            ? "the input has ended"
                            : "a run takes at most " + Sizes.describe(Transcript.MAX_INPUT_BYTES) + " of input",
                    "restart the program to give it other input");
        }
        typed.add(new Typed(session.now(), transcript.printed(), text));
    }

    /** The input stays when an edit discards the future, and is now typed ahead. */
    void forgetFuture() {
        typed.replaceAll(line -> new Typed(
                Math.min(line.step, session.now()), Math.min(line.outputPosition, transcript.printed()), line.text));
    }

    List<Passage> draw() {
        long end = transcript.console().outputPosition();
        long start = startOfTail(transcript.output(end - MAX_BYTES, end), end);
        List<Passage> passages = new ArrayList<>();
        if (start > 0) {
            passages.add(new Passage(Kind.NOTE, "(" + Words.count(start, "earlier byte") + " not shown)\n"));
        }
        for (Typed line : typed) {
            if (line.step <= session.now() && line.outputPosition >= start) {
                long position = Math.min(line.outputPosition, end);
                passages.add(output(start, position));
                passages.add(new Passage(Kind.INPUT, line.text));
                start = position;
            }
        }
        passages.add(output(start, end));
        session.ending()
                .flatMap(session.execution()::closingLine)
                .ifPresent(line -> passages.add(new Passage(Kind.OUTPUT, (endsLine(end) ? "" : "\n") + line + "\n")));
        passages.removeIf(passage -> passage.text.isEmpty());
        return passages;
    }

    private boolean endsLine(long end) {
        byte[] last = transcript.output(end - 1, end).bytes();
        return last.length == 0 || last[0] == '\n';
    }

    private static long startOfTail(Transcript.Excerpt excerpt, long end) {
        byte[] bytes = excerpt.bytes();
        int lines = 1;
        for (int i = bytes.length - 2; i >= 0; i--) {
            if (bytes[i] == '\n' && ++lines > MAX_LINES) {
                return excerpt.start() + i + 1;
            }
        }
        return end - bytes.length;
    }

    private Passage output(long from, long to) {
        String text = new String(transcript.output(from, to).bytes(), StandardCharsets.UTF_8);
        List<String> lines = List.of(text.replace("\r\n", "\n").split("\n", -1));
        return new Passage(
                Kind.OUTPUT,
                String.join("\n", lines.stream().map(Words::printable).toList()));
    }
}
