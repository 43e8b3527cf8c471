package lectern.machine.ulm.isa.c;

/**
 * The types of the C subset. A value is always held in 64 bits, extended as its type says. Types that behave alike,
 * such as {@code long}, {@code long long} and {@code int64_t}, are one here.
 */
enum Type {
    VOID(0, false),
    BOOL(1, false),
    INT8(8, true),
    UINT8(8, false),
    INT16(16, true),
    UINT16(16, false),
    INT32(32, true),
    UINT32(32, false),
    INT64(64, true),
    UINT64(64, false);

    final int bits;
    final boolean signed;

    Type(int bits, boolean signed) {
        this.bits = bits;
        this.signed = signed;
    }

    static Type of(int bits, boolean signed) {
        for (Type type : values()) {
            if (type.bits == bits && type.signed == signed) {
                return type;
            }
        }
        throw new IllegalArgumentException(bits + " bits");
    }

    /** C's integer promotion. */
    Type promoted() {
        return bits < INT32.bits ? INT32 : this;
    }

    /** C's usual arithmetic conversions: the wider type wins, and of two equally wide the unsigned one. */
    static Type common(Type left, Type right) {
        Type a = left.promoted();
        Type b = right.promoted();
        return a.bits > b.bits || (a.bits == b.bits && !a.signed) ? a : b;
    }

    /** The bits that a value which is not negative can use. */
    int valueBits() {
        return signed ? bits - 1 : bits;
    }

    /** Whether every value of the other type is one of this type. */
    boolean includes(Type other) {
        return (signed || !other.signed) && valueBits() >= other.valueBits();
    }

    int bytes() {
        return (bits + 7) / 8;
    }
}
