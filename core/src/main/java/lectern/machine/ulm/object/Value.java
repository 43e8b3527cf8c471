package lectern.machine.ulm.object;

/** What an expression or a symbol stands for. Only an absolute value is known before the program is laid out. */
public sealed interface Value {
    /** How a fixup writes the value. */
    String text();

    /** A plain number. */
    record Absolute(long number) implements Value {
        @Override
        public String text() {
            return Long.toString(number);
        }
    }

    /** An address in one of the file's own segments. */
    record Relative(Segment segment, long offset) implements Value {
        @Override
        public String text() {
            return "[" + segment.word() + (offset < 0 ? "]" : "]+") + offset;
        }
    }

    /**
     * A symbol of another file, perhaps with a number added or subtracted.
     *
     * @param operator {@code +}, {@code -} or {@link #BARE}; it is kept because object files show it as it was written
     */
    record External(String name, char operator, long operand) implements Value {
        public static final char BARE = ' ';

        public External(String name) {
            this(name, BARE, 0);
        }

        public long addend() {
            return operator == '-' ? -operand : operand;
        }

        @Override
        public String text() {
            return operator == BARE ? name : name + " " + operator + " " + operand;
        }
    }

    /** {@code @wN} of a relative or an external value. */
    record Word(int index, Value whole) implements Value {
        public static final int BITS = 16;

        /** The word with this index of a number; 0 is the lowest. */
        public static long of(long number, int index) {
            return (number >>> (BITS * index)) & ((1 << BITS) - 1);
        }

        @Override
        public String text() {
            return "@w" + index + "(" + whole.text() + ")";
        }
    }

    /** The value without any {@code @wN} around it. */
    default Value whole() {
        return this;
    }
}
