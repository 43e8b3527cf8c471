package lectern.web;

import java.util.List;
import lectern.machine.BitField;
import org.jspecify.annotations.Nullable;

/** A bit field as the page draws it. One that the manual leaves open has neither bits nor a value. */
record Field(
        String name,
        int width,
        @Nullable String bits,
        @Nullable Value value) {
    static List<Field> of(List<BitField> fields) {
        return fields.stream().map(Field::of).toList();
    }

    /** The field's value without the sign that it may have been extended by. */
    static long bitsOf(BitField field) {
        return field.value().orElse(0) & (-1L >>> (Long.SIZE - field.width()));
    }

    private static Field of(BitField field) {
        if (field.value().isEmpty()) {
            return new Field(field.name(), field.width(), null, null);
        }
        long bits = bitsOf(field);
        return new Field(
                field.name(),
                field.width(),
                Value.padded(Long.toBinaryString(bits), field.width()),
                new Value(Long.toHexString(bits), Long.toUnsignedString(bits)));
    }
}
