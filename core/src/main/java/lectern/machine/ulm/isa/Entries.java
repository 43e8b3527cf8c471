package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.BitField;
import lectern.machine.Reference;

/** Describes the opcodes of an ISA for people. */
final class Entries {
    private Entries() {}

    static List<Reference.Entry> of(Isa isa) {
        return isa.instructions().stream().map(Entries::entry).toList();
    }

    private static Reference.Entry entry(Instruction instruction) {
        List<Notation> notations = instruction.notations();
        return new Reference.Entry(
                instruction.opcode(),
                notations.isEmpty() ? "" : notations.getFirst().mnemonic(),
                notations.stream().map(Notation::text).toList(),
                "",
                "",
                bitFields(instruction),
                List.of(),
                List.of());
    }

    private static List<BitField> bitFields(Instruction instruction) {
        Format format = instruction.format();
        List<BitField> bits = new ArrayList<>();
        bits.add(BitField.of(Field.OPCODE, format.opcode().width(), instruction.opcode()));
        for (Field field : format.operands()) {
            bits.add(BitField.open(field.name(), field.width()));
        }
        if (format.unusedBits() > 0) {
            bits.add(BitField.open("", format.unusedBits()));
        }
        return bits;
    }
}
