package lectern.machine.ulm.isa.c;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.NOT_EQUAL;
import static lectern.engine.Operator.OR;

import java.util.ArrayList;
import java.util.List;
import lectern.engine.Value;

/**
 * Builds the engine's values for one instruction without needless operations. It hands out the locals and knows how
 * wide each is, so it can tell when a value already fits its type, or already is 0 or 1.
 */
final class Values {
    /** The width of a value of which nothing is known, and of any that may be negative. */
    static final int FULL = Long.SIZE;

    private final List<Integer> localWidths = new ArrayList<>();

    int newLocal(int width) {
        localWidths.add(width);
        return localWidths.size() - 1;
    }

    int locals() {
        return localWidths.size();
    }

    static int width(Type type) {
        return type.signed ? FULL : type.bits;
    }

    /** How many low bits can be set in the value, at most. */
    int width(Value value) {
        return switch (value) {
            case Value.Constant v -> FULL - Long.numberOfLeadingZeros(v.value());
            case Value.Binary v -> Math.min(FULL, width(v, width(v.left()), width(v.right())));
            case Value.Choice v -> Math.max(width(v.then()), width(v.otherwise()));
            case Value.Local v -> localWidths.get(v.index());
            case Value.FlagBit _ -> 1;
            case Value.Here _, Value.Reg _, Value.WideQuotient _ -> FULL;
        };
    }

    private static int width(Value.Binary binary, int left, int right) {
        int count = binary.right() instanceof Value.Constant constant ? (int) constant.value() & (FULL - 1) : -1;
        return switch (binary.operator()) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, LESS_UNSIGNED, LESS_OR_EQUAL_UNSIGNED -> 1;
            case AND, REMAINDER_UNSIGNED -> Math.min(left, right);
            case OR, XOR -> Math.max(left, right);
            case ADD -> Math.max(left, right) + 1;
            case MULTIPLY -> left + right;
            case DIVIDE_UNSIGNED -> left;
            case SHIFT_LEFT -> count < 0 ? FULL : left + count;
            case SHIFT_RIGHT -> Math.max(0, left - Math.max(0, count));
            case SHIFT_RIGHT_SIGNED -> left == FULL ? FULL : Math.max(0, left - Math.max(0, count));
            default -> FULL;
        };
    }

    /** C's conversion from one type to another. */
    Value convert(Value value, Type from, Type to) {
        if (to == Type.VOID) {
            return Value.ZERO;
        }
        return to.includes(from) ? value : to == Type.BOOL ? truth(value) : wrap(value, to);
    }

    /** A 64-bit result, cut down to its type. */
    Value wrap(Value value, Type type) {
        if (type.bits == FULL || width(value) <= type.valueBits()) {
            return value;
        }
        return type.signed ? Value.signExtend(value, type.bits) : Value.zeroExtend(value, type.bits);
    }

    /** 1 if the value is not 0, else 0. */
    Value truth(Value value) {
        return width(value) <= 1 ? value : NOT_EQUAL.of(value, Value.ZERO);
    }

    static Value not(Value value) {
        if (value instanceof Value.Binary test && (test.operator() == EQUAL || test.operator() == NOT_EQUAL)) {
            return (test.operator() == EQUAL ? NOT_EQUAL : EQUAL).of(test.left(), test.right());
        }
        return EQUAL.of(value, Value.ZERO);
    }

    /** Whether two values are equal, or whether they differ. */
    Value equality(Value left, Value right, boolean equal) {
        if ((is(right, 0) || is(right, 1)) && width(left) <= 1) {
            return is(right, 1) == equal ? left : not(left);
        }
        return (equal ? EQUAL : NOT_EQUAL).of(left, right);
    }

    /** One of two values. Choosing between truth values needs no branch, which is how && and || come out. */
    Value choice(Value condition, Value then, Value otherwise) {
        if (is(otherwise, 0) && width(then) <= 1) {
            return is(then, 1) ? truth(condition) : AND.of(truth(condition), then);
        }
        if (is(then, 1) && width(otherwise) <= 1) {
            return is(otherwise, 1) ? Value.ONE : OR.of(truth(condition), otherwise);
        }
        return Value.choice(condition, then, otherwise);
    }

    /** A sum, in which constants that are added one after the other become one. */
    static Value plus(Value left, Value right) {
        if (right instanceof Value.Constant
                && left instanceof Value.Binary sum
                && sum.operator() == ADD
                && sum.right() instanceof Value.Constant) {
            return ADD.of(sum.left(), ADD.of(sum.right(), right));
        }
        return ADD.of(left, right);
    }

    static boolean is(Value value, long number) {
        return value instanceof Value.Constant constant && constant.value() == number;
    }

    /** Whether the value follows from the instruction and its address alone. */
    static boolean isFixed(Value value) {
        return value instanceof Value.Constant
                || value instanceof Value.Here
                || (value instanceof Value.Binary binary
                        && binary.right() instanceof Value.Constant
                        && binary.left() instanceof Value.Here);
    }

    /** Whether the value is the address of the next instruction. */
    static boolean isReturnAddress(Value value) {
        return value instanceof Value.Binary sum
                && sum.operator() == ADD
                && sum.left() instanceof Value.Here
                && is(sum.right(), Hardware.INSTRUCTION_BYTES);
    }
}
