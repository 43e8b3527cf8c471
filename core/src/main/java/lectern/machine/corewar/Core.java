package lectern.machine.corewar;

import java.util.Arrays;

/**
 * The memory that all players share. A cell is one {@code long} that holds the word, who put it there, and its own
 * address. So a write that waits for the end of the turn is a single value, and one store applies it.
 *
 * <pre>
 * | 63..52  | 47    | 46     | 45..32                     | 31..0 |
 * | address | VOTED | LOADED | player + 1, or 0 if nobody | word  |
 * </pre>
 */
public final class Core {
    public static final int ADDRESS_BITS = 12;
    public static final int SIZE = 1 << ADDRESS_BITS;

    /** The owner of a cell that no player has loaded or written. */
    public static final int NOBODY = -1;

    static final int ADDRESS_SHIFT = Long.SIZE - ADDRESS_BITS;

    /** Marks a word that is still as its warrior was loaded. */
    static final long LOADED = 1L << 46;

    /** Marks a word that several players wrote at once. The last of them counts as its owner. */
    static final long VOTED = 1L << 47;

    final long[] cells = new long[SIZE];

    Core() {}

    /** The word at an address, which wraps round. */
    public int word(int address) {
        return (int) cell(address);
    }

    /** The player who loaded or last wrote the word at an address, or {@link #NOBODY}. */
    public int owner(int address) {
        return ownerOf(cell(address));
    }

    long cell(int address) {
        return cells[address & (cells.length - 1)]; // masking with the length spares the JVM its bounds check
    }

    /** Where a relative or computed operand of the instruction at {@code pc} points. The result is not yet wrapped. */
    int locate(int pc, int mode, int value) {
        return mode == Word.RELATIVE ? pc + value : pc + word(pc + value);
    }

    void clear() {
        Arrays.fill(cells, 0);
    }

    void load(int player, int address, int[] words) {
        for (int i = 0; i < words.length; i++) {
            apply(write(signature(player) | LOADED, address + i, words[i]));
        }
    }

    void apply(long write) {
        cells[addressOf(write) & (cells.length - 1)] = write;
    }

    /** What marks a write as this player's. */
    static long signature(int player) {
        return (player + 1L) << Integer.SIZE;
    }

    static long write(long signature, int address, int word) {
        return (long) address << ADDRESS_SHIFT | signature | Integer.toUnsignedLong(word);
    }

    static long withWord(long cell, int word) {
        return (cell & -1L << Integer.SIZE) | Integer.toUnsignedLong(word);
    }

    static int addressOf(long write) {
        return (int) (write >>> ADDRESS_SHIFT);
    }

    static int ownerOf(long cell) {
        return (int) ((cell & (LOADED - 1)) >>> Integer.SIZE) - 1;
    }
}
