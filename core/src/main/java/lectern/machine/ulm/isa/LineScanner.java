package lectern.machine.ulm.isa;

import java.util.OptionalLong;
import lectern.source.Source;
import lectern.source.Span;

/** Reads the tokens of one line of an ISA file that is not code. Blanks between tokens are skipped. */
final class LineScanner {
    private final Source source;
    private final String text;

    /** The text again. Every run reads an ISA before the JVM has warmed up, when an array is much the quicker. */
    private final char[] chars;

    private final int start;
    private final int end;
    private int at;
    private int tokenStart;
    private int tokenEnd;

    /** {@code text} is the source's, cleaned of pasted characters. */
    LineScanner(Source source, String text, char[] chars, int start, int end) {
        this.source = source;
        this.text = text;
        this.chars = chars;
        this.start = start;
        this.end = end;
        advanceTo(start, start);
    }

    /** A scanner for looking ahead. */
    LineScanner copy() {
        return new LineScanner(source, text, chars, at, end);
    }

    static boolean startsWord(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '.';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    boolean atEnd() {
        return at == end;
    }

    /** The next character, or LF at the end. */
    char peek() {
        return at == end ? '\n' : chars[at];
    }

    boolean skip(char symbol) {
        if (peek() != symbol) {
            return false;
        }
        advanceTo(at, at + 1);
        return true;
    }

    /** Takes an identifier; empty if none is next. */
    String identifier() {
        return startsWord(peek()) ? token() : "";
    }

    /** Takes a run of letters and digits, or else one character. */
    String token() {
        advanceTo(at, endOfNext());
        return text.substring(tokenStart, tokenEnd);
    }

    /** The value of a decimal or hexadecimal token, if it is one and has at most 64 bits. */
    static OptionalLong number(String token) {
        boolean hex = isHex(token);
        try {
            return OptionalLong.of(Long.parseUnsignedLong(token, hex ? 2 : 0, token.length(), hex ? 16 : 10));
        } catch (NumberFormatException _) {
            return OptionalLong.empty();
        }
    }

    static boolean isHex(String token) {
        return token.startsWith("0x") || token.startsWith("0X");
    }

    /** The token that was taken last. */
    Span last() {
        return source.span(tokenStart, tokenEnd);
    }

    /** The token that is next; empty at the end. */
    Span next() {
        return source.span(at, endOfNext());
    }

    Span whole() {
        return source.span(start, end);
    }

    private int endOfNext() {
        int after = at;
        while (after < end && (startsWord(chars[after]) || isDigit(chars[after]))) {
            after++;
        }
        return after > at || atEnd() ? after : at + (Character.isHighSurrogate(chars[at]) && at + 1 < end ? 2 : 1);
    }

    private void advanceTo(int from, int to) {
        tokenStart = from;
        tokenEnd = to;
        at = to;
        while (at < end && chars[at] <= ' ') {
            at++;
        }
    }
}
