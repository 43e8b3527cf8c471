package lectern.machine.corewar;

import java.util.OptionalLong;
import lectern.machine.corewar.Line.Token;
import lectern.source.Diagnostics;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Words;

/** Reads the small parts of a statement: prefixes, numbers and the names of labels. */
final class Operands {
    static final int MIN_VALUE = -(1 << (Word.VALUE_BITS - 1));
    static final int MAX_VALUE = Word.VALUE_MASK;

    static final String LABEL_FORM = "a label is & and then a letter or _, followed by letters, digits or _";

    /** Beyond every range, and small enough to take another digit without overflow. */
    private static final long TOO_LARGE = 1L << 40;

    private final Source source;
    private final Diagnostics diagnostics;

    Operands(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    /** The mode that the operand's prefix gives, or -1 if it has none. */
    static int prefix(Token operand) {
        char first = operand.text().charAt(0);
        return Word.PREFIXES.indexOf(first == 'R' ? 'r' : first);
    }

    /** Whether the text is {@code &} and a name. */
    static boolean isLabel(String text) {
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 128 || !(c == '_' || Character.isLetter(c) || (i > 1 && Character.isDigit(c)))) {
                return false;
            }
        }
        return text.length() > 1 && text.charAt(0) == '&';
    }

    /** The value of a number, capped far outside every range; nothing if the text is no number. */
    static OptionalLong parse(String text) {
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
        boolean negative = text.startsWith("-");
        int first = radix != 10 ? 2 : negative ? 1 : 0;
        long value = 0;
        for (int i = first; i < text.length(); i++) {
            int digit = text.charAt(i) < 128 ? Character.digit(text.charAt(i), radix) : -1;
            if (digit < 0) {
                return OptionalLong.empty();
            }
            value = Math.min(value * radix + digit, TOO_LARGE);
        }
        return first == text.length() ? OptionalLong.empty() : OptionalLong.of(negative ? -value : value);
    }

    /** The number after an operand's prefix, or 0 after an error. */
    int value(Token operand, Token number) {
        OptionalLong value = parse(number.text());
        if (value.isEmpty()) {
            diagnostics.error(
                    span(operand), Words.quote(operand.text()) + " is not an operand", advice(operand, number));
        } else if (value.getAsLong() < MIN_VALUE || value.getAsLong() > MAX_VALUE) {
            diagnostics.error(
                    span(number),
                    Words.quote(number.text()) + " does not fit in an operand's " + Word.VALUE_BITS + " bits",
                    "use a value from " + MIN_VALUE + " to " + MAX_VALUE
                            + ", or put it in a .word and read that with @");
        } else {
            return (int) value.getAsLong();
        }
        return 0;
    }

    /** The number after {@code .word}, or 0 after an error. */
    int word(Token number) {
        OptionalLong value = parse(number.text());
        if (value.isEmpty()) {
            diagnostics.error(
                    span(number),
                    Words.quote(number.text()) + " is not a number",
                    ".word takes a plain number such as -5, 0b101 or 0xff, without a prefix or a label");
        } else if (value.getAsLong() < Integer.MIN_VALUE || value.getAsLong() > Integer.toUnsignedLong(-1)) {
            diagnostics.error(
                    span(number),
                    Words.quote(number.text()) + " does not fit in a 32-bit word",
                    "use a value from " + Integer.MIN_VALUE + " to " + Integer.toUnsignedLong(-1));
        }
        return (int) value.orElse(0);
    }

    private static String advice(Token operand, Token number) {
        String text = number.text();
        if (text.isEmpty()) {
            return "a number or a label must follow the prefix at once, as in " + operand.text() + "1";
        }
        if (text.startsWith("+")) {
            return "leave out the +";
        }
        if (text.startsWith("-0x") || text.startsWith("-0b")) {
            return "only a decimal number may have a sign";
        }
        if (text.startsWith("&")) {
            return LABEL_FORM + "; there is no arithmetic on labels";
        }
        if (isLabel("&" + operand.text())) {
            return "a label starts with &, as in " + Words.quote("$&" + operand.text())
                    + "; the registers are r0 to r15";
        }
        if (isLabel("&" + text)) {
            return "a label starts with &, as in " + Words.quote(operand.text().charAt(0) + "&" + text);
        }
        return "write a prefix ($, @, # or r) and then a number such as -5, 0b101 or 0xff, or a label such as &loop";
    }

    Span span(Token token) {
        return source.span(token.start(), token.end());
    }
}
