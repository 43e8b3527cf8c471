package lectern.engine;

import org.jspecify.annotations.Nullable;

/**
 * 2^64 bytes, all zero at first. They are kept as 64-bit words, so that an aligned access is one array access in either
 * byte order. The {@link Layout} decides which array holds which.
 */
public final class Memory {
    /** How many windows there are. */
    public static final int WINDOWS = 4;

    static final int PAGE_SHIFT = 12;
    static final int PAGE_WORDS = 1 << (PAGE_SHIFT - 3);

    private final boolean bigEndian;
    private final Layout layout;
    private final Window[] windows;
    private long loadedEnd;
    private @Nullable MemoryImage latestImage;

    public Memory(boolean bigEndian, long maxBytes) {
        this.bigEndian = bigEndian;
        layout = new Layout(maxBytes);
        windows = layout.windows;
    }

    /**
     * Says, before any store, that the program means to use the addresses from 0 to {@code end}, which spares it
     * growing there in steps.
     */
    public void declare(long end) {
        layout.declare(end);
    }

    public Window window(int slot) {
        return windows[slot];
    }

    /** The slot of the window that holds an address, or -1. */
    public int windowOf(long address) {
        for (int slot = 0; slot < WINDOWS; slot++) {
            if (windows[slot].contains(address)) {
                return slot;
            }
        }
        return -1;
    }

    /** A number that changes whenever a window moves or grows. */
    public int layoutVersion() {
        return layout.version;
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
        for (Window window : windows) {
            long index = (address - window.start) >>> 3;
            if (index < window.words.length) {
                return window.words[(int) index];
            }
        }
        long[] page = layout.pages.get(address >> PAGE_SHIFT);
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
        loadedEnd = length > 0 ? Math.max(loadedEnd, address + length) : loadedEnd;
        for (int i = 0; i < length; i++) {
            if (bytes[i] != 0 || isAllocated(address + i, 1)) {
                if (!store(address + i, 1, bytes[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The end of the bytes that a loader copied in. */
    public long loadedEnd() {
        return loadedEnd;
    }

    /** Whether a store would need no new memory. */
    public boolean isAllocated(long address, int size) {
        return isAllocated(address) && (((int) address & 7) + size <= 8 || isAllocated(address + 8));
    }

    private boolean isAllocated(long address) {
        return windowOf(address) >= 0 || layout.pages.get(address >> PAGE_SHIFT) != null;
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
        int slot = windowOf(address);
        long[] words = slot >= 0 ? windows[slot].words : layout.pages.require(address >> PAGE_SHIFT);
        long index = slot >= 0 ? (address - windows[slot].start) >>> 3 : (address >>> 3) & (PAGE_WORDS - 1);
        words[(int) index] = (words[(int) index] & ~mask) | (bits & mask);
    }

    private int shift(int offset, int size) {
        return 8 * (bigEndian ? 8 - size - offset : offset);
    }

    private static long mask(int size) {
        return -1L >>> (64 - 8 * size);
    }

    private boolean allocate(long address) {
        return isAllocated(address) || layout.allocate(address >> PAGE_SHIFT);
    }

    MemoryImage snapshot() {
        latestImage = new MemoryImage(layout, latestImage);
        return latestImage;
    }

    void restore(MemoryImage image) {
        image.copyTo(layout);
        latestImage = image;
    }
}
