package lectern.cli.debug;

import java.util.HexFormat;
import lectern.debug.Place;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Register;
import lectern.source.Numbers;
import lectern.source.Source;
import lectern.source.Words;

/** How the debugger, the trace and the profile write values and code. */
final class Text {
    private static final int TAB_WIDTH = 8;
    private static final int WIDEST_SOURCE_LINE = 200;

    private Text() {}

    /** {@code 5 (0x5)}; a flag is only 0 or 1. */
    static String value(Register shape, long value) {
        return shape.bits() == 1 ? Long.toString(value) : shape.decimal(value) + " (" + Numbers.hex(value) + ")";
    }

    /** {@code r1 = 5 (0x5)}. */
    static String assignment(Register shape, long value) {
        return shape.name() + " = " + value(shape, value);
    }

    /** What a place holds now. */
    static String value(Execution execution, Place place) {
        return value(place.shape(execution), place.read(execution));
    }

    static String assignment(Execution execution, Place place) {
        return assignment(place.shape(execution), place.read(execution));
    }

    /** Bytes between quotes, with C's escapes for all that is not printable ASCII. */
    static String literal(byte[] bytes, char quote) {
        StringBuilder text = new StringBuilder().append(quote);
        for (byte b : bytes) {
            int escape = "\n\t\r\0\\".indexOf(b);
            if (escape >= 0 || b == quote) {
                text.append('\\').append(escape >= 0 ? "ntr0\\".charAt(escape) : quote);
            } else if (b >= ' ' && b < 0x7F) {
                text.append((char) b);
            } else {
                text.append("\\x").append(HexFormat.of().toHexDigits(b));
            }
        }
        return text.append(quote).toString();
    }

    static String instruction(Execution execution, long address) {
        return Words.printable(
                execution.instructionAt(address).map(Disassembly::text).orElse("(no code here)"));
    }

    /** A line of source, safe to print and with its tabs expanded, so that it keeps its shape behind a margin. */
    static String sourceLine(Source source, int number) {
        String line = source.line(number).text().stripTrailing();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
            if (text.length() >= WIDEST_SOURCE_LINE) {
                text.append("...");
                break;
            }
            if (line.charAt(at) == '\t') {
                text.repeat(' ', TAB_WIDTH - text.length() % TAB_WIDTH);
            } else {
                text.appendCodePoint(line.codePointAt(at));
            }
        }
        return Words.printable(text.toString());
    }

    static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Aligned to the right, after one blank at least. */
    static String right(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
