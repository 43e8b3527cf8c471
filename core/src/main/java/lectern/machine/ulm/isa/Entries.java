package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lectern.machine.BitField;
import lectern.machine.Reference;

/** Describes the opcodes of an ISA for people. */
final class Entries {
    private Entries() {}

    static List<Reference.Entry> of(Isa isa) {
        Map<String, String> about = new HashMap<>();
        for (Topic topic : isa.topics()) {
            about.merge(topic.mnemonic(), Documentation.plain(topic.comments()), (a, b) -> a + "\n\n" + b);
        }
        return isa.instructions().stream()
                .map(instruction -> entry(instruction, about))
                .toList();
    }

    private static Reference.Entry entry(Instruction instruction, Map<String, String> about) {
        List<Notation> notations = instruction.notations();
        return new Reference.Entry(
                instruction.opcode(),
                notations.isEmpty() ? "" : notations.getFirst().mnemonic(),
                notations.stream().map(Notation::text).toList(),
                notations.stream()
                        .map(notation -> about.get(notation.mnemonic()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining("\n\n")),
                Documentation.plain(instruction.comments()),
                bitFields(instruction),
                instruction.code().formula(),
                instruction.code().flagChanges());
    }

    private static List<BitField> bitFields(Instruction instruction) {
        Format format = instruction.format();
        List<BitField> bits = new ArrayList<>();
        bits.add(BitField.of(Field.OPCODE, format.opcode().width(), instruction.opcode()));
        for (Field field : format.operands()) {
            bits.add(BitField.open(label(field), field.width()));
        }
        if (format.unusedBits() > 0) {
            bits.add(BitField.open("", format.unusedBits()));
        }
        return bits;
    }

    private static String label(Field field) {
        return switch (field.kind()) {
            case UNSIGNED -> field.name();
            case SIGNED -> field.name() + " (signed)";
            case JUMP -> field.name() + " / " + field.step() + " (signed)";
        };
    }
}
