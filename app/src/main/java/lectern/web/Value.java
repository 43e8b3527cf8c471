package lectern.web;

import lectern.machine.Register;

/** A number in both the ways that the page shows it, since JavaScript's numbers cannot hold 64 bits. */
record Value(String hex, String decimal) {
    static Value of(long value, Register shape) {
        return new Value(hex(value, shape.bits()), shape.decimal(value));
    }

    /** With as many digits as that many bits need, or more if the value does. */
    static String hex(long value, int bits) {
        return padded(Long.toHexString(value), Math.ceilDiv(bits, 4));
    }

    static String padded(String digits, int length) {
        return "0".repeat(Math.max(0, length - digits.length())) + digits;
    }
}
