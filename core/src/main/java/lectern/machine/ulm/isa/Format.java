package lectern.machine.ulm.isa;

import java.util.List;
import java.util.Optional;
import lectern.source.Span;

/**
 * A way to divide an instruction word.
 *
 * @param fields from the highest bits down, starting with the opcode; the bits below the last are unused
 * @param span where the format's name stands in the ISA file
 * @param places where each field's name stands
 */
public record Format(String name, List<Field> fields, Span span, List<Span> places) {
    public Field opcode() {
        return fields.getFirst();
    }

    /** The fields after the opcode. */
    public List<Field> operands() {
        return fields.subList(1, fields.size());
    }

    public Optional<Field> field(String fieldName) {
        for (Field field : fields) {
            if (field.name().equals(fieldName)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** How many bits at the low end belong to no field. */
    public int unusedBits() {
        return fields.getLast().shift();
    }
}
