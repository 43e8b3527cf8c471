package lectern.engine;

import static lectern.engine.Memory.PAGE_SHIFT;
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

    private record FrozenWindow(long firstPage, long anchor, long[][] pages) {}

    private final FrozenWindow[] windows = new FrozenWindow[Memory.WINDOWS];
    private final PageTable otherPages = new PageTable();

    MemoryImage(Layout layout, @Nullable MemoryImage before) {
        for (int slot = 0; slot < windows.length; slot++) {
            Window window = layout.windows[slot];
            long[][] pages = new long[window.pages()][];
            for (int i = 0; i < pages.length; i++) {
                pages[i] = freeze(window.words, i * PAGE_WORDS, pageOf(before, window.firstPage() + i));
            }
            windows[slot] = new FrozenWindow(window.firstPage(), window.anchor, pages);
        }
        for (long number : layout.pages.numbers()) {
            otherPages.add(number, freeze(layout.pages.require(number), 0, pageOf(before, number)));
        }
    }

    private static long[] freeze(long[] words, int from, long[] before) {
        boolean same = Arrays.equals(words, from, from + PAGE_WORDS, before, 0, PAGE_WORDS);
        return same ? before : Arrays.copyOfRange(words, from, from + PAGE_WORDS);
    }

    private static long[] pageOf(@Nullable MemoryImage image, long number) {
        if (image == null) {
            return ZEROS;
        }
        for (FrozenWindow window : image.windows) {
            if (number >= window.firstPage && number < window.firstPage + window.pages.length) {
                return window.pages[(int) (number - window.firstPage)];
            }
        }
        long[] page = image.otherPages.get(number);
        return page == null ? ZEROS : page;
    }

    void copyTo(Layout layout) {
        for (int slot = 0; slot < windows.length; slot++) {
            FrozenWindow frozen = windows[slot];
            Window window = layout.windows[slot];
            if (window.pages() != frozen.pages.length || window.firstPage() != frozen.firstPage) {
                window.close(); // so that the old array and the new are never both needed
                window.words = new long[frozen.pages.length * PAGE_WORDS];
                window.start = frozen.firstPage << PAGE_SHIFT;
                layout.version++;
            }
            window.anchor = frozen.anchor;
            for (int i = 0; i < frozen.pages.length; i++) {
                System.arraycopy(frozen.pages[i], 0, window.words, i * PAGE_WORDS, PAGE_WORDS);
            }
        }
        layout.pages = new PageTable();
        for (long number : otherPages.numbers()) {
            layout.pages.add(number, otherPages.require(number).clone());
        }
    }

    long bytesBeyond(@Nullable MemoryImage earlier) {
        long bytes = 0;
        for (FrozenWindow window : windows) {
            for (int i = 0; i < window.pages.length; i++) {
                bytes += 4 + bytesBeyond(window.pages[i], pageOf(earlier, window.firstPage + i));
            }
        }
        for (long number : otherPages.numbers()) {
            bytes += 32 + bytesBeyond(otherPages.require(number), pageOf(earlier, number));
        }
        return bytes;
    }

    @SuppressWarnings("ReferenceEquality") // sharing is a matter of identity
    private static long bytesBeyond(long[] page, long[] earlier) {
        return page == ZEROS || page == earlier ? 0 : PAGE_BYTES;
    }
}
