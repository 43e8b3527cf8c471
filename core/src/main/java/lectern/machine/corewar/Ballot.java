package lectern.machine.corewar;

/**
 * The writes of one turn, held back until every player has moved. Writes to the same address are decided bit by bit:
 * the value that more writers give wins, and on a draw the bit stays as it was.
 */
final class Ballot {
    private final Core core;

    /** Numbered from 1, so that 0 can end a chain. */
    private final long[] writes;

    /** The writes to one address form a chain, which starts at {@code latest[address]} and goes on through this. */
    private final int[] earlier;

    private final short[] latest = new short[Core.SIZE];
    private int count;

    Ballot(Core core, int players) {
        this.core = core;
        this.writes = new long[players + 1];
        this.earlier = new int[players + 1];
    }

    void cast(long write) {
        int address = Core.addressOf(write);
        writes[++count] = write;
        earlier[count] = latest[address];
        latest[address] = (short) count;
    }

    /** Applies the writes to the core, and leaves the ballot empty. */
    void close() {
        for (; count > 0; count--) {
            long write = writes[count];
            int address = Core.addressOf(write);
            if (latest[address] == count) {
                latest[address] = 0;
                core.apply(earlier[count] == 0 ? write : outcome(write, vote(core.word(address), count)));
            }
        }
    }

    private int vote(int old, int chain) {
        int word = 0;
        for (int bit = 1; bit != 0; bit <<= 1) {
            int lead = 0;
            for (int i = chain; i != 0; i = earlier[i]) {
                lead += ((int) writes[i] & bit) != 0 ? 1 : -1;
            }
            word |= lead > 0 ? bit : lead == 0 ? old & bit : 0;
        }
        return word;
    }

    /** The vote between two writes: a bit changes only if both want it to. */
    static long between(long first, long second, int old) {
        return outcome(second, (int) (first & second) | (old & (int) (first | second)));
    }

    private static long outcome(long lastWrite, int word) {
        return Core.withWord(lastWrite, word) | Core.VOTED;
    }
}
