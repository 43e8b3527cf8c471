package lectern.source;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Amounts of memory as people write them: {@code 4096}, {@code 64M}, {@code 2GiB}. */
public final class Sizes {
    private static final String UNITS = "KMGT";

    private Sizes() {}

    public static OptionalLong parse(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        int digits = 0;
        while (digits < upper.length() && upper.charAt(digits) >= '0' && upper.charAt(digits) <= '9') {
            digits++;
        }
        String suffix = upper.substring(digits).strip();
        int unit = suffix.isEmpty() ? 0 : UNITS.indexOf(suffix.charAt(0)) + 1;
        List<String> endings = unit == 0 ? List.of("", "B") : List.of("", "B", "IB");
        if (digits == 0 || digits > 18 || !endings.contains(suffix.substring(unit == 0 ? 0 : 1))) {
            return OptionalLong.empty();
        }
        long number = Long.parseLong(upper.substring(0, digits));
        return number > Long.MAX_VALUE >> (10 * unit) ? OptionalLong.empty() : OptionalLong.of(number << (10 * unit));
    }

    /** The amount in the largest unit that divides it. */
    public static String describe(long bytes) {
        int unit = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.length());
        return unit == 0 ? Words.count(bytes, "byte") : (bytes >> (10 * unit)) + " " + UNITS.charAt(unit - 1) + "iB";
    }
}
