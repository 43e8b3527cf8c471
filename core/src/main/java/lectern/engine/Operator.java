package lectern.engine;

import lectern.engine.Value.Constant;

/**
 * The operations on two 64-bit values. Results wrap, shift counts are taken modulo 64, and comparisons give 0 or 1.
 * Dividing by zero gives 0; a machine that faults instead tests for it first.
 */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** The high half of the unsigned 128-bit product. */
    MULTIPLY_HIGH,
    DIVIDE,
    REMAINDER,
    DIVIDE_UNSIGNED,
    REMAINDER_UNSIGNED,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_SIGNED,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    LESS_UNSIGNED,
    LESS_OR_EQUAL_UNSIGNED,
    /** Whether the signed difference does not fit. */
    SUBTRACT_OVERFLOWS;

    public long apply(long a, long b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case MULTIPLY_HIGH -> Math.unsignedMultiplyHigh(a, b);
            case DIVIDE -> Arithmetic.divide(a, b);
            case REMAINDER -> Arithmetic.remainder(a, b);
            case DIVIDE_UNSIGNED -> Arithmetic.divideUnsigned(a, b);
            case REMAINDER_UNSIGNED -> Arithmetic.remainderUnsigned(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >>> b;
            case SHIFT_RIGHT_SIGNED -> a >> b;
            case EQUAL -> Arithmetic.equal(a, b);
            case NOT_EQUAL -> Arithmetic.notEqual(a, b);
            case LESS -> Arithmetic.less(a, b);
            case LESS_OR_EQUAL -> Arithmetic.lessOrEqual(a, b);
            case LESS_UNSIGNED -> Arithmetic.lessUnsigned(a, b);
            case LESS_OR_EQUAL_UNSIGNED -> Arithmetic.lessOrEqualUnsigned(a, b);
            case SUBTRACT_OVERFLOWS -> Arithmetic.subtractOverflows(a, b);
        };
    }

    /** This operation on two values, worked out now as far as constants allow. */
    public Value of(Value left, Value right) {
        if (right instanceof Constant b) {
            if (left instanceof Constant a) {
                return Value.of(apply(a.value(), b.value()));
            }
            if (isNeutral(b.value())) {
                return left;
            }
            if (b.value() == 0 && (this == AND || this == MULTIPLY)) {
                return right;
            }
        } else if (left instanceof Constant && commutes()) {
            return of(right, left);
        }
        return new Value.Binary(this, left, right);
    }

    /** Whether this right operand leaves the left one as it is. */
    public boolean isNeutral(long right) {
        return switch (this) {
            case ADD, SUBTRACT, OR, XOR -> right == 0;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> (right & 63) == 0;
            case MULTIPLY, DIVIDE, DIVIDE_UNSIGNED -> right == 1;
            case AND -> right == -1;
            default -> false;
        };
    }

    public boolean compares() {
        return switch (this) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, LESS_UNSIGNED, LESS_OR_EQUAL_UNSIGNED -> true;
            default -> false;
        };
    }

    public boolean commutes() {
        return switch (this) {
            case ADD, MULTIPLY, MULTIPLY_HIGH, AND, OR, XOR, EQUAL, NOT_EQUAL -> true;
            default -> false;
        };
    }
}
