package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.BitField;
import lectern.machine.Reference;

/** The instruction table, described for the manual and the editor. */
final class X2017Reference {
    private static final List<String> OVERVIEW = List.of(
            "The x2017 has 256 bytes of RAM, which hold the stack, and eight registers of one byte. Registers 0 to 3"
                    + " are for any use, and calls neither save nor restore them. Registers 4 to 6 are reserved."
                    + " Values are unsigned, and arithmetic is modulo 256.",
            "A program has up to eight functions of 1 to 31 instructions, and starts in the one with the label 0."
                    + " Each call has its own cells for the symbols A to Z and a to f that the function uses.",
            "Register 7 is the program counter: the index of the next instruction in the running function. Writing it"
                    + " is the only way to branch. ADD REG 7 REG 0 skips as many instructions as register 0 says, and"
                    + " goes backwards by wrapping.",
            "A binary is one string of bits, decoded from its end. An operand's type is 00 for VAL, 01 for REG, 10 for"
                    + " STK and 11 for PTR. Its value takes 8 bits for VAL, 3 for REG and 5 for a symbol; the"
                    + " diagrams show the widest that the instruction allows.");

    private X2017Reference() {}

    static Reference create() {
        List<Reference.Keyword> keywords = new ArrayList<>();
        keywords.add(new Reference.Keyword("FUNC", "FUNC LABEL n", "Starts a function."));
        keywords.add(new Reference.Keyword("LABEL", "LABEL n", "After FUNC: its number for CAL, from 0 to 7."));
        for (OperandType type : OperandType.values()) {
            keywords.add(new Reference.Keyword(type.name(), type.usage, "Denotes " + type.meaning + "."));
        }
        List<Reference.Entry> entries = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            entries.add(entry(opcode));
        }
        return new Reference("x2017", OVERVIEW, ".asm", Line.SYNTAX, "[Rr][Ee][Gg][ \\t]+[0-7]", keywords, entries);
    }

    private static Reference.Entry entry(Opcode opcode) {
        StringBuilder notation = new StringBuilder(opcode.name());
        List<String> rules = new ArrayList<>();
        List<BitField> fields = new ArrayList<>(List.of(BitField.of("opcode", Opcode.BITS, opcode.ordinal())));
        for (int i = 0; i < opcode.operandCount(); i++) {
            String name = Opcode.operandName(i);
            int widest = opcode.allowed.get(i).stream()
                    .mapToInt(type -> type.valueBits)
                    .max()
                    .orElseThrow();
            notation.append(' ').append(name);
            rules.add(" " + name + " is " + opcode.allowedAt(i) + ".");
            fields.addFirst(BitField.open(name + " type", OperandType.BITS));
            fields.addFirst(BitField.open(name + " value", widest));
        }
        return new Reference.Entry(
                opcode.ordinal(),
                opcode.name(),
                List.of(notation.toString()),
                "",
                opcode.documentation + String.join("", rules),
                fields,
                opcode.effect.lines().toList(),
                List.of());
    }
}
