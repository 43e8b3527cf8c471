package lectern.engine;

import static lectern.engine.Memory.PAGE_SHIFT;
import static lectern.engine.Memory.PAGE_WORDS;

/** A flat array that compiled code indexes directly, such as a stretch of {@link Memory}. It may be empty. */
public final class Window {
    private static final long[] NO_WORDS = {};

    /** A store that needs new memory may replace the array. */
    public long[] words = NO_WORDS;

    /** The address of the first byte. */
    public long start;

    /** The page around which the window was opened. Each side grows in proportion to its distance from there. */
    long anchor;

    public boolean contains(long address) {
        return (address - start) >>> 3 < words.length;
    }

    boolean isEmpty() {
        return words.length == 0;
    }

    void close() {
        words = NO_WORDS;
    }

    long firstPage() {
        return start >> PAGE_SHIFT;
    }

    long endPage() {
        return firstPage() + pages();
    }

    int pages() {
        return words.length / PAGE_WORDS;
    }
}
