package lectern.machine.corewar;

/**
 * The processes of one player that wait for their move, first in, first out. The one that moves next is not among
 * them, so a player with a single process never touches its queue. An entry is one {@code long}, with a {@linkplain
 * Contexts state} in its upper half and a PC in its lower. A {@link Duel} works on the fields directly.
 */
final class ProcessQueue {
    /** Its length is a power of two, and it always has room for one more. */
    long[] ring = new long[1];

    // These only count up, and are masked where they are used.
    int head;
    int tail;

    static int pc(long entry) {
        return Core.wrap((int) entry);
    }

    static int state(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    void clear() {
        head = tail;
    }

    void copyFrom(ProcessQueue other) {
        refill(other, Integer.highestOneBit(2 * other.size() + 1));
    }

    int size() {
        return tail - head;
    }

    long get(int place) {
        return ring[(head + place) & (ring.length - 1)];
    }

    void add(int pc, int state) {
        ring[tail++ & (ring.length - 1)] = (long) state << Integer.SIZE | Integer.toUnsignedLong(pc);
        if (size() == ring.length) {
            refill(this, 2 * ring.length);
        }
    }

    long remove() {
        return ring[head++ & (ring.length - 1)];
    }

    private void refill(ProcessQueue from, int length) {
        long[] entries = new long[length];
        int size = from.size();
        for (int place = 0; place < size; place++) {
            entries[place] = from.get(place);
        }
        ring = entries;
        head = 0;
        tail = size;
    }
}
