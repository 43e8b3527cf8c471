package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the instruction table. The assembler, the disassembler, the reference and the debugger's view of a turn
 * all follow from it; {@link Player} carries it out.
 *
 * @param uses what happens to each operand, A first
 * @param zero what Z becomes, or nothing if it is kept
 */
record Instruction(int opcode, String name, List<Use> uses, String effect, String zero, String documentation) {
    /** What an instruction does with an operand. */
    enum Use {
        READ,
        WRITE,
        UPDATE
    }

    static final int FORK = 0;
    static final int MOV = 1;
    static final int NOT = 2;
    static final int AND = 3;
    static final int OR = 4;
    static final int LS = 5;
    static final int AS = 6;
    static final int ADD = 7;
    static final int SUB = 8;
    static final int CMP = 9;
    static final int LT = 10;
    static final int POP = 11;
    static final int PUSH = 12;
    static final int JMP = 13;
    static final int BZ = 14;
    static final int DIE = 15;

    private static final List<Use> NONE = List.of();
    private static final List<Use> READS = List.of(Use.READ);
    private static final List<Use> WRITES = List.of(Use.WRITE);
    private static final List<Use> COPIES = List.of(Use.READ, Use.WRITE);
    private static final List<Use> COMBINES = List.of(Use.READ, Use.UPDATE);
    private static final List<Use> COMPARES = List.of(Use.READ, Use.READ);

    private static final String IF_ZERO = "result = 0";
    private static final String SHIFTS = " A negative A shifts left. The count is not masked.";

    /** In the order of the opcodes. */
    static final List<Instruction> TABLE = List.of(
            new Instruction(
                    FORK,
                    "FORK",
                    NONE,
                    "child ← copy of this process",
                    "0, and 1 in the child",
                    "Creates a process, which runs before its parent. Empty memory is full of FORK."),
            new Instruction(MOV, "MOV", COPIES, "B ← A", "", "Copies a word."),
            new Instruction(NOT, "NOT", COPIES, "B ← ~A", IF_ZERO, "Inverts every bit."),
            new Instruction(AND, "AND", COMBINES, "B ← A & B", IF_ZERO, "Keeps the bits that are set in both."),
            new Instruction(OR, "OR", COMBINES, "B ← A | B", IF_ZERO, "Keeps the bits that are set in either."),
            new Instruction(LS, "LS", COMBINES, "B ← B >>> A", IF_ZERO, "Shifts right, filling with zeros." + SHIFTS),
            new Instruction(AS, "AS", COMBINES, "B ← B >> A", IF_ZERO, "Shifts right, keeping the sign." + SHIFTS),
            new Instruction(ADD, "ADD", COMBINES, "B ← A + B", IF_ZERO, "Adds, wrapping at 32 bits."),
            new Instruction(SUB, "SUB", COMBINES, "B ← A - B", IF_ZERO, "Subtracts B from A, not A from B."),
            new Instruction(CMP, "CMP", COMPARES, "", "A = B", "Tests whether two words are equal."),
            new Instruction(LT, "LT", COMPARES, "", "A < B", "Tests whether A is less than B, as signed numbers."),
            new Instruction(
                    POP, "POP", WRITES, "sp ← (sp - 1) mod 16\nA ← stack[sp]", "", "Takes a word off the stack."),
            new Instruction(
                    PUSH, "PUSH", READS, "stack[sp] ← A\nsp ← (sp + 1) mod 16", "", "Puts a word on the stack."),
            new Instruction(
                    JMP, "JMP", READS, "PC ← PC + A", "", "Jumps by the content of A. JMP $&loop goes to a label."),
            new Instruction(BZ, "BZ", READS, "if Z = 1: PC ← PC + A", "", "Jumps like JMP if Z is set."),
            new Instruction(DIE, "DIE", NONE, "the process dies", "", "Ends the process that executes it."));

    static Instruction of(int word) {
        return TABLE.get(Word.opcode(word));
    }

    /** The instruction with this name, in either letter case. */
    static @Nullable Instruction named(String name) {
        for (Instruction instruction : TABLE) {
            if (instruction.name.equalsIgnoreCase(name)) {
                return instruction;
            }
        }
        return null;
    }

    static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Instruction instruction : TABLE) {
            names.add(instruction.name);
        }
        return names;
    }

    int operands() {
        return uses.size();
    }

    /** How it is written, such as {@code MOV A B}. */
    String notation() {
        return name + " A B".substring(0, 2 * operands());
    }

    /** Whether the last operand, the only one that ever is, is written. */
    boolean writes() {
        return !uses.isEmpty() && uses.getLast() != Use.READ;
    }

    /** Whether a word with this opcode writes an operand in that mode. */
    boolean writesIn(int mode, int word) {
        return writes() && Word.mode(word, operands() - 1) == mode;
    }

    /** Whether a word with this opcode would write to an immediate, which kills its process. */
    boolean isIllegal(int word) {
        return writesIn(Word.IMMEDIATE, word);
    }

    /** Whether the assembler gives this word for an instruction: it is legal, and its unused fields are 0. */
    boolean spells(int word) {
        int used = opcode;
        for (int operand = 0; operand < operands(); operand++) {
            used |= Word.operand(operand, Word.mode(word, operand), Word.value(word, operand));
        }
        return used == word && !isIllegal(word);
    }
}
