package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.BitField;

/** An instruction as it is encoded, whether or not it can be executed. */
record Instruction(Opcode opcode, List<Operand> operands) {
    Operand a() {
        return operands.get(0);
    }

    Operand b() {
        return operands.get(1);
    }

    boolean isJump() {
        return opcode.writes() && a().isPc();
    }

    /** The position of the first operand that makes the instruction fault, or -1. */
    int misusedOperand() {
        for (int i = 0; i < operands.size(); i++) {
            if (!allows(i) || operands.get(i).isReservedRegister()) {
                return i;
            }
        }
        return -1;
    }

    boolean allows(int position) {
        return opcode.allowed.get(position).contains(operands.get(position).type());
    }

    /** The encoding in the order of the file, which is the reverse of the order of decoding. */
    List<BitField> fields() {
        List<BitField> fields = new ArrayList<>();
        for (int i = operands.size() - 1; i >= 0; i--) {
            OperandType type = operands.get(i).type();
            fields.add(BitField.of(
                    Opcode.operandName(i) + " value",
                    type.valueBits,
                    operands.get(i).value()));
            fields.add(BitField.of(Opcode.operandName(i) + " type", OperandType.BITS, type.ordinal()));
        }
        fields.add(BitField.of("opcode", Opcode.BITS, opcode.ordinal()));
        return fields;
    }
}
