package lectern.machine.ulm.isa.c;

import java.util.List;
import java.util.Locale;
import lectern.source.Words;

/** Gives numbers and character constants the value and the type that they have in C. */
final class Literals {
    private static final List<String> SUFFIXES = List.of("", "u", "l", "ul", "lu", "ll", "ull", "llu");
    private static final String ESCAPES = "'\"?\\abfnrtv";
    private static final String ESCAPED = "'\"?\\\007\b\f\n\r\t\013";

    private Literals() {}

    static Expression.Literal number(Token token, Tokens tokens) {
        String text = token.text().toLowerCase(Locale.ROOT);
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0") ? 8 : 10;
        int start = radix == 16 ? 2 : 0;
        int end = endOfDigits(text, start, Math.max(radix, 10), text.length());
        String suffix = text.substring(end);
        if (text.contains(".") || suffix.startsWith(radix == 16 ? "p" : "e")) {
            throw tokens.refuse(token.span(), Unsupported.FLOATING_POINT);
        }
        if (text.startsWith("0b")) {
            throw tokens.refuse(token.span(), Unsupported.BINARY_LITERAL);
        }
        if (end == start || !SUFFIXES.contains(suffix) || endOfDigits(text, start, radix, end) < end) {
            throw tokens.abandon(
                    token.span(),
                    Words.quote(token.text()) + " is not a number",
                    "numbers are decimal, octal after 0 or hexadecimal after 0x, and may end in u, l or ll");
        }
        try {
            long value = Long.parseUnsignedLong(text, start, end, radix);
            return new Expression.Literal(
                    value, typeOf(value, radix, suffix), token.text().substring(0, end));
        } catch (NumberFormatException _) {
            throw tokens.abandon(token.span(), Words.quote(token.text()) + " does not fit in 64 bits", "");
        }
    }

    /** The first type that holds the value. A decimal number is unsigned only if it says so, or must be. */
    private static Type typeOf(long value, int radix, String suffix) {
        boolean unsigned = suffix.contains("u");
        if (!suffix.contains("l") && value >>> 32 == 0) {
            if (!unsigned && value <= Integer.MAX_VALUE) {
                return Type.INT32;
            } else if (unsigned || radix != 10) {
                return Type.UINT32;
            }
        }
        return unsigned || value < 0 ? Type.UINT64 : Type.INT64;
    }

    static Expression.Literal character(Token token, Tokens tokens) {
        String text = token.text() + "\n\n";
        int value = text.charAt(1) < 0x80 && text.charAt(1) != '\'' ? text.charAt(1) : -1;
        int end = 2;
        if (value == '\\') {
            boolean hex = text.charAt(2) == 'x';
            int start = hex ? 3 : 2;
            end = endOfDigits(text, start, hex ? 16 : 8, hex ? text.length() : start + 3);
            if (end > start) {
                value = 0;
                for (int i = start; i < end; i++) {
                    value = (value * (hex ? 16 : 8) + Character.digit(text.charAt(i), 16)) & 0xFF;
                }
            } else {
                int escape = ESCAPES.indexOf(text.charAt(2));
                value = escape < 0 ? -1 : ESCAPED.charAt(escape);
                end = 3;
            }
        }
        if (value < 0 || text.charAt(end) != '\'') {
            throw tokens.abandon(
                    token.span(),
                    "this is not a character constant",
                    "write one ASCII character or one escape between the quotes, such as 'a', '\\n' or '\\x1b'");
        }
        return new Expression.Literal((byte) value, Type.INT32, token.text());
    }

    private static int endOfDigits(String text, int start, int radix, int limit) {
        int end = start;
        while (end < limit && text.charAt(end) < 0x80 && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }
}
