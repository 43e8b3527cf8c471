package lectern.engine;

/** The operations that take more than one JVM instruction. The interpreter and compiled code both call these. */
public final class Arithmetic {
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private Arithmetic() {}

    public static long divide(long a, long b) {
        return b == 0 ? 0 : a / b;
    }

    public static long remainder(long a, long b) {
        return b == 0 ? 0 : a % b;
    }

    public static long divideUnsigned(long a, long b) {
        return b == 0 ? 0 : Long.divideUnsigned(a, b);
    }

    public static long remainderUnsigned(long a, long b) {
        return b == 0 ? 0 : Long.remainderUnsigned(a, b);
    }

    public static long choose(long condition, long then, long otherwise) {
        return condition != 0 ? then : otherwise;
    }

    public static long equal(long a, long b) {
        return a == b ? 1 : 0;
    }

    public static long notEqual(long a, long b) {
        return a != b ? 1 : 0;
    }

    public static long less(long a, long b) {
        return a < b ? 1 : 0;
    }

    public static long lessOrEqual(long a, long b) {
        return a <= b ? 1 : 0;
    }

    public static long lessUnsigned(long a, long b) {
        return Long.compareUnsigned(a, b) < 0 ? 1 : 0;
    }

    public static long lessOrEqualUnsigned(long a, long b) {
        return Long.compareUnsigned(a, b) <= 0 ? 1 : 0;
    }

    public static long subtractOverflows(long a, long b) {
        return ((a ^ b) & (a ^ (a - b))) >>> 63;
    }

    /** See {@link Value.WideQuotient}. */
    public static long wideQuotient(long high, long low, long divisor) {
        return wideQuotient(high, low, divisor, divideUnsigned(low, divisor));
    }

    /** The same, given the quotient of the low half alone, which the compiler may know a quicker way to. */
    public static long wideQuotient(long high, long low, long divisor, long ofLowHalf) {
        return high == 0 || divisor == 0 ? ofLowHalf : longDivision(high, low, divisor);
    }

    /** Long division with 32-bit digits, after shifting the divisor's highest bit to the top. */
    private static long longDivision(long high, long low, long divisor) {
        long rest = Long.compareUnsigned(high, divisor) < 0 ? high : Long.remainderUnsigned(high, divisor);
        int shift = Long.numberOfLeadingZeros(divisor);
        long d = divisor << shift;
        long top = (rest << shift) | (low >>> 1 >>> (63 - shift));
        long bottom = low << shift;
        long first = digit(top, bottom >>> 32, d);
        long second = digit(((top << 32) | (bottom >>> 32)) - first * d, bottom & LOW_HALF, d);
        return (first << 32) | second;
    }

    /** (top·2^32 + next) / d, where top is below d. The guess from d's high digit is at most 2 too large. */
    private static long digit(long top, long next, long d) {
        long guess = Long.divideUnsigned(top, d >>> 32);
        long rest = top - guess * (d >>> 32);
        while (rest >>> 32 == 0
                && (guess >>> 32 != 0 || Long.compareUnsigned(guess * (d & LOW_HALF), (rest << 32) | next) > 0)) {
            guess--;
            rest += d >>> 32;
        }
        return guess;
    }
}
