package lectern.machine.x2017;

import static lectern.machine.x2017.OperandType.PTR;
import static lectern.machine.x2017.OperandType.REG;
import static lectern.machine.x2017.OperandType.STK;
import static lectern.machine.x2017.OperandType.VAL;

import java.util.ArrayList;
import java.util.List;
import lectern.source.Words;

/** The instruction table. The ordinal is the opcode's encoding. */
@SuppressWarnings("ImmutableEnumChecker") // the lists come from List.of
enum Opcode {
    MOV(List.of(List.of(REG, STK, PTR), List.of(VAL, REG, STK, PTR)), "A ← B", "Copies B to A."),
    CAL(List.of(List.of(VAL)), "push a frame for function A\nPC ← 0", "Calls the function with the label A."),
    RET(List.of(), "pop the frame", "Resumes the caller. In the bottom frame, ends the program."),
    REF(
            List.of(List.of(REG, STK, PTR), List.of(STK, PTR)),
            "A ← address of B",
            "Takes the address of a symbol. For PTR s, that is the content of s."),
    ADD(List.of(List.of(REG), List.of(REG)), "A ← A + B", "Adds two registers, modulo 256."),
    PRINT(List.of(List.of(VAL, REG, STK, PTR)), "print A", "Prints A in decimal, on a line of its own."),
    NOT(List.of(List.of(REG)), "A ← 255 − A", "Inverts every bit of a register."),
    EQU(List.of(List.of(REG)), "A ← 1 if A = 0, otherwise 0", "Tests whether a register is zero.");

    static final int BITS = 3;

    /** For each operand, the types that can be executed. Any type can be encoded. */
    final List<List<OperandType>> allowed;

    final String effect;
    final String documentation;

    Opcode(List<List<OperandType>> allowed, String effect, String documentation) {
        this.allowed = allowed;
        this.effect = effect;
        this.documentation = documentation;
    }

    /** "A" or "B". */
    static String operandName(int position) {
        return position == 0 ? "A" : "B";
    }

    int operandCount() {
        return allowed.size();
    }

    /** Whether operand A receives a result. */
    boolean writes() {
        return this != CAL && this != RET && this != PRINT;
    }

    /** Such as "REG, STK or PTR". */
    String allowedAt(int position) {
        List<String> names = new ArrayList<>();
        for (OperandType type : allowed.get(position)) {
            names.add(type.name());
        }
        return Words.either(names);
    }

    /** A correct use, such as "ADD REG 0 REG 1". */
    String example() {
        StringBuilder text = new StringBuilder(name());
        for (int i = 0; i < operandCount(); i++) {
            OperandType type = allowed.get(i).getFirst();
            text.append(' ').append(type).append(' ').append(type.isSymbol() ? "A" : Integer.toString(i));
        }
        return text.toString();
    }
}
