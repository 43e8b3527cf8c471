package lectern.machine.ulm.isa;

import java.util.List;
import java.util.function.Function;
import lectern.source.Span;

/**
 * One way to write an instruction in assembly language.
 *
 * @param word the instruction with its opcode in place and every other field 0
 * @param span where it stands in the ISA file
 */
public record Notation(String mnemonic, List<Item> items, int word, Span span) {
    /** What follows the mnemonic. */
    public sealed interface Item {}

    /** An expression, whose value goes into the field. If a field occurs twice, the last one wins. */
    public record Operand(Field field, Span span) implements Item {}

    /** A number that must stand there, and is not encoded. */
    public record Literal(long value) implements Item {}

    /** A character that must stand there. A {@code (} is a memory parenthesis. */
    public record Punctuation(char symbol) implements Item {}

    /** The bits that this notation's operands fill. */
    public int operandMask() {
        int mask = 0;
        for (Item item : items) {
            if (item instanceof Operand operand) {
                mask |= operand.field.mask();
            }
        }
        return mask;
    }

    /** Whether the item at this index follows a {@code %}, as a register does. */
    public boolean isRegister(int index) {
        return index > 0 && items.get(index - 1) instanceof Punctuation before && before.symbol == '%';
    }

    /** The notation with its fields by name, such as {@code addq %X, %Y, %Z}. */
    public String text() {
        return text(Field::name);
    }

    /** The notation with each field spelled as the caller says. */
    public String text(Function<Field, String> spelling) {
        StringBuilder text = new StringBuilder(mnemonic);
        Item previous = null;
        for (Item item : items) {
            boolean twoWords = !(previous instanceof Punctuation) && !(item instanceof Punctuation);
            if (previous == null || twoWords || (previous instanceof Punctuation p && p.symbol == ',')) {
                text.append(' ');
            }
            switch (item) {
                case Operand operand -> text.append(spelling.apply(operand.field));
                case Literal literal -> text.append(Long.toUnsignedString(literal.value));
                case Punctuation punctuation -> text.append(punctuation.symbol);
            }
            previous = item;
        }
        return text.toString();
    }
}
