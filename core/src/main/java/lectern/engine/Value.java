package lectern.engine;

/** A 64-bit value that an instruction computes. Evaluating one changes nothing and cannot fail. */
public sealed interface Value {
    Value ZERO = new Constant(0);
    Value ONE = new Constant(1);
    Value HERE = new Here();

    record Constant(long value) implements Value {}

    /** The address of the instruction, so that one effect serves every place where the instruction stands. */
    record Here() implements Value {}

    /** A register, by its index in {@link Architecture#registers}; never the program counter. */
    record Reg(int index) implements Value {}

    /** A flag, as 0 or 1. */
    record FlagBit(Flag flag) implements Value {}

    /** A variable that lasts for one instruction. It must be set before it is read. */
    record Local(int index) implements Value {}

    record Binary(Operator operator, Value left, Value right) implements Value {}

    /** One of two values, as the condition is non-zero or zero. */
    record Choice(Value condition, Value then, Value otherwise) implements Value {}

    /** The low half of the unsigned 128-bit quotient (high·2^64 + low) / divisor; 0 if the divisor is 0. */
    record WideQuotient(Value high, Value low, Value divisor) implements Value {}

    static Value of(long value) {
        return new Constant(value);
    }

    /** A choice, made now if the condition is known. */
    static Value choice(Value condition, Value then, Value otherwise) {
        if (condition instanceof Constant known) {
            return known.value != 0 ? then : otherwise;
        }
        return new Choice(condition, then, otherwise);
    }

    /** The low bits of a value, with zeros above them. */
    static Value zeroExtend(Value value, int bits) {
        return Operator.AND.of(value, of(-1L >>> (64 - bits)));
    }

    /** The low bits of a value, with copies of their highest above them. */
    static Value signExtend(Value value, int bits) {
        Value unused = of(64 - bits);
        return Operator.SHIFT_RIGHT_SIGNED.of(Operator.SHIFT_LEFT.of(value, unused), unused);
    }
}
