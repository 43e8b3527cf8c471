package lectern.machine.ulm.isa.c;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** C's operators between two integers. One with a higher precedence binds more tightly. */
enum Infix {
    MULTIPLY("*", 10),
    DIVIDE("/", 10),
    REMAINDER("%", 10),
    ADD("+", 9),
    SUBTRACT("-", 9),
    SHIFT_LEFT("<<", 8),
    SHIFT_RIGHT(">>", 8),
    LESS("<", 7),
    LESS_OR_EQUAL("<=", 7),
    GREATER(">", 7),
    GREATER_OR_EQUAL(">=", 7),
    EQUAL("==", 6),
    NOT_EQUAL("!=", 6),
    AND("&", 5),
    XOR("^", 4),
    OR("|", 3),
    LOGICAL_AND("&&", 2),
    LOGICAL_OR("||", 1);

    private static final Map<String, Infix> BY_SYMBOL = new HashMap<>();

    static {
        for (Infix operator : values()) {
            BY_SYMBOL.put(operator.symbol, operator);
        }
    }

    final String symbol;
    final int precedence;

    Infix(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    static @Nullable Infix written(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    boolean isShift() {
        return precedence == SHIFT_LEFT.precedence;
    }

    boolean isComparison() {
        return precedence == LESS.precedence || precedence == EQUAL.precedence;
    }

    boolean isLogical() {
        return this == LOGICAL_AND || this == LOGICAL_OR;
    }

    /** The type in which the operation is carried out. */
    Type operandType(Type left, Type right) {
        return isShift() ? left.promoted() : Type.common(left, right);
    }

    Type resultType(Type left, Type right) {
        return isComparison() || isLogical() ? Type.INT32 : operandType(left, right);
    }
}
