package lectern.machine.grasm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import lectern.engine.Operator;
import lectern.machine.BitField;
import lectern.machine.Reference;
import lectern.machine.grasm.Meaning.Operand;

/** The instruction table, described for people. */
final class Manual {
    private static final List<String> OVERVIEW = List.of(
            "GRAsm is a 64-bit accumulator machine. Its registers are ip, the offset of the current instruction; ac,"
                    + " the accumulator, which holds a program's result; and r0 to r7. There are no flags and no stack,"
                    + " and arithmetic wraps.",
            "An instruction is an opcode byte, then a byte of register numbers and a little-endian immediate if it has"
                    + " them. The program is not part of data memory. [a] is the 8 bytes of data memory from address"
                    + " a, little-endian, at any alignment.",
            "A run ends with status 0 after stop; with -1 at an unknown opcode or an instruction that is cut short; and"
                    + " with -2 when ip is outside the program or a register number is above 7.",
            "A line of source holds labels, each with a colon, then an instruction or .byte, then a comment after #."
                    + " Operands are separated by blanks or a comma. A number is decimal, 0x hex or 0b binary, and a"
                    + " label may stand for an 8-byte imm or a rel. ac and ip are never written.");

    private static final String SHIFT = " and fills with zeros. Only the low 6 bits of the count are used.";
    private static final String RELATIVE = " The distance counts from the jump's own opcode.";

    private static final Map<String, String> ABOUT = Map.ofEntries(
            Map.entry("stop", "Ends the program with status 0. Its result is in ac."),
            Map.entry("nop", "Does nothing."),
            Map.entry("set", "Puts a number in a register."),
            Map.entry("cpy", "Copies a register."),
            Map.entry("xchg", "Swaps two registers."),
            Map.entry("add", "Adds."),
            Map.entry("sub", "Subtracts."),
            Map.entry("mul", "Multiplies, and keeps the low 64 bits."),
            Map.entry("and", "Keeps the bits that are set in both values."),
            Map.entry("or", "Keeps the bits that are set in either value."),
            Map.entry("xor", "Keeps the bits in which the values differ."),
            Map.entry("shr", "Shifts right," + SHIFT),
            Map.entry("shl", "Shifts left," + SHIFT),
            Map.entry("not", "Inverts every bit."),
            Map.entry("cmp", "Compares by subtracting, so that ac is 0 if the values are equal."),
            Map.entry("tst", "Tests bits, so that ac is 0 if the values have none in common."),
            Map.entry("ld", "Loads 8 bytes from data memory."),
            Map.entry("st", "Stores 8 bytes in data memory."),
            Map.entry("go", "Jumps to an offset in the program."),
            Map.entry("gr", "Jumps by a distance." + RELATIVE),
            Map.entry("jz", "Jumps to an offset in the program if ac is 0."),
            Map.entry("jrz", "Jumps by a distance if ac is 0." + RELATIVE),
            Map.entry(
                    "ecall",
                    "Calls a function of the host. The sandbox has putchar (1), getchar (2) and print (3). With"
                            + " --native, the value is the address of a C function."));

    private static final Map<Operator, String> SYMBOLS = Map.of(
            Operator.ADD, "+",
            Operator.SUBTRACT, "-",
            Operator.MULTIPLY, "*",
            Operator.AND, "&",
            Operator.OR, "|",
            Operator.XOR, "^",
            Operator.SHIFT_RIGHT, ">>",
            Operator.SHIFT_LEFT, "<<");

    private Manual() {}

    static Reference reference() {
        Reference.Keyword data = new Reference.Keyword(
                Assembler.BYTE_DIRECTIVE,
                Assembler.BYTE_DIRECTIVE + " n, ...",
                "Puts bytes into the program, each a number from -128 to 255.");
        return new Reference(
                "GRAsm",
                OVERVIEW,
                Loader.SOURCE,
                Parser.SYNTAX,
                "\\b[rR][0-7]\\b",
                List.of(data),
                Opcode.TABLE.stream().map(Manual::entry).toList());
    }

    private static Reference.Entry entry(Opcode opcode) {
        List<BitField> fields = new Fetched.Instruction(opcode, 0, 0, 0)
                .fields().stream()
                        .map(field ->
                                field.name().equals("opcode") ? field : BitField.open(field.name(), field.width()))
                        .toList();
        return new Reference.Entry(
                opcode.code(),
                opcode.mnemonic(),
                List.of(opcode.notation()),
                Objects.requireNonNull(ABOUT.get(opcode.mnemonic())),
                "",
                fields,
                List.of(formula(opcode.meaning())),
                List.of());
    }

    private static String formula(Meaning meaning) {
        return switch (meaning) {
            case Meaning.Nothing _ -> "nothing";
            case Meaning.Halt _ -> "end with status 0";
            case Meaning.Copy m -> name(m.to()) + " ← " + name(m.from());
            case Meaning.Invert m -> name(m.to()) + " ← ~" + name(m.from());
            case Meaning.Compute m ->
                name(m.to()) + " ← " + name(m.left()) + " " + SYMBOLS.get(m.operator()) + " " + name(m.right());
            case Meaning.Swap m -> name(m.first()) + " ↔ " + name(m.second());
            case Meaning.Load m -> name(m.to()) + " ← [" + name(m.address()) + "]";
            case Meaning.Store m -> "[" + name(m.address()) + "] ← " + name(m.from());
            case Meaning.Jump m -> (m.onlyIfZero() ? "if ac = 0: " : "") + "ip ← " + name(m.target());
            case Meaning.Call m -> "ac ← " + name(m.function()) + "(r0, r1, r2, r3, r4, r5)";
        };
    }

    private static String name(Operand operand) {
        return switch (operand) {
            case AC -> "ac";
            case X -> "rX";
            case Y -> "rY";
            case N -> "imm";
            case RELATIVE -> "ip + rel";
        };
    }
}
