package lectern.machine.grasm;

import java.util.OptionalLong;
import lectern.source.Span;

/**
 * A word of source, and what it can be read as.
 *
 * @param text the word, with pasted look-alikes replaced
 */
record Token(String text, Span span) {
    /** Whether this is {@code r} and digits, whether or not the machine has that register. */
    boolean looksLikeRegister() {
        return looksLikeRegister(text);
    }

    private static boolean looksLikeRegister(String word) {
        return word.length() > 1 && (word.charAt(0) == 'r' || word.charAt(0) == 'R') && allDigits(word, 1, 10);
    }

    /** The number of the register, or -1 if the machine has none of this name. */
    int register() {
        int number = text.length() == 2 && looksLikeRegister() ? text.charAt(1) - '0' : -1;
        return number < GrasmProcessor.GENERAL_REGISTERS ? number : -1;
    }

    boolean isLabel() {
        return isLabel(text);
    }

    static boolean isLabel(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c != '_' && !isDigit(c, Character.MAX_RADIX)) {
                return false;
            }
        }
        return !word.isEmpty() && !isDigit(word.charAt(0), 10) && !looksLikeRegister(word) && !isImplicit(word);
    }

    /** Whether this is one of the registers that are never written in source. */
    boolean isImplicitRegister() {
        return isImplicit(text);
    }

    private static boolean isImplicit(String word) {
        return word.equalsIgnoreCase("ac") || word.equalsIgnoreCase("ip");
    }

    /** Whether this is spelt as a number, of any size. */
    boolean isNumber() {
        return firstDigit() < text.length() && allDigits(text, firstDigit(), radix());
    }

    /** The value of a {@linkplain #isNumber number} if it lies from {@code min} to {@code max}, which is unsigned. */
    OptionalLong within(long min, long max) {
        try {
            long magnitude = Long.parseUnsignedLong(text, firstDigit(), text.length(), radix());
            boolean negative = text.startsWith("-");
            return Long.compareUnsigned(magnitude, negative ? -min : max) <= 0
                    ? OptionalLong.of(negative ? -magnitude : magnitude)
                    : OptionalLong.empty();
        } catch (NumberFormatException _) {
            return OptionalLong.empty(); // more than 64 bits
        }
    }

    private int signLength() {
        return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    }

    private int radix() {
        if (text.regionMatches(true, signLength(), "0x", 0, 2)) {
            return 16;
        }
        return text.regionMatches(true, signLength(), "0b", 0, 2) ? 2 : 10;
    }

    private int firstDigit() {
        return signLength() + (radix() == 10 ? 0 : 2);
    }

    private static boolean allDigits(String word, int from, int radix) {
        for (int i = from; i < word.length(); i++) {
            if (!isDigit(word.charAt(i), radix)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(char c, int radix) {
        return c < 128 && Character.digit(c, radix) >= 0;
    }
}
