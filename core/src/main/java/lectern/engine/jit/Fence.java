package lectern.engine.jit;

/**
 * The words of one window that compiled code must not store into. A store outside the stretch that has such words costs
 * one comparison; a store inside it, such as to an array that lies between two functions, costs one look-up more.
 */
final class Fence {
    /** The most words that one look-up can clear. */
    static final int REACH = 100;

    /** The index, in the window, of the word that {@link #nearness} starts with. */
    int first;

    /** For each word, {@link #REACH} less the distance back to the last word that is fenced off; at least 0. */
    byte[] nearness = {};

    boolean isEmpty() {
        return nearness.length == 0;
    }

    void clear() {
        nearness = new byte[0];
    }

    /** Fences off the words from {@code low} to {@code high}, both included. */
    void add(int low, int high) {
        cover(low, high + REACH);
        for (int word = low; word < high + REACH; word++) {
            int near = REACH - Math.max(word - high, 0);
            if (word > high && nearness[word - first] >= near) {
                break;
            }
            nearness[word - first] = (byte) near;
        }
    }

    private void cover(int from, int to) {
        if (isEmpty()) {
            first = from;
        }
        int start = Math.min(first, from);
        int end = Math.max(first + nearness.length, to);
        if (end - start > nearness.length) {
            byte[] wider = new byte[end - start];
            System.arraycopy(nearness, 0, wider, first - start, nearness.length);
            nearness = wider;
            first = start;
        }
    }
}
