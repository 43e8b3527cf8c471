package lectern.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash table from page numbers to arrays, without boxing. The first probe is the number itself, so neighbouring pages
 * sit in neighbouring slots; later probes stride by a mix of all its bits, so that such runs do not clog it.
 */
public final class PageTable {
    private long[] numbers = new long[8];
    private long[] @Nullable [] pages = new long[8][];
    private int size;

    public long @Nullable [] get(long number) {
        int slot = (int) number & (numbers.length - 1);
        return pages[numbers[slot] == number ? slot : slotOf(number)];
    }

    /** A page that is in the table. */
    public long[] require(long number) {
        return Objects.requireNonNull(get(number));
    }

    private int slotOf(long number) {
        int mask = numbers.length - 1;
        int stride = (int) ((number * 0x9E3779B97F4A7C15L) >>> 32) | 1;
        int slot = (int) number & mask;
        while (pages[slot] != null && numbers[slot] != number) {
            slot = (slot + stride) & mask;
        }
        return slot;
    }

    /** Adds a page whose number is not in the table. */
    public void add(long number, long[] page) {
        if (2 * (size + 1) > numbers.length) {
            grow();
        }
        int slot = slotOf(number);
        numbers[slot] = number;
        pages[slot] = page;
        size++;
    }

    private void grow() {
        long[] oldNumbers = numbers;
        var oldPages = pages;
        numbers = new long[2 * oldNumbers.length];
        pages = new long[numbers.length][];
        size = 0;
        for (int slot = 0; slot < oldNumbers.length; slot++) {
            long[] page = oldPages[slot];
            if (page != null) {
                add(oldNumbers[slot], page);
            }
        }
    }

    public int size() {
        return size;
    }

    /** The numbers of all the pages, in no particular order. */
    public long[] numbers() {
        long[] used = new long[size];
        for (int slot = 0, count = 0; count < size; slot++) {
            if (pages[slot] != null) {
                used[count++] = numbers[slot];
            }
        }
        return used;
    }
}
