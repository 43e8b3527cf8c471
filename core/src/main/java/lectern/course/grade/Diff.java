package lectern.course.grade;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lectern.source.Words;

/**
 * Shows where two outputs part. What they share at both ends is left out, and a few lines of the rest are shown from
 * each. Lines are quoted and escaped, line end included, so that no difference is invisible.
 */
final class Diff {
    static final int MAX_LINES = 4;

    /** Of a longer line, this many bytes are shown either side of the first difference. */
    static final int CONTEXT = 40;

    private Diff() {}

    /** The two must differ. */
    static String of(byte[] expected, byte[] actual) {
        int first = Arrays.mismatch(expected, actual);
        int start = lineStart(expected, first);
        int tail = sharedLastLines(expected, actual, start);
        List<String> lines = new ArrayList<>();
        lines.add("the output differs in line " + (lineEnds(expected, 0, start) + 1) + remark(expected, actual, first));
        if (start > 0) {
            lines.add("  after    " + quote(expected, lineStart(expected, start - 1), start, 0));
        }
        addSide("  expected ", expected, start, expected.length - tail, first, lines);
        addSide("  got      ", actual, start, actual.length - tail, first, lines);
        return String.join("\n", lines);
    }

    private static String remark(byte[] expected, byte[] actual, int first) {
        String wanted = new String(expected, StandardCharsets.ISO_8859_1);
        String got = new String(actual, StandardCharsets.ISO_8859_1);
        if (got.isEmpty()) {
            return ": nothing was printed";
        } else if (wanted.equals(got + "\n")) {
            return ": the last newline is missing";
        } else if (got.equals(wanted + "\n")) {
            return ": there is one newline too many at the end";
        } else if (without("\r", wanted).equals(without("\r", got))) {
            return ", only in carriage returns (\\r)";
        } else if (without(" \t", wanted).equals(without(" \t", got))) {
            return ", only in blanks";
        }
        return first == actual.length ? ": it ends too early" : first == expected.length ? ": it goes on too long" : "";
    }

    private static String without(String characters, String text) {
        String rest = text;
        for (int i = 0; i < characters.length(); i++) {
            rest = rest.replace(characters.substring(i, i + 1), "");
        }
        return rest;
    }

    /** The length of the whole lines, none of them before {@code start}, that both end in. */
    private static int sharedLastLines(byte[] a, byte[] b, int start) {
        int shared = 0;
        for (int n = 1; n <= Math.min(a.length, b.length) - start && a[a.length - n] == b[b.length - n]; n++) {
            if (startsLine(a, a.length - n) && startsLine(b, b.length - n)) {
                shared = n;
            }
        }
        return shared;
    }

    private static void addSide(String label, byte[] text, int from, int to, int first, List<String> lines) {
        if (from == to) {
            lines.add(label + (to == text.length ? "(the end of the output)" : "(no line here)"));
        }
        String indent = " ".repeat(label.length());
        int at = from;
        for (int shown = 0; at < to && shown < MAX_LINES; shown++) {
            int end = at + 1;
            while (end < to && !startsLine(text, end)) {
                end++;
            }
            lines.add((shown == 0 ? label : indent) + quote(text, at, end, first));
            at = end;
        }
        if (at < to) {
            lines.add(indent + "(and " + Words.count(lineEnds(text, at, to - 1) + 1, "more line") + ")");
        }
    }

    private static boolean startsLine(byte[] text, int at) {
        return at == 0 || text[at - 1] == '\n';
    }

    private static int lineStart(byte[] text, int within) {
        int at = within;
        while (!startsLine(text, at)) {
            at--;
        }
        return at;
    }

    private static int lineEnds(byte[] text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += text[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    private static String quote(byte[] text, int start, int end, int focus) {
        int from = characterStart(text, Math.max(start, focus - CONTEXT), start);
        int to = from + 2 * CONTEXT >= end ? end : characterStart(text, from + 2 * CONTEXT, from);
        StringBuilder out = new StringBuilder(from > start ? "...\"" : "\"");
        ByteBuffer bytes = ByteBuffer.wrap(text, from, to - from);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (bytes.hasRemaining()) {
            CharBuffer characters = CharBuffer.allocate(bytes.remaining() + 1);
            boolean malformed = decoder.reset().decode(bytes, characters, true).isError();
            characters.flip().codePoints().forEach(c -> out.append(escape(c)));
            if (malformed) {
                out.append("\\x%02x".formatted(bytes.get()));
            }
        }
        return out + (to < end ? "\"..." : "\"");
    }

    /** Steps back out of the middle of a UTF-8 sequence. */
    private static int characterStart(byte[] text, int within, int least) {
        int at = within;
        while (at > Math.max(least, within - 3) && (text[at] & 0xC0) == 0x80) {
            at--;
        }
        return at;
    }

    private static String escape(int c) {
        int named = "\n\r\t\"\\".indexOf(c);
        if (named >= 0) {
            return "\\" + "nrt\"\\".charAt(named);
        }
        boolean invisible = Character.isISOControl(c)
                || (c != ' ' && Character.isSpaceChar(c))
                || Character.getType(c) == Character.FORMAT
                || !Character.isDefined(c);
        return invisible ? (c < 0x80 ? "\\x%02x" : "\\u{%x}").formatted(c) : Character.toString(c);
    }
}
