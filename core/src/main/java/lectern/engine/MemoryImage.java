package lectern.engine;

import static lectern.engine.Memory.PAGE_WORDS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A frozen copy of a {@link Memory}, page by page. A page that equals its copy in the image before shares that copy.
 * Finding that out by comparing costs a running program nothing, which marking pages on every store would.
 */
final class MemoryImage {
    private static final long[] ZEROS = new long[PAGE_WORDS];
    private static final long PAGE_BYTES = PAGE_WORDS * 8L;

    private final long firstPage;
    private final long[][] windowPages;
    private final PageTable otherPages = new PageTable();

    private MemoryImage(long firstPage, int windowPages) {
        this.firstPage = firstPage;
        this.windowPages = new long[windowPages][];
    }

    static MemoryImage of(long[] window, long firstPage, PageTable pages, @Nullable MemoryImage before) {
        MemoryImage image = new MemoryImage(firstPage, window.length / PAGE_WORDS);
        for (int i = 0; i < image.windowPages.length; i++) {
            image.windowPages[i] = freeze(window, i * PAGE_WORDS, pageOf(before, firstPage + i));
        }
        pages.forEach((number, page) -> image.otherPages.add(number, freeze(page, 0, pageOf(before, number))));
        return image;
    }

    private static long[] freeze(long[] words, int from, long[] before) {
        boolean same = Arrays.equals(words, from, from + PAGE_WORDS, before, 0, PAGE_WORDS);
        return same ? before : Arrays.copyOfRange(words, from, from + PAGE_WORDS);
    }

    private static long[] pageOf(@Nullable MemoryImage image, long number) {
        if (image == null) {
            return ZEROS;
        }
        long index = number - image.firstPage;
        long[] page = index >= 0 && index < image.windowPages.length
                ? image.windowPages[(int) index]
                : image.otherPages.get(number);
        return page == null ? ZEROS : page;
    }

    long firstPage() {
        return firstPage;
    }

    /** The window's content, in the given array if that has the right length. */
    long[] window(long[] reusable) {
        int length = windowPages.length * PAGE_WORDS;
        long[] window = reusable.length == length ? reusable : new long[length];
        for (int i = 0; i < windowPages.length; i++) {
            System.arraycopy(windowPages[i], 0, window, i * PAGE_WORDS, PAGE_WORDS);
        }
        return window;
    }

    /** Fresh copies of the pages outside the window. */
    PageTable pages() {
        PageTable pages = new PageTable();
        otherPages.forEach((number, page) -> pages.add(number, page.clone()));
        return pages;
    }

    @SuppressWarnings("ReferenceEquality") // sharing is a matter of identity
    long bytesBeyond(@Nullable MemoryImage earlier) {
        long[] bytes = {4L * windowPages.length + 32L * otherPages.size()};
        PageTable.Visitor count =
                (number, page) -> bytes[0] += page == ZEROS || page == pageOf(earlier, number) ? 0 : PAGE_BYTES;
        for (int i = 0; i < windowPages.length; i++) {
            count.visit(firstPage + i, windowPages[i]);
        }
        otherPages.forEach(count);
        return bytes[0];
    }
}
