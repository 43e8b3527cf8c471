package lectern.machine.ulm.object;

import java.util.List;

/** The three parts of a program, in the order in which they lie in memory. */
public enum Segment {
    TEXT("text"),
    DATA("data"),
    /** Zero bytes, of which a file holds only the number. */
    BSS("bss");

    public static final List<Segment> ALL = List.of(values());

    /** The most bytes that text, and that data, may hold. */
    public static final int MAX_STORED_BYTES = 128 << 20;

    /** The most bytes that bss may hold: far more than any memory, and few enough that addresses never wrap. */
    public static final long MAX_BSS_BYTES = 1L << 60;

    public static final long MAX_ALIGNMENT = 1L << 32;

    private final String word;

    Segment(String word) {
        this.word = word;
    }

    /** The segment's name in directives, fixups and messages. */
    public String word() {
        return word;
    }

    public long maxBytes() {
        return this == BSS ? MAX_BSS_BYTES : MAX_STORED_BYTES;
    }

    /** The first multiple of the alignment, which is any positive number, at or after an address. */
    public static long roundUp(long address, long alignment) {
        long over = Long.remainderUnsigned(address, alignment);
        return over == 0 ? address : address + alignment - over;
    }
}
