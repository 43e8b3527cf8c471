package lectern.machine.corewar;

/**
 * The writes of one turn, held back until every player has moved. Writes to the same address are decided bit by bit:
 * the value that more writers give wins, and on a draw the bit stays as it was.
 */
final class Ballot {
    private final Core core;

    // The writes are numbered from 1, so that 0 can end a chain.
    private final int[] addresses;
    private final int[] words;
    private final int[] marks;

    /** The writes to one address form a chain, which starts at {@code latest[address]} and goes on through this. */
    private final int[] earlier;

    private final short[] latest = new short[Core.SIZE];
    private int count;

    Ballot(Core core, int players) {
        this.core = core;
        this.addresses = new int[players + 1];
        this.words = new int[players + 1];
        this.marks = new int[players + 1];
        this.earlier = new int[players + 1];
    }

    void cast(int address, int word, int mark) {
        int write = ++count;
        addresses[write] = address;
        words[write] = word;
        marks[write] = mark;
        earlier[write] = latest[address];
        latest[address] = (short) write;
    }

    /** Applies the writes to the core, and leaves the ballot empty. */
    void close() {
        for (int write = count; write > 0; write--) {
            int address = addresses[write];
            if (latest[address] != write) {
                continue;
            }
            latest[address] = 0;
            if (earlier[write] == 0) {
                core.write(address, words[write], marks[write]);
            } else {
                core.write(address, vote(core.word(address), write), marks[write] | Core.VOTED);
            }
        }
        count = 0;
    }

    private int vote(int old, int chain) {
        int word = 0;
        for (int bit = 1; bit != 0; bit <<= 1) {
            int lead = 0;
            for (int write = chain; write != 0; write = earlier[write]) {
                lead += (words[write] & bit) != 0 ? 1 : -1;
            }
            word |= lead > 0 ? bit : lead == 0 ? old & bit : 0;
        }
        return word;
    }
}
