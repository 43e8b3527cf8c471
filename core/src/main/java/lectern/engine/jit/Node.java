package lectern.engine.jit;

import java.util.Arrays;
import lectern.engine.Operator;

/**
 * A value within one block. Computing it changes nothing and cannot fail, so that is put off until a {@link Step} needs
 * it. {@link Nodes} makes each distinct value once, so the same node means the same value.
 */
final class Node {
    /** What a node stands for. */
    enum Kind {
        /** The {@link Node#number} itself. */
        CONSTANT,
        /** What the register with that number held when the block began. */
        REGISTER,
        /** What a step read or was given. */
        RESULT,
        /** The {@link Node#operator} on two operands. */
        BINARY,
        /** The second or the third operand, as the first is 1 or 0. */
        CHOICE,
        /** {@link lectern.engine.Arithmetic#wideQuotient} on four operands. */
        WIDE_QUOTIENT
    }

    static final int NO_HOME = -1;

    final Kind kind;
    final Operator operator;
    final long number;
    final Node[] operands;

    /** The bits that may be 1. */
    long bits = -1;

    /** The last instruction of the block, counted from 1, that must have had a lasting effect before this is known. */
    int knownAfter;

    /** How often the code that is still to be written needs this value. */
    int uses;

    /** The JVM local that holds the value at this point of the code being written. */
    int home = NO_HOME;

    private final int hash;

    Node(Kind kind, Operator operator, long number, Node... operands) {
        this.kind = kind;
        this.operator = operator;
        this.number = number;
        this.operands = operands;
        int mixed = Long.hashCode(number) * 31 + kind.ordinal() + 8 * operator.ordinal();
        for (Node operand : operands) {
            mixed = mixed * 0x01000193 + operand.hash;
            knownAfter = Math.max(knownAfter, operand.knownAfter);
        }
        hash = mixed;
    }

    Node left() {
        return operands[0];
    }

    Node right() {
        return operands[1];
    }

    boolean isConstant() {
        return kind == Kind.CONSTANT;
    }

    boolean is(long constant) {
        return kind == Kind.CONSTANT && number == constant;
    }

    boolean is(Operator operation) {
        return kind == Kind.BINARY && operator == operation;
    }

    /** Whether this is the operation with a constant on its right. */
    boolean isByConstant(Operator operation) {
        return is(operation) && right().isConstant();
    }

    boolean isComparison() {
        return kind == Kind.BINARY && operator.compares();
    }

    boolean isBoolean() {
        return bits >>> 1 == 0;
    }

    /** Counts one more use. The first one is also a use of the operands. */
    void use() {
        if (uses++ == 0) {
            for (Node operand : operands) {
                operand.use();
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof Node node
                        && hash == node.hash
                        && kind == node.kind
                        && operator == node.operator
                        && number == node.number
                        && Arrays.equals(operands, node.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
