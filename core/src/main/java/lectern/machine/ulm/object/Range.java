package lectern.machine.ulm.object;

/** The numbers that a run of bits can hold. */
public record Range(long least, long most) {
    public static Range signed(int width) {
        return new Range(-1L << (width - 1), ~(-1L << (width - 1)));
    }

    /** For fewer than 64 bits. */
    public static Range unsigned(int width) {
        return new Range(0, ~(-1L << width));
    }

    /** Data and fixups do not say whether they have a sign, so they take both kinds of number. */
    public static Range signedOrUnsigned(int width) {
        return width == Long.SIZE ? signed(width) : new Range(signed(width).least, unsigned(width).most);
    }

    public Range times(int factor) {
        return new Range(least * factor, most * factor);
    }

    public boolean contains(long number) {
        return number >= least && number <= most;
    }

    /** "from 0 to 255". */
    public String describe() {
        return "from " + least + " to " + most;
    }
}
