package lectern.debug;

import java.util.HashMap;
import java.util.Map;

/** A number for every 64-bit key, all 0 at first. Neighbouring keys share a page, so a run of them is quick to use. */
final class Pages {
    private static final int SHIFT = 6;
    private static final int MASK = (1 << SHIFT) - 1;

    private final Map<Long, long[]> pages = new HashMap<>();
    private long latestNumber = -1;
    private long[] latest = {};

    long get(long key) {
        return pageOf(key)[(int) key & MASK];
    }

    void set(long key, long value) {
        pageOf(key)[(int) key & MASK] = value;
    }

    private long[] pageOf(long key) {
        if (key >>> SHIFT != latestNumber) {
            latestNumber = key >>> SHIFT;
            latest = pages.computeIfAbsent(latestNumber, _ -> new long[1 << SHIFT]);
        }
        return latest;
    }

    /** Copies the numbers that are not 0 into a map. */
    void copyTo(Map<Long, Long> map) {
        pages.forEach((number, page) -> {
            for (int i = 0; i < page.length; i++) {
                if (page[i] != 0) {
                    map.put(number << SHIFT | i, page[i]);
                }
            }
        });
    }
}
