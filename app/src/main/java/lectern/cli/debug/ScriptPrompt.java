package lectern.cli.debug;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lectern.debug.Mistake;
import lectern.source.InputFile;
import lectern.source.Sizes;
import lectern.source.Source;

/** Commands from a file or a pipe. Each is carried out as soon as it is there, so another program can converse. */
final class ScriptPrompt implements Prompt {
    static final int MAX_LINE_BYTES = 1 << 20;

    private InputStream in;
    private boolean started;
    private boolean afterCarriageReturn;

    ScriptPrompt(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    @Override
    public Optional<String> command() throws Mistake {
        try {
            if (!started) {
                started = true;
                convertIfUtf16();
            }
            return line();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PowerShell saves text so, and its lines cannot be found byte by byte. */
    private void convertIfUtf16() throws IOException, Mistake {
        in.mark(2);
        int first = in.read();
        boolean wide = first == 0 || first >= 0xFE || (first != '\n' && in.read() == 0);
        in.reset();
        if (wide) {
            byte[] whole = in.readNBytes(InputFile.MAX_BYTES + 1);
            in = InputStream.nullInputStream();
            if (whole.length > InputFile.MAX_BYTES) {
                throw new Mistake(
                        "the commands are longer than the limit of " + Sizes.describe(InputFile.MAX_BYTES), "");
            }
            in = new ByteArrayInputStream(decode(whole).getBytes(StandardCharsets.UTF_8));
        }
    }

    private Optional<String> line() throws IOException, Mistake {
        int next = in.read();
        if (next == '\n' && afterCarriageReturn) {
            next = in.read();
        }
        if (next < 0) {
            return Optional.empty();
        }
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (; next >= 0 && next != '\n' && next != '\r'; next = in.read()) {
            if (line.size() <= MAX_LINE_BYTES) {
                line.write(next);
            }
        }
        afterCarriageReturn = next == '\r';
        if (line.size() > MAX_LINE_BYTES) {
            throw new Mistake("the command is longer than the limit of " + Sizes.describe(MAX_LINE_BYTES), "");
        }
        return Optional.of(decode(line.toByteArray()));
    }

    private static String decode(byte[] bytes) throws Mistake {
        return Source.ifText(new InputFile("", bytes))
                .orElseThrow(() -> new Mistake(
                        "this command is not text",
                        "standard input is for commands; give the program its input with --input FILE"))
                .text();
    }

    @Override
    public Reply input() {
        return new Reply.Nobody();
    }

    @Override
    public void close() {}
}
