package lectern.engine.jit;

import static lectern.engine.jit.Descriptors.onLongs;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.BitSet;
import lectern.engine.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Writes the bytecode that computes the nodes of one block. A value is computed where it is first needed, and kept in a
 * local, its <em>home</em>, while it has uses left.
 */
final class ValueWriter {
    private final CodeBuilder code;
    private final Locals locals;
    private final BitSet temporaries = new BitSet();

    /** For the local of each register, the node that last had its home there. */
    private final @Nullable Node[] residents;

    ValueWriter(CodeBuilder code, Locals locals, Block block) {
        this.code = code;
        this.locals = locals;
        residents = new Node[locals.firstTemporary];
        for (Node input : block.inputs()) {
            if (input.uses > 0) {
                input.home = locals.ofRegister((int) input.number);
                residents[input.home] = input;
            }
        }
    }

    /** Puts the value on the stack, which is one of its uses. */
    void push(Node node) {
        if (pushWithoutKeeping(node) && node.uses > 0) {
            code.dup2();
            keep(node);
        }
    }

    /** Gives whether the value had to be computed. */
    private boolean pushWithoutKeeping(Node node) {
        node.uses--;
        if (node.isConstant()) {
            code.loadConstant(node.number);
        } else if (node.home != Node.NO_HOME) {
            code.lload(node.home);
            if (node.uses == 0 && node.home >= locals.firstTemporary) {
                temporaries.clear((node.home - locals.firstTemporary) / 2);
            }
        } else {
            compute(node);
            return true;
        }
        return false;
    }

    /** Takes the node's value from the stack. */
    void keep(Node node) {
        if (node.uses == 0) {
            code.pop2();
            return;
        }
        int free = temporaries.nextClearBit(0);
        temporaries.set(free);
        node.home = locals.firstTemporary + 2 * free;
        code.lstore(node.home);
    }

    /** Computes the value now, so that it can first be used where control may not pass. */
    void prepare(Node node) {
        if (!node.isConstant() && node.home == Node.NO_HOME) {
            compute(node);
            keep(node);
        }
    }

    /** The value gets a home of its own, where the result is then found. */
    void let(Node result, Node value) {
        push(value);
        keep(result);
    }

    void assign(int register, Node value) {
        int local = locals.ofRegister(register);
        boolean isHomeless = pushWithoutKeeping(value);
        Node resident = residents[local];
        if (resident != null && resident.home == local && resident.uses > 0) {
            code.lload(local);
            keep(resident);
        }
        code.lstore(local);
        residents[local] = value;
        if (isHomeless) {
            value.home = local;
        }
    }

    /** Pushes {@code index + offset} as an int. */
    void pushIndex(Node index, int offset) {
        if (index.isConstant()) {
            code.loadConstant((int) index.number + offset);
            return;
        }
        push(index);
        code.l2i();
        if (offset != 0) {
            code.loadConstant(offset).iadd();
        }
    }

    /** Jumps if the condition has the wanted truth. */
    void branch(Node condition, boolean wanted, Label label) {
        if (!condition.isComparison()) {
            push(condition);
            code.lconst_0().lcmp().branch(wanted ? Opcode.IFNE : Opcode.IFEQ, label);
            return;
        }
        Operator operator = condition.operator;
        for (Node operand : condition.operands) {
            push(operand);
            if (operator == Operator.LESS_UNSIGNED || operator == Operator.LESS_OR_EQUAL_UNSIGNED) {
                // HotSpot knows this as an unsigned comparison, and unlike a call it is cheap before it is optimised.
                code.loadConstant(Long.MIN_VALUE).ladd();
            }
        }
        Opcode opcode = switch (operator) {
            case EQUAL -> wanted ? Opcode.IFEQ : Opcode.IFNE;
            case NOT_EQUAL -> wanted ? Opcode.IFNE : Opcode.IFEQ;
            case LESS, LESS_UNSIGNED -> wanted ? Opcode.IFLT : Opcode.IFGE;
            default -> wanted ? Opcode.IFLE : Opcode.IFGT;
        };
        code.lcmp().branch(opcode, label);
    }

    private void compute(Node node) {
        if (node.kind != Node.Kind.BINARY) {
            for (Node operand : node.operands) {
                push(operand);
            }
            boolean isChoice = node.kind == Node.Kind.CHOICE;
            code.invokestatic(
                    Descriptors.ARITHMETIC, isChoice ? "choose" : "wideQuotient", onLongs(node.operands.length));
            return;
        }
        push(node.left());
        boolean shifts =
                node.is(Operator.SHIFT_LEFT) || node.is(Operator.SHIFT_RIGHT) || node.is(Operator.SHIFT_RIGHT_SIGNED);
        if (shifts) {
            pushIndex(node.right(), 0);
        } else {
            push(node.right());
        }
        apply(node.operator);
    }

    private CodeBuilder apply(Operator operator) {
        return switch (operator) {
            case ADD -> code.ladd();
            case SUBTRACT -> code.lsub();
            case MULTIPLY -> code.lmul();
            case MULTIPLY_HIGH -> code.invokestatic(Descriptors.MATH, "unsignedMultiplyHigh", onLongs(2));
            case DIVIDE -> call("divide");
            case REMAINDER -> call("remainder");
            case DIVIDE_UNSIGNED -> call("divideUnsigned");
            case REMAINDER_UNSIGNED -> call("remainderUnsigned");
            case AND -> code.land();
            case OR -> code.lor();
            case XOR -> code.lxor();
            case SHIFT_LEFT -> code.lshl();
            case SHIFT_RIGHT -> code.lushr();
            case SHIFT_RIGHT_SIGNED -> code.lshr();
            case EQUAL -> call("equal");
            case NOT_EQUAL -> call("notEqual");
            case LESS -> call("less");
            case LESS_OR_EQUAL -> call("lessOrEqual");
            case LESS_UNSIGNED -> call("lessUnsigned");
            case LESS_OR_EQUAL_UNSIGNED -> call("lessOrEqualUnsigned");
            case SUBTRACT_OVERFLOWS -> call("subtractOverflows");
        };
    }

    private CodeBuilder call(String method) {
        return code.invokestatic(Descriptors.ARITHMETIC, method, onLongs(2));
    }
}
