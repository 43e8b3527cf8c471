package lectern.engine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * 2^64 bytes, all zero at first. They are kept as 64-bit words, so that an aligned access is one array access in either
 * byte order.
 *
 * <p>Programs live around address 0: code and data just above it, the stack just below. One flat array, the
 * <em>window</em>, covers that stretch and grows with it; compiled code indexes it directly. Whatever is written
 * elsewhere gets a page of its own. Addresses are read as signed, which makes the stretch contiguous.
 *
 * <p>The layout depends only on the stores made, so every engine reaches the memory limit at the same step.
 */
public final class Memory {
    static final int PAGE_SHIFT = 12;
    static final int PAGE_WORDS = 1 << (PAGE_SHIFT - 3);

    /** The pages that the window starts with on either side of the program. */
    private static final int MARGIN = 4;

    /** A store this many pages from the window's edge, or fewer, is taken for a stack or a heap that is growing. */
    private static final int REACH = 16;

    /** A window of this many pages costs too little to be worth avoiding. */
    private static final int SMALL = 512;

    /** The window may take in scattered pages as long as at least one in this many is used. */
    private static final int SPARSEST = 16;

    private static final int LARGEST_WINDOW = Integer.MAX_VALUE / PAGE_WORDS / 2;

    private final boolean bigEndian;
    private final long maxPages;
    private long declaredPages;

    private long[] window = {};
    private long start;
    private PageTable pages = new PageTable();
    private @Nullable MemoryImage latestImage;

    public Memory(boolean bigEndian, long maxBytes) {
        this.bigEndian = bigEndian;
        this.maxPages = maxBytes >> PAGE_SHIFT;
        resize(-MARGIN, MARGIN);
    }

    /**
     * Says that the program means to use the addresses from 0 to {@code end}, which spares it growing there in steps.
     */
    public void declare(long end) {
        declaredPages = (end >>> PAGE_SHIFT) + MARGIN;
        if (declaredPages <= SMALL) {
            resize(firstPage(), Math.max(endPage(), declaredPages));
        }
    }

    /** The window. A store that needs new memory may replace it. */
    public long[] window() {
        return window;
    }

    /** The address of the window's first byte. */
    public long windowStart() {
        return start;
    }

    public boolean inWindow(long address) {
        return (address - start) >>> 3 < window.length;
    }

    /** Reads 1, 2, 4 or 8 bytes at any alignment, zero-extended. */
    public long load(long address, int size) {
        int offset = (int) address & 7;
        if (offset + size > 8) {
            return loadAcrossWords(address, size);
        }
        return (word(address) >>> shift(offset, size)) & mask(size);
    }

    private long loadAcrossWords(long address, int size) {
        int bits = ((int) address & 7) * 8;
        long first = word(address);
        long second = word(address + 8);
        return bigEndian
                ? ((first << bits) | (second >>> -bits)) >>> (64 - 8 * size)
                : ((first >>> bits) | (second << -bits)) & mask(size);
    }

    /** The aligned word around an address. */
    private long word(long address) {
        long index = (address - start) >>> 3;
        if (index < window.length) {
            return window[(int) index];
        }
        long[] page = pages.get(address >> PAGE_SHIFT);
        return page == null ? 0 : page[(int) (address >>> 3) & (PAGE_WORDS - 1)];
    }

    /**
     * Writes the low 1, 2, 4 or 8 bytes at any alignment. Gives false, and writes nothing, if that passes the limit.
     */
    public boolean store(long address, int size, long value) {
        if (!isAllocated(address, size) && !(allocate(address) && allocate(address + size - 1))) {
            return false;
        }
        overwrite(address, size, value);
        return true;
    }

    /** Copies bytes in, as a loader does. Gives false if that passes the limit. */
    public boolean store(long address, byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            if (bytes[i] != 0 || isAllocated(address + i, 1)) {
                if (!store(address + i, 1, bytes[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a store would need no new memory. */
    public boolean isAllocated(long address, int size) {
        return isAllocated(address) && (((int) address & 7) + size <= 8 || isAllocated(address + 8));
    }

    private boolean isAllocated(long address) {
        return inWindow(address) || pages.get(address >> PAGE_SHIFT) != null;
    }

    /** Stores into memory that {@linkplain #isAllocated is allocated}. */
    public void overwrite(long address, int size, long value) {
        int offset = (int) address & 7;
        int over = (offset + size - 8) * 8;
        if (over <= 0) {
            replaceBits(address, mask(size) << shift(offset, size), value << shift(offset, size));
        } else if (bigEndian) {
            replaceBits(address, mask(size) >>> over, value >>> over);
            replaceBits(address + 8, -1L << -over, value << -over);
        } else {
            replaceBits(address, -1L << (8 * offset), value << (8 * offset));
            replaceBits(address + 8, -1L >>> -over, value >>> -(8 * offset));
        }
    }

    private void replaceBits(long address, long mask, long bits) {
        long[] words = window;
        long index = (address - start) >>> 3;
        if (index >= words.length) {
            words = Objects.requireNonNull(pages.get(address >> PAGE_SHIFT));
            index = (address >>> 3) & (PAGE_WORDS - 1);
        }
        words[(int) index] = (words[(int) index] & ~mask) | (bits & mask);
    }

    private int shift(int offset, int size) {
        return 8 * (bigEndian ? 8 - size - offset : offset);
    }

    private static long mask(int size) {
        return -1L >>> (64 - 8 * size);
    }

    private boolean allocate(long address) {
        if (isAllocated(address)) {
            return true;
        }
        long page = address >> PAGE_SHIFT;
        if (isGrowth(page)) {
            growTo(page);
        }
        if (inWindow(address)) {
            return true;
        }
        if (windowPages() + pages.size() >= maxPages) {
            return false;
        }
        pages.add(page, new long[PAGE_WORDS]);
        if (Integer.bitCount(pages.size()) == 1 && pages.size() >= REACH) {
            absorbDensePages();
        }
        return true;
    }

    private boolean isGrowth(long page) {
        return page >= firstPage() - REACH && page < Math.max(endPage() + REACH, SMALL);
    }

    /** Growing fourfold keeps the copying small beside the stores that filled the window. */
    private void growTo(long page) {
        if (page < firstPage()) {
            resize(Math.min(page - MARGIN, widened(firstPage())), endPage());
        } else if (page >= declaredPages || !resize(firstPage(), declaredPages)) {
            resize(firstPage(), Math.max(page + MARGIN, widened(endPage())));
        }
    }

    private static long widened(long edge) {
        return edge * (Math.abs(edge) < 16 * SMALL ? 4 : 2);
    }

    /** Extends the window over as many of the pages above it as lie densely enough. */
    private void absorbDensePages() {
        long[] numbers = new long[pages.size()];
        int[] count = {0};
        pages.forEach((number, _) -> numbers[count[0]++] = number);
        Arrays.sort(numbers);
        long end = endPage();
        long used = 0;
        for (long number : numbers) {
            if (number >= endPage() && ++used * SPARSEST > number - endPage()) {
                end = number + 1;
            }
        }
        if (numbers[numbers.length / 2] < declaredPages && numbers.length > declaredPages / (SPARSEST * SPARSEST)) {
            end = Math.max(end, declaredPages);
        }
        if (end > endPage()) {
            resize(firstPage(), end);
        }
    }

    /** The window's unused part counts against the limit, so it gets half of it at most; pages can have the rest. */
    private boolean resize(long first, long end) {
        if (end - first > Math.min(maxPages / 2, LARGEST_WINDOW) || end - first + pages.size() > maxPages) {
            return false;
        }
        long[] words = new long[(int) (end - first) * PAGE_WORDS];
        System.arraycopy(window, 0, words, (int) (firstPage() - first) * PAGE_WORDS, window.length);
        PageTable outside = new PageTable();
        pages.forEach((number, page) -> {
            if (number >= first && number < end) {
                System.arraycopy(page, 0, words, (int) (number - first) * PAGE_WORDS, PAGE_WORDS);
            } else {
                outside.add(number, page);
            }
        });
        window = words;
        start = first << PAGE_SHIFT;
        pages = outside;
        return true;
    }

    private long firstPage() {
        return start >> PAGE_SHIFT;
    }

    private long endPage() {
        return firstPage() + windowPages();
    }

    private int windowPages() {
        return window.length / PAGE_WORDS;
    }

    MemoryImage snapshot() {
        latestImage = MemoryImage.of(window, firstPage(), pages, latestImage);
        return latestImage;
    }

    void restore(MemoryImage image) {
        window = image.window(window);
        start = image.firstPage() << PAGE_SHIFT;
        pages = image.pages();
        latestImage = image;
    }
}
