package lectern.engine.jit;

import java.util.function.BiConsumer;
import lectern.engine.Memory;

/**
 * Finds the stretches of a {@link Trail} before the program has walked them. It takes every place in the area that
 * would be a landmark if a node lay there, and follows the links from many at once, so that the waits overlap. Where
 * there is no node, it finds a stretch that is never asked for.
 */
final class Survey {
    private static final int WALKERS = 256;

    private final Area area;
    private final Memory memory;
    private final Link link;

    /** For each round, the node that each walker has come to. */
    private final int[][] rounds = new int[Trail.MAX_STRETCH + 1][WALKERS];

    /** The next place to try. */
    private long cursor;

    /** Walks through what is no list may join and repeat each other, so this bounds the work. */
    private long hopsLeft;

    /** {@code someLink} is the address of any node's link. */
    Survey(Area area, Memory memory, Link link, long someLink) {
        this.area = area;
        this.memory = memory;
        this.link = link;
        cursor = area.start + (someLink - area.start) % link.spacing();
        hopsLeft = 16L * area.words.length / link.spacing();
    }

    /** Gives some more landmarks, each with the nodes that follow it; none once it has been through the area. */
    void goOn(BiConsumer<Integer, int[]> found) {
        int[] walking = new int[WALKERS];
        long[] addresses = new long[WALKERS];
        int count = 0;
        for (; count < WALKERS && hopsLeft > 0 && area.contains(cursor); cursor += link.spacing()) {
            if (Trail.isLandmark(Trail.nodeAt(area, cursor)) && memory.load(cursor, link.size()) != 0) {
                rounds[0][count] = Trail.nodeAt(area, cursor);
                addresses[count] = cursor;
                walking[count] = count;
                count++;
            }
        }
        for (int round = 1; count > 0; round++) {
            hopsLeft -= count;
            count = hop(round, walking, addresses, count, found);
        }
    }

    /** Moves each walker on, and gives how many are left. Nothing tests a value until all the loads are under way. */
    private int hop(int round, int[] walking, long[] addresses, int count, BiConsumer<Integer, int[]> found) {
        for (int i = 0; i < count; i++) {
            addresses[i] = link.follow(memory, addresses[i]);
        }
        int left = 0;
        for (int i = 0; i < count; i++) {
            if (area.contains(addresses[i])) {
                int node = Trail.nodeAt(area, addresses[i]);
                rounds[round][walking[i]] = node;
                if (Trail.isLandmark(node) || round == Trail.MAX_STRETCH) {
                    found.accept(rounds[0][walking[i]], stretchOf(walking[i], round));
                } else {
                    walking[left] = walking[i];
                    addresses[left++] = addresses[i];
                }
            }
        }
        return left;
    }

    private int[] stretchOf(int walker, int length) {
        int[] stretch = new int[length];
        for (int i = 0; i < length; i++) {
            stretch[i] = rounds[i + 1][walker];
        }
        return stretch;
    }
}
