package lectern.machine.ulm.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Syntax;
import lectern.source.Words;

/**
 * A line of an object file, an executable or hand-written hex. The linker and the loader read the same kinds of line,
 * and differ in what they make of them. A method that gives nothing has reported why.
 */
final class Line {
    static final Syntax SYNTAX = new Syntax(List.of("#"), false, "");

    /** The bytes of a line, and the address that it gives them, if any. */
    record Content(OptionalLong address, byte[] bytes) {}

    /** A line that starts a segment. Only bss has a size. */
    record Heading(Segment segment, long alignment, long size) {}

    final Span span;
    final String text;
    private final Diagnostics diagnostics;

    Line(Span span, String cleanText, Diagnostics diagnostics) {
        this.span = span;
        this.text = cleanText.substring(span.start(), span.end());
        this.diagnostics = diagnostics;
    }

    <T> Optional<T> fail(String message, String help) {
        diagnostics.error(span, message, help);
        return Optional.empty();
    }

    private static boolean isBlank(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** Whether the keyword is the first word. {@code #DATA:} is not {@code #DATA} but a label in an executable. */
    boolean startsWith(String keyword) {
        return text.startsWith(keyword)
                && (text.length() == keyword.length() || isBlank(text.charAt(keyword.length())));
    }

    /** The words before any comment. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        int comment = text.indexOf('#', 1);
        int end = comment < 0 ? text.length() : comment;
        for (int start = 0, at = 0; at <= end; at++) {
            if (at == end || isBlank(text.charAt(at))) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    /** Whether this is meant as a {@link #heading}, unlike the remark {@code #DATA follows}. */
    boolean isHeading() {
        if (!startsWith("#TEXT") && !startsWith("#DATA") && !startsWith("#BSS")) {
            return false;
        }
        List<String> words = words();
        return words.size() == 1 || Character.isDigit(words.get(1).charAt(0));
    }

    Optional<Heading> heading() {
        List<String> words = words();
        Segment segment = Segment.valueOf(words.getFirst().substring(1));
        if (words.size() == 1) {
            return Optional.of(new Heading(segment, 1, 0));
        }
        OptionalLong alignment = Numerals.parse(words.get(1));
        OptionalLong size = segment == Segment.BSS ? Numerals.parse(words.getLast()) : OptionalLong.of(0);
        if (words.size() != (segment == Segment.BSS ? 3 : 2) || alignment.isEmpty() || size.isEmpty()) {
            return fail(
                    "malformed " + words.getFirst() + " line",
                    "write " + words.getFirst() + (segment == Segment.BSS ? " alignment size" : " alignment"));
        }
        Range allowed = new Range(1, Segment.MAX_ALIGNMENT);
        if (!allowed.contains(alignment.getAsLong())) {
            return fail("an alignment must be " + allowed.describe(), "");
        }
        return Optional.of(new Heading(segment, alignment.getAsLong(), size.getAsLong()));
    }

    /** Reads {@code [address:]} and pairs of hex digits, up to any comment. Blanks mean nothing anywhere. */
    Optional<Content> content() {
        int end = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
        int colon = text.indexOf(':', 0, end);
        OptionalLong address =
                colon < 0 ? OptionalLong.empty() : Numerals.parse(withoutBlanks(text.substring(0, colon)));
        if (colon >= 0 && address.isEmpty()) {
            return failAt(0, colon, "malformed address", "an address is a number, such as 0x100, followed by a colon");
        }
        byte[] bytes = new byte[(end - colon) / 2];
        int digits = 0;
        int last = 0;
        for (int at = colon + 1; at < end; at++) {
            int digit = Numerals.digit(text.charAt(at), 16);
            if (digit >= 0) {
                bytes[digits / 2] = (byte) ((bytes[digits / 2] << 4) | digit);
                digits++;
                last = at;
            } else if (!isBlank(text.charAt(at))) {
                int after = text.offsetByCodePoints(at, 1);
                return failAt(
                        at,
                        after,
                        Words.quote(text.substring(at, after)) + " is not a hex digit",
                        "a line holds an optional 'address:' and bytes such as 09 2A 00 00; a comment starts with #");
            }
        }
        if (digits % 2 != 0) {
            return failAt(last, last + 1, "odd number of hex digits", "each byte takes two; is the file cut short?");
        }
        return Optional.of(new Content(address, Arrays.copyOf(bytes, digits / 2)));
    }

    private static String withoutBlanks(String text) {
        StringBuilder rest = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (!isBlank(text.charAt(i))) {
                rest.append(text.charAt(i));
            }
        }
        return rest.toString();
    }

    private <T> Optional<T> failAt(int from, int to, String message, String help) {
        diagnostics.error(span.source().span(span.start() + from, span.start() + to), message, help);
        return Optional.empty();
    }

    /** The line as an entry of a symbol table. If it is none, nothing is reported. */
    Optional<Symbol> asSymbol() {
        List<String> words = words();
        OptionalLong parsed = words.size() == 3 ? Numerals.parse(words.get(2)) : OptionalLong.empty();
        if (parsed.isEmpty() || words.getFirst().length() != 1) {
            return Optional.empty();
        }
        char letter = words.getFirst().charAt(0);
        String name = words.get(1);
        long number = parsed.getAsLong();
        Value value = switch (letter) {
            case 'a', 'A' -> new Value.Absolute(number);
            case 't', 'T' -> new Value.Relative(Segment.TEXT, number);
            case 'd', 'D' -> new Value.Relative(Segment.DATA, number);
            case 'b', 'B' -> new Value.Relative(Segment.BSS, number);
            case 'U' -> new Value.External(name);
            default -> null;
        };
        return value == null
                ? Optional.empty()
                : Optional.of(new Symbol(name, value, Character.isUpperCase(letter), span));
    }

    /** Reports an address that goes backwards. */
    void failBelow(long address, long current) {
        fail(
                "the address 0x" + Long.toHexString(address) + " is below the current one, 0x"
                        + Long.toHexString(current),
                "addresses must not go backwards");
    }
}
