package lectern.machine.susan;

import static lectern.machine.susan.Token.Kind.COMMA;
import static lectern.machine.susan.Token.Kind.INT;
import static lectern.machine.susan.Token.Kind.REG;
import static lectern.machine.susan.Token.Kind.SHAPE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instruction table. Susan has no binary format, so the codes are only for display. */
@SuppressWarnings("ImmutableEnumChecker") // the lists come from List.of
enum Opcode {
    STDOUT(0x00, "Rd", List.of(REG), "print Rd", "Prints a register in decimal, on a line of its own."),
    LDI(0x01, "Rd, K", List.of(REG, COMMA, INT), "Rd ← K", "Loads a number from 0 to 2147483647."),
    JUMP(0x02, "K", List.of(INT), "PC ← K", "Goes on at a later instruction. Addresses count from 0."),
    ADD(0x17, "Rd, Rr", List.of(REG, COMMA, REG), "Rd ← Rd + Rr", "Adds, wrapping in two's complement."),
    ADDV(
            0x18,
            "Rd, Rr",
            List.of(REG, COMMA, REG),
            "Rd ← Rd + Rr\nprint the sum as stars",
            "Adds two values from 0 to 10, and shows the sum as stars."),
    DRAW(0x19, "$shape", List.of(SHAPE), "print the shape", "Prints a picture: $heart or $bird."),
    BLINK(0x20, "$shape", List.of(SHAPE), "print the shape, blinking", "As DRAW, but blinks on a terminal."),
    PRINTR(0x21, "", List.of(), "print R0 to R9", "Prints all ten registers, one on each line.");

    private static final List<Opcode> ALL = List.of(values());

    final int code;

    /** How the instruction is written, such as {@code LDI Rd, K}. */
    final String notation;

    /** The tokens that follow the mnemonic. */
    final List<Token.Kind> operands;

    final String effect;
    final String documentation;

    Opcode(int code, String operandNames, List<Token.Kind> operands, String effect, String documentation) {
        this.code = code;
        this.notation = (name() + " " + operandNames).strip();
        this.operands = operands;
        this.effect = effect;
        this.documentation = documentation;
    }

    static @Nullable Opcode named(String word) {
        for (Opcode opcode : ALL) {
            if (opcode.name().equals(word)) {
                return opcode;
            }
        }
        return null;
    }

    static List<String> names() {
        return ALL.stream().map(Opcode::name).toList();
    }

    /** Whether Rd receives a result. */
    boolean writes() {
        return this == LDI || this == ADD || this == ADDV;
    }
}
