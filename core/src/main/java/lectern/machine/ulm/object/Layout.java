package lectern.machine.ulm.object;

/** The addresses at which the three sections of a file start. */
public record Layout(long text, long data, long bss) {
    /** The layout of a file that runs by itself: text at 0, and each other section aligned after the one before. */
    public static Layout of(long textSize, long dataAlignment, long dataSize, long bssAlignment) {
        long data = Segment.roundUp(textSize, dataAlignment);
        return new Layout(0, data, Segment.roundUp(data + dataSize, bssAlignment));
    }

    public long start(Segment segment) {
        return switch (segment) {
            case TEXT -> text;
            case DATA -> data;
            case BSS -> bss;
        };
    }

    /** The number that a value comes to here, with 0 for an external symbol. */
    public long numberOf(Value value) {
        return numberOf(value, 0);
    }

    /** The number that a value comes to here, given that of its external symbol. */
    public long numberOf(Value value, long external) {
        return switch (value) {
            case Value.Absolute absolute -> absolute.number();
            case Value.Relative relative -> start(relative.segment()) + relative.offset();
            case Value.External symbol -> external + symbol.addend();
            case Value.Word word -> Value.Word.of(numberOf(word.whole(), external), word.index());
        };
    }
}
