package lectern.cli.debug;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.cli.command.Json;
import lectern.cli.command.Terminal;
import lectern.debug.Trace;
import lectern.machine.Console;
import lectern.source.Numbers;
import lectern.source.Words;

/**
 * Writes a trace, and passes the program's output on. Where both go to one screen, each line of the program's comes
 * straight after the step that ends it, and not in the middle of a line of the trace.
 */
final class TraceWriter {
    private static final int BUFFER_CHARACTERS = 1 << 16;
    private static final int STEP_WIDTH = 8;
    private static final int ADDRESS_WIDTH = 8;
    private static final int INSTRUCTION_WIDTH = 28;

    enum Format {
        TEXT,
        JSON
    }

    private final Format format;
    private final Terminal terminal;
    private final Console console;
    private final StringBuilder lines = new StringBuilder();
    private final ByteArrayOutputStream ofThisStep = new ByteArrayOutputStream();
    private final ByteArrayOutputStream heldBack = new ByteArrayOutputStream();
    private OutputStream destination;

    TraceWriter(Format format, Terminal terminal) {
        this.format = format;
        this.terminal = terminal;
        this.destination = terminal.err();
        Console.Input input = (_, buffer) -> {
            flush();
            return terminal.in().read(buffer);
        };
        Console.Output output = (_, buffer, length) -> {
            ofThisStep.write(buffer, 0, length);
            heldBack.write(buffer, 0, length);
        };
        this.console = new Console(input, output, Long.MAX_VALUE, terminal.display());
    }

    /** The console for the program, through which the trace learns what each step prints. */
    Console console() {
        return console;
    }

    void sendTo(OutputStream file) {
        destination = file;
    }

    void add(Trace.Entry entry) {
        console.flush();
        byte[] printed = ofThisStep.toByteArray();
        ofThisStep.reset();
        switch (format) {
            case TEXT -> addText(entry, printed);
            case JSON -> lines.append(Json.line(toJson(entry, printed)));
        }
        if (lines.length() > BUFFER_CHARACTERS) {
            writeLines();
        }
        if (printed.length > 0 && printed[printed.length - 1] == '\n') {
            flush();
        }
    }

    private void addText(Trace.Entry entry, byte[] printed) {
        String separator = "";
        for (Trace.Instruction instruction : entry.instructions()) {
            lines.append(separator)
                    .append(Text.right(Long.toString(entry.step()), STEP_WIDTH))
                    .append(Text.right(Numbers.hex(instruction.address()), ADDRESS_WIDTH))
                    .append("  ")
                    .append(Words.printable(instruction.text()));
            separator = "\n";
        }
        int length = entry.instructions().isEmpty()
                ? 0
                : entry.instructions().getLast().text().length();
        separator = " ".repeat(Math.max(2, INSTRUCTION_WIDTH - length));
        for (Trace.Written write : entry.writes()) {
            lines.append(separator).append(Text.assignment(write.shape(), write.value()));
            separator = ", ";
        }
        if (printed.length > 0) {
            lines.append(separator).append("prints ").append(Text.literal(printed, '"'));
        }
        lines.append('\n');
    }

    private static Map<String, Object> toJson(Trace.Entry entry, byte[] printed) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("step", entry.step());
        List<Map<String, Object>> instructions =
                entry.instructions().stream().map(TraceWriter::toJson).toList();
        instructions.stream().findFirst().ifPresent(json::putAll);
        if (instructions.size() > 1) {
            json.put("instructions", instructions);
        }
        Map<String, Object> changes = new LinkedHashMap<>();
        entry.writes().forEach(write -> changes.put(write.shape().name(), Numbers.hex(write.value())));
        json.put("changes", changes);
        if (printed.length > 0) {
            // A step may print half of a UTF-8 character, so each byte stands as the character of its number.
            json.put("output", new String(printed, StandardCharsets.ISO_8859_1));
        }
        return json;
    }

    private static Map<String, Object> toJson(Trace.Instruction instruction) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("address", Numbers.hex(instruction.address()));
        json.put("instruction", instruction.text());
        instruction.span().ifPresent(span -> {
            json.put("file", span.source().name());
            json.put("line", span.line());
        });
        return json;
    }

    void flush() {
        writeLines();
        send(heldBack.toByteArray(), terminal.out());
        heldBack.reset();
    }

    private void writeLines() {
        send(lines.toString().getBytes(StandardCharsets.UTF_8), destination);
        lines.setLength(0);
    }

    /** A failure ends the run, so that an endless program stops when {@code head} has seen enough of its trace. */
    private static void send(byte[] bytes, OutputStream stream) {
        try {
            stream.write(bytes);
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
