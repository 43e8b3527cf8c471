package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.DIVIDE_UNSIGNED;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.MULTIPLY;
import static lectern.engine.Operator.MULTIPLY_HIGH;
import static lectern.engine.Operator.NOT_EQUAL;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SUBTRACT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lectern.engine.Arithmetic;
import lectern.engine.Operator;
import lectern.engine.jit.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of one block, each in its simplest form. HotSpot knows most of this algebra too, but what is done
 * here makes the bytecode shorter, and so quicker to warm up, and shows which addresses differ only by a constant.
 */
final class Nodes {
    private final Map<Node, Node> made = new HashMap<>();
    private final Conditions conditions = new Conditions(this);
    private int results;

    final List<Node> inputs = new ArrayList<>();
    final Node zero = constant(0);
    final Node one = constant(1);

    Node constant(long value) {
        return intern(new Node(Kind.CONSTANT, ADD, value), value);
    }

    /** What a register held when the block began. */
    Node input(int register) {
        int before = made.size();
        Node input = intern(new Node(Kind.REGISTER, ADD, register), -1);
        if (made.size() > before) {
            inputs.add(input);
        }
        return input;
    }

    int size() {
        return made.size() + results;
    }

    /** A value that equals no other. See {@link Node#knownAfter}. */
    Node result(int knownAfter) {
        Node node = new Node(Kind.RESULT, ADD, results++);
        node.knownAfter = knownAfter;
        return node;
    }

    private Node intern(Node node, long bits) {
        node.bits = bits;
        Node earlier = made.putIfAbsent(node, node);
        return earlier == null ? node : earlier;
    }

    Node of(Operator operator, Node left, long right) {
        return of(operator, left, constant(right));
    }

    Node of(Operator operator, Node left, Node right) {
        if (left.isConstant() && right.isConstant()) {
            return constant(operator.apply(left.number, right.number));
        }
        if (left.isConstant() && operator.commutes()) {
            return of(operator, right, left);
        }
        Node simpler =
                right.isConstant() ? byConstant(operator, left, right.number) : byVariable(operator, left, right);
        if (simpler == null) {
            simpler = conditions.simplify(operator, left, right);
        }
        if (simpler != null) {
            return simpler;
        }
        long bits = possibleBits(operator, left, right);
        return bits == 0 ? zero : intern(new Node(Kind.BINARY, operator, 0, left, right), bits);
    }

    private @Nullable Node byConstant(Operator operator, Node x, long c) {
        if (operator.isNeutral(c)) {
            return x;
        }
        boolean isPowerOfTwo = Long.bitCount(c) == 1;
        return switch (operator) {
            case SUBTRACT -> of(ADD, x, -c);
            case ADD, OR, XOR -> regrouped(operator, x, c);
            case AND -> (x.bits & ~c) == 0 ? x : regrouped(AND, x, c);
            case MULTIPLY -> c == 0 ? zero : isPowerOfTwo ? of(SHIFT_LEFT, x, log2(c)) : null;
            case DIVIDE_UNSIGNED -> isPowerOfTwo ? of(SHIFT_RIGHT, x, log2(c)) : c > 0 ? quotient(x, c) : null;
            case REMAINDER_UNSIGNED ->
                isPowerOfTwo ? of(AND, x, c - 1) : c > 0 ? of(SUBTRACT, x, of(MULTIPLY, quotient(x, c), c)) : null;
            case SHIFT_LEFT -> shiftedLeft(x, c);
            case SHIFT_RIGHT_SIGNED -> extendsNoSign(x, c) ? x.left() : null;
            case SUBTRACT_OVERFLOWS -> c == 0 ? zero : null;
            default -> null;
        };
    }

    private @Nullable Node shiftedLeft(Node x, long c) {
        if (x.isByConstant(AND) && (~x.right().number << c) == 0) {
            return of(SHIFT_LEFT, x.left(), c); // all that the mask clears is shifted out
        }
        return x.isByConstant(ADD) ? of(ADD, of(SHIFT_LEFT, x.left(), c), x.right().number << c) : null;
    }

    /** Divides by multiplying with the reciprocal, which has 65 bits. HotSpot does this for signed division only. */
    private Node quotient(Node x, long divisor) {
        int bits = 64 - Long.numberOfLeadingZeros(divisor);
        Node high = of(MULTIPLY_HIGH, x, Arithmetic.wideQuotient((1L << bits) - divisor, 0, divisor) + 1);
        return of(SHIFT_RIGHT, of(ADD, high, of(SHIFT_RIGHT, of(SUBTRACT, x, high), 1)), bits - 1);
    }

    /** (y ∘ b) ∘ c is y ∘ (b ∘ c). */
    private @Nullable Node regrouped(Operator operator, Node x, long c) {
        return x.isByConstant(operator) ? of(operator, x.left(), operator.apply(x.right().number, c)) : null;
    }

    /** Whether x is some value shifted left by c that loses no bit by it, and is not negative afterwards. */
    private static boolean extendsNoSign(Node x, long c) {
        return x.is(SHIFT_LEFT) && x.right().is(c) && x.left().bits >>> (63 - (c & 63)) == 0;
    }

    private @Nullable Node byVariable(Operator operator, Node x, Node y) {
        if (operator == ADD) {
            if (x.is(SUBTRACT) && x.right().equals(y)) {
                return x.left();
            }
            // Constants move outwards, where they become the offset of an address.
            if (x.isByConstant(ADD)) {
                return of(ADD, of(ADD, x.left(), y), x.right());
            }
            return y.isByConstant(ADD) ? of(ADD, of(ADD, x, y.left()), y.right()) : null;
        }
        if (!x.equals(y)) {
            return null;
        }
        return switch (operator) {
            case SUBTRACT, XOR, SUBTRACT_OVERFLOWS -> zero;
            case AND, OR -> x;
            default -> operator.compares() ? constant(operator.apply(0, 0)) : null;
        };
    }

    private static long possibleBits(Operator operator, Node x, Node y) {
        long either = x.bits | y.bits;
        return switch (operator) {
            case AND -> x.bits & y.bits;
            case OR, XOR -> either;
            case ADD, SUBTRACT -> -Long.lowestOneBit(either);
            case MULTIPLY -> -(Long.lowestOneBit(x.bits) * Long.lowestOneBit(y.bits));
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> y.isConstant() ? operator.apply(x.bits, y.number) : -1;
            case SUBTRACT_OVERFLOWS -> 1;
            default -> operator.compares() ? 1 : -1;
        };
    }

    private static int log2(long powerOfTwo) {
        return Long.numberOfTrailingZeros(powerOfTwo);
    }

    /** 1 if the value is not 0. */
    Node truth(Node value) {
        return of(NOT_EQUAL, value, zero);
    }

    Node not(Node value) {
        return of(EQUAL, value, zero);
    }

    Node choice(Node condition, Node then, Node otherwise) {
        if (condition.isConstant() || then.equals(otherwise)) {
            return condition.is(0) ? otherwise : then;
        }
        Node holds = truth(condition);
        if (then.isBoolean() && otherwise.isBoolean() && (then.isConstant() || otherwise.isConstant())) {
            Node reachesVariable = then.isConstant() ? not(holds) : holds;
            Node variable = then.isConstant() ? otherwise : then;
            Node fixed = then.isConstant() ? then : otherwise;
            return fixed.is(0) ? of(AND, reachesVariable, variable) : of(OR, not(reachesVariable), variable);
        }
        return intern(new Node(Kind.CHOICE, ADD, 0, holds, then, otherwise), then.bits | otherwise.bits);
    }

    Node wideQuotient(Node high, Node low, Node divisor) {
        Node ofLowHalf = of(DIVIDE_UNSIGNED, low, divisor);
        return high.is(0) ? ofLowHalf : intern(new Node(Kind.WIDE_QUOTIENT, ADD, 0, high, low, divisor, ofLowHalf), -1);
    }
}
