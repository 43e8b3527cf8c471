package lectern.machine.ulm.isa;

/**
 * A run of bits in an instruction word. Its <em>value</em> is what the assembly operand says and what the code sees,
 * which for a jump offset is a distance in bytes, four times the number in the bits.
 *
 * @param shift how many bits of the word lie below the field
 */
public record Field(String name, Kind kind, int width, int shift) {
    /** The name of the field that holds the opcode. */
    public static final String OPCODE = "OP";

    /** The types {@code u}, {@code s} and {@code j} of an ISA file. */
    public enum Kind {
        UNSIGNED,
        SIGNED,
        JUMP
    }

    /** How many bits of the word lie above the field. */
    public int offset() {
        return Instruction.BITS - shift - width;
    }

    public long min() {
        return kind == Kind.UNSIGNED ? 0 : -(1L << (width - 1)) * step();
    }

    public long max() {
        return ((1L << (kind == Kind.UNSIGNED ? width : width - 1)) - 1) * step();
    }

    /** The distance between one value and the next. */
    public int step() {
        return kind == Kind.JUMP ? Instruction.BYTES : 1;
    }

    public boolean holds(long value) {
        return value >= min() && value <= max() && value % step() == 0;
    }

    /** The field's bits within a word. */
    public int mask() {
        return (int) (((1L << width) - 1) << shift);
    }

    /** The field's value in a word. */
    public long extract(int word) {
        int atTop = word << offset();
        int below = Instruction.BITS - width;
        return kind == Kind.UNSIGNED ? Integer.toUnsignedLong(atTop >>> below) : (long) (atTop >> below) * step();
    }

    /** The word with this field set to a value that it {@linkplain #holds holds}. */
    public int insert(int word, long value) {
        return (word & ~mask()) | ((int) ((value / step()) << shift) & mask());
    }
}
