package lectern.machine.corewar;

/**
 * One player's processes, first in, first out. The front one is kept apart from the ring in which the others wait, so
 * a player with a single process never touches the ring.
 */
final class ProcessQueue {
    /** The process that moves next. Once the queue is empty, the one that was last. */
    long front;

    /** Its length is a power of two. */
    private long[] ring = new long[1];

    private int head;

    /** The processes in the ring; -1 once the front one has gone too. */
    private int waiting;

    void reset(long first) {
        front = first;
        waiting = 0;
    }

    void copyFrom(ProcessQueue other) {
        front = other.front;
        ring = other.unrolled(Integer.highestOneBit(2 * Math.max(other.waiting, 1) - 1));
        head = 0;
        waiting = other.waiting;
    }

    int size() {
        return waiting + 1;
    }

    boolean isEmpty() {
        return waiting < 0;
    }

    /** The bytes that the ring takes. */
    long extent() {
        return (long) ring.length * Long.BYTES;
    }

    /** The process at a place in the queue; 0 is the front. */
    long get(int place) {
        return place == 0 ? front : ring[(head + place - 1) & (ring.length - 1)];
    }

    /** Sends the front process, in its new state, to the back. */
    void requeue(long process) {
        if (waiting == 0) {
            front = process;
        } else {
            front = ring[head & (ring.length - 1)];
            ring[(head++ + waiting) & (ring.length - 1)] = process;
        }
    }

    void add(long process) {
        if (waiting == ring.length) {
            ring = unrolled(2 * waiting);
            head = 0;
        }
        ring[(head + waiting++) & (ring.length - 1)] = process;
    }

    void removeFront() {
        if (waiting-- > 0) {
            front = ring[head++ & (ring.length - 1)];
        }
    }

    private long[] unrolled(int length) {
        long[] copy = new long[length];
        for (int i = 0; i < waiting; i++) {
            copy[i] = get(i + 1);
        }
        return copy;
    }
}
