package lectern.source;

import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalLong;

/** Numbers as users give them to Lectern's tools, and as the tools print them. Each language has rules of its own. */
public final class Numbers {
    private Numbers() {}

    /** A signed or unsigned 64-bit value: decimal, {@code 0x} or {@code 0b}, with an optional sign and {@code _}. */
    public static OptionalLong parse(String text) {
        String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        boolean negative = digits.startsWith("-");
        digits = negative || digits.startsWith("+") ? digits.substring(1) : digits;
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        digits = radix == 10 ? digits : digits.substring(2);
        if (digits.isEmpty()
                || digits.length() > 100
                || !digits.chars().allMatch(c -> c < 128 && Character.digit(c, radix) >= 0)) {
            return OptionalLong.empty();
        }
        BigInteger value = negative ? new BigInteger(digits, radix).negate() : new BigInteger(digits, radix);
        return value.bitLength() <= (negative ? 63 : 64) ? OptionalLong.of(value.longValue()) : OptionalLong.empty();
    }

    /** Unpadded and in lower case: {@code 0x2a}. */
    public static String hex(long value) {
        return "0x" + Long.toHexString(value);
    }
}
