package lectern.source;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of one file, with LF line ends whatever it was saved with. Lines and columns count from 1. */
public final class Source {
    private final String name;
    private final String text;
    private final Encoding encoding;
    private volatile int @Nullable [] lineStarts;

    private Source(String name, String text, Encoding encoding) {
        this.name = name;
        this.text = withLineFeeds(text);
        this.encoding = encoding;
    }

    public static Source of(String name, String text) {
        return new Source(name, text, Encoding.UTF_8);
    }

    /** Reads the file as text, or reports what kind of file it is instead. */
    public static Optional<Source> decode(InputFile file, Diagnostics diagnostics) {
        Optional<Source> source = ifText(file);
        if (source.isEmpty()) {
            String kind = FileKinds.foreign(file).orElse("a binary file");
            diagnostics.error(file.name(), "this is " + kind + ", not text", wayOut(file));
        }
        return source;
    }

    /** One stray zero is enough to make a file binary, and an editor does not show it. */
    private static String wayOut(InputFile file) {
        String text = Encoding.of(file.bytes()).decode(file.bytes());
        int zero = text.indexOf(0);
        return zero >= 0 && FileKinds.foreign(file).isEmpty() && !FileKinds.looksBinary(text.replace("\0", "\1"))
                ? "if it is meant as text, remove the zero byte in line "
                        + of("", text.substring(0, zero + 1)).lineCount()
                : "give a file saved as plain text";
    }

    /** Reads the file as text, if that is what it is. */
    public static Optional<Source> ifText(InputFile file) {
        if (FileKinds.foreign(file).isPresent()) {
            return Optional.empty();
        }
        Encoding encoding = Encoding.of(file.bytes());
        String text = encoding.decode(file.bytes());
        return FileKinds.looksBinary(text) ? Optional.empty() : Optional.of(new Source(file.name(), text, encoding));
    }

    /** A lone CR ends a line only in a file without any LF; elsewhere the languages take it as a blank. */
    private static String withLineFeeds(String text) {
        if (text.indexOf('\r') < 0) {
            return text;
        }
        return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The bytes that a piece of this text stands for in a program: those of the file, or UTF-8 for UTF-16. */
    public byte[] bytesOf(String piece) {
        return encoding.programBytes(piece);
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The number of lines; nothing after the last LF is no line. */
    public int lineCount() {
        return lineStarts().length - (text.isEmpty() || text.endsWith("\n") ? 1 : 0);
    }

    /** A whole line, without its LF. */
    public Span line(int number) {
        int[] starts = lineStarts();
        return span(starts[number - 1], number < starts.length ? starts[number] - 1 : text.length());
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = new int[64];
            int count = 1;
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = at + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }
}
