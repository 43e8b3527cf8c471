package lectern.machine.ulm.object;

import java.util.OptionalLong;

/** Numbers as all ULM files write them: decimal, octal after {@code 0}, hexadecimal after {@code 0x}. */
public final class Numerals {
    private Numerals() {}

    /** The number mod 2^64, or nothing if the text is no number. */
    public static OptionalLong parse(String text) {
        int radix = radix(text);
        int first = radix == 16 ? 2 : 0;
        long number = 0;
        for (int i = first; i < text.length(); i++) {
            int digit = digit(text.charAt(i), radix);
            if (digit < 0) {
                return OptionalLong.empty();
            }
            number = number * radix + digit;
        }
        return text.length() > first ? OptionalLong.of(number) : OptionalLong.empty();
    }

    public static int radix(String text) {
        return text.startsWith("0x") || text.startsWith("0X") ? 16 : text.startsWith("0") ? 8 : 10;
    }

    /** The value of an ASCII digit, or -1. */
    public static int digit(char c, int radix) {
        return c < 128 ? Character.digit(c, radix) : -1;
    }
}
