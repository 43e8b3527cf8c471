package lectern.engine.jit;

import lectern.engine.PageTable;

/** A set of addresses, one bit each. */
final class ByteSet {
    private static final int PAGE_SHIFT = 10;
    private static final int PAGE_LONGS = 1 << (PAGE_SHIFT - 6);

    private final PageTable pages = new PageTable();

    /** Adds up to 64 consecutive addresses. */
    void add(long address, int size) {
        int here = Math.min(size, 64 - ((int) address & 63));
        long[] page = pages.get(address >> PAGE_SHIFT);
        if (page == null) {
            page = new long[PAGE_LONGS];
            pages.add(address >> PAGE_SHIFT, page);
        }
        page[indexOf(address)] |= mask(address, here);
        if (here < size) {
            add(address + here, size - here);
        }
    }

    /** Whether any of up to 64 consecutive addresses is in the set. */
    boolean touches(long address, int size) {
        int here = Math.min(size, 64 - ((int) address & 63));
        long[] page = pages.get(address >> PAGE_SHIFT);
        return (page != null && (page[indexOf(address)] & mask(address, here)) != 0)
                || (here < size && touches(address + here, size - here));
    }

    private static int indexOf(long address) {
        return (int) (address >>> 6) & (PAGE_LONGS - 1);
    }

    private static long mask(long address, int size) {
        return -1L >>> -size << address;
    }
}
