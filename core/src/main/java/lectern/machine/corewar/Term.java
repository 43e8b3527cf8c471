package lectern.machine.corewar;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Instruction;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ArrayLoadInstruction;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.util.List;

/** A Java expression that can be written out as bytecode, so that the compiler of duels reads like a program. */
sealed interface Term {
    /** Emits code that leaves the value, if there is one, on the operand stack. */
    void emit(CodeBuilder code);

    record Constant(int value) implements Term {
        @Override
        public void emit(CodeBuilder code) {
            code.loadConstant(value);
        }
    }

    record Local(TypeKind kind, int slot) implements Term {
        @Override
        public void emit(CodeBuilder code) {
            code.loadLocal(kind, slot);
        }
    }

    /** One of the JVM's instructions, applied to operands. */
    record Applied(Instruction instruction, List<Term> operands) implements Term {
        @Override
        public void emit(CodeBuilder code) {
            for (Term operand : operands) {
                operand.emit(code);
            }
            code.with(instruction);
        }
    }

    static Term constant(int value) {
        return new Constant(value);
    }

    default Term with(Opcode operator, Term right) {
        return new Applied(OperatorInstruction.of(operator), List.of(this, right));
    }

    default Term with(Opcode operator, int right) {
        return with(operator, constant(right));
    }

    default Term plus(Term right) {
        return with(Opcode.IADD, right);
    }

    default Term plus(int right) {
        return plus(constant(right));
    }

    default Term and(Term mask) {
        return with(Opcode.IAND, mask);
    }

    default Term and(int mask) {
        return and(constant(mask));
    }

    default Term or(int bits) {
        return with(Opcode.IOR, bits);
    }

    default Term toLong() {
        return new Applied(ConvertInstruction.of(Opcode.I2L), List.of(this));
    }

    default Term toInt() {
        return new Applied(ConvertInstruction.of(Opcode.L2I), List.of(this));
    }

    /** An element of this array. */
    default Term at(Opcode load, Term index) {
        return new Applied(ArrayLoadInstruction.of(load), List.of(this, index));
    }

    /** The last index of this array. Masking an index with it spares the JVM its bounds check. */
    default Term lastIndex() {
        return new Applied(OperatorInstruction.of(Opcode.ARRAYLENGTH), List.of(this)).plus(-1);
    }
}
