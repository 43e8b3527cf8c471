package lectern.machine.corewar;

import java.util.Arrays;

/**
 * The memory that all players share. Beside each word is a mark that tells how it got there: the number of its player
 * plus one, or 0 for nobody, and the two flags below.
 */
public final class Core {
    static final int ADDRESS_BITS = 12;
    public static final int SIZE = 1 << ADDRESS_BITS;

    /** The owner of a word that no player has loaded or written. */
    public static final int NOBODY = -1;

    /** Marks a word that is still as its warrior was loaded. */
    static final int LOADED = 2 * SIZE;

    /** Marks a word that several players wrote at once. The last of them counts as its owner. */
    static final int VOTED = 4 * SIZE;

    // The kinds of a debugger's trap.
    static final int BREAKPOINT = 1;
    static final int WATCHED = 2;

    final int[] words = new int[SIZE];
    final short[] marks = new short[SIZE];

    final byte[] traps = new byte[SIZE];

    /** Becomes {@link #WATCHED} when such a word is written. {@link Tripwires} clears it. */
    int setOff;

    Core() {}

    static int wrap(int address) {
        return address & (SIZE - 1);
    }

    /** The word at an address, which wraps round. */
    public int word(int address) {
        return words[wrap(address)];
    }

    int owner(int address) {
        return ownerOf(marks[address]);
    }

    /** Where a relative or computed operand of the instruction at {@code pc} points. */
    int locate(int pc, int word, int operand) {
        int address = pc + Word.value(word, operand);
        return wrap(Word.mode(word, operand) == Word.RELATIVE ? address : pc + word(address));
    }

    void write(int address, int word, int mark) {
        words[address] = word;
        marks[address] = (short) mark;
        setOff |= traps[address] & WATCHED;
    }

    void clear() {
        Arrays.fill(words, 0);
        Arrays.fill(marks, (short) 0);
    }

    void load(int player, int address, int[] program) {
        System.arraycopy(program, 0, words, address, program.length);
        Arrays.fill(marks, address, address + program.length, (short) (markOf(player) | LOADED));
    }

    static int markOf(int player) {
        return player + 1;
    }

    static int ownerOf(int mark) {
        return (mark & (LOADED - 1)) - 1;
    }
}
