package lectern.engine.jit;

import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.LESS_OR_EQUAL;
import static lectern.engine.Operator.LESS_OR_EQUAL_UNSIGNED;
import static lectern.engine.Operator.LESS_UNSIGNED;
import static lectern.engine.Operator.NOT_EQUAL;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SUBTRACT;
import static lectern.engine.Operator.SUBTRACT_OVERFLOWS;
import static lectern.engine.Operator.XOR;

import lectern.engine.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Turns tests of flags back into the comparison that the programmer meant: after {@code a - b}, "ZF, or SF differs from
 * OF" is {@code a <= b}.
 */
final class Conditions {
    private final Nodes nodes;

    Conditions(Nodes nodes) {
        this.nodes = nodes;
    }

    /** A simpler form of an operation on two truth values, if there is one. */
    @Nullable
    Node simplify(Operator operator, Node x, Node y) {
        if (!x.isBoolean() || !y.isBoolean()) {
            return null;
        }
        if (operator == AND || operator == OR) {
            Node joined = join(operator, x, y);
            return joined != null ? joined : join(operator, y, x);
        }
        if (operator != EQUAL && operator != NOT_EQUAL && operator != XOR) {
            return null;
        }
        Node differ = y.isConstant() ? x : signDiffersFromOverflow(x, y);
        if (differ == null) {
            differ = signDiffersFromOverflow(y, x);
        }
        if (differ == null) {
            return null;
        }
        return (operator == EQUAL) == y.is(1) ? differ : opposite(differ);
    }

    private @Nullable Node opposite(Node x) {
        if (x.isConstant()) {
            return nodes.constant(x.number ^ 1);
        }
        if (!x.isComparison()) {
            return null;
        }
        return switch (x.operator) {
            case EQUAL -> nodes.of(NOT_EQUAL, x.left(), x.right());
            case NOT_EQUAL -> nodes.of(EQUAL, x.left(), x.right());
            case LESS -> nodes.of(LESS_OR_EQUAL, x.right(), x.left());
            case LESS_OR_EQUAL -> nodes.of(LESS, x.right(), x.left());
            case LESS_UNSIGNED -> nodes.of(LESS_OR_EQUAL_UNSIGNED, x.right(), x.left());
            default -> nodes.of(LESS_UNSIGNED, x.right(), x.left());
        };
    }

    private @Nullable Node signDiffersFromOverflow(Node sign, Node overflow) {
        boolean ofOneSubtraction = sign.is(LESS)
                && sign.right().is(0)
                && overflow.is(SUBTRACT_OVERFLOWS)
                && isDifference(sign.left(), overflow.left(), overflow.right());
        return ofOneSubtraction ? nodes.of(LESS, overflow.left(), overflow.right()) : null;
    }

    /** "Less, or equal" and "less or equal, and not equal". */
    private @Nullable Node join(Operator operator, Node order, Node equality) {
        if (!order.isComparison()
                || !equality.is(operator == OR ? EQUAL : NOT_EQUAL)
                || !equality.right().is(0)) {
            return null;
        }
        Node a = order.left();
        Node b = order.right();
        if (!isDifference(equality.left(), a, b) && !isDifference(equality.left(), b, a)) {
            return null;
        }
        return switch (order.operator) {
            case LESS, LESS_OR_EQUAL -> nodes.of(operator == OR ? LESS_OR_EQUAL : LESS, a, b);
            case LESS_UNSIGNED, LESS_OR_EQUAL_UNSIGNED ->
                nodes.of(operator == OR ? LESS_OR_EQUAL_UNSIGNED : LESS_UNSIGNED, a, b);
            default -> null;
        };
    }

    private boolean isDifference(Node value, Node a, Node b) {
        return value.equals(nodes.of(SUBTRACT, a, b));
    }
}
