package lectern.engine;

import static lectern.engine.Memory.PAGE_SHIFT;
import static lectern.engine.Memory.PAGE_WORDS;

import java.util.Arrays;

/**
 * Decides where the words of a {@link Memory} are kept. Programs use a few dense stretches: code and data above address
 * 0 with the stack just below it, and perhaps a heap far away. Each gets a {@link Window} that grows with it, and
 * whatever is left gets a page of its own. Addresses are read as signed, which makes the first stretch contiguous.
 *
 * <p>The layout depends only on the stores made, so every engine reaches the memory limit at the same step.
 */
final class Layout {
    /** The pages that a window starts with on either side. */
    private static final int MARGIN = 4;

    /** A store this many pages from a window's edge, or fewer, is taken for a stack or a heap that is growing. */
    private static final int REACH = 16;

    /** This many pages cost too little to be worth avoiding. */
    private static final int SMALL = 512;

    /** A window may take in scattered pages as long as at least one in this many is used. */
    private static final int SPARSEST = 16;

    private static final int LARGEST_WINDOW = Integer.MAX_VALUE / PAGE_WORDS / 2;
    private static final long PAGES_OF_ONE_SIGN = 1L << (63 - PAGE_SHIFT);

    final Window[] windows = new Window[Memory.WINDOWS];
    PageTable pages = new PageTable();

    /** Counts the changes to the windows. */
    int version;

    private final long maxPages;
    private long declaredPages;

    Layout(long maxBytes) {
        maxPages = maxBytes >> PAGE_SHIFT;
        for (int i = 0; i < windows.length; i++) {
            windows[i] = new Window();
        }
    }

    void declare(long end) {
        declaredPages = (end >>> PAGE_SHIFT) + MARGIN;
        extend(windows[0], -MARGIN, declaredPages <= SMALL ? declaredPages : MARGIN);
    }

    /** Makes room for a page that has none. Gives false if that passes the limit. */
    boolean allocate(long page) {
        if (page >= SMALL && page < declaredPages && extend(windows[0], 0, declaredPages)) {
            return true;
        }
        for (Window window : windows) {
            if (isGrowth(window, page) && growTo(window, page)) {
                return true;
            }
        }
        for (Window window : windows) {
            if (window.isEmpty()) {
                window.anchor = page;
                if (extend(window, page - MARGIN, page + MARGIN)) {
                    return true;
                }
            }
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

    private static boolean isGrowth(Window window, long page) {
        return !window.isEmpty()
                && ((page >= window.firstPage() - REACH && page < window.endPage() + REACH)
                        || Math.abs(page - window.anchor) < SMALL);
    }

    /**
     * Near the limit a window takes all that it still may at once. Creeping there would copy it for every few pages.
     */
    private boolean growTo(Window window, long page) {
        long room = Math.min(maxPages / 2 - windowPages(), LARGEST_WINDOW - window.pages());
        if (page < window.firstPage()) {
            long first = Math.max(widened(window, window.firstPage()), window.firstPage() - room);
            return extend(window, Math.min(page - MARGIN, first), window.endPage());
        }
        long end = Math.min(widened(window, window.endPage()), window.endPage() + room);
        return extend(window, window.firstPage(), Math.max(page + MARGIN, end));
    }

    /** Growing fourfold keeps the copying small beside the stores that filled the window. */
    private static long widened(Window window, long edge) {
        long side = edge - window.anchor;
        return window.anchor + side * (Math.abs(side) < 16 * SMALL ? 4 : 2);
    }

    /** Extends each window over as many of the pages on either side as lie densely enough. */
    private void absorbDensePages() {
        long[] numbers = pages.numbers();
        Arrays.sort(numbers);
        for (Window window : windows) {
            long first = window.firstPage();
            long end = window.endPage();
            int above = -Arrays.binarySearch(numbers, end - 1) - 1;
            if (window.isEmpty() || above < 0) {
                continue;
            }
            // The margin spares a table that is filled at random from doubling for the sake of its last few pages.
            for (int i = above; i < numbers.length; i++) {
                if ((i - above + 1L) * SPARSEST > numbers[i] - window.endPage()) {
                    end = numbers[i] + 8 * SPARSEST;
                }
            }
            for (int i = above - 1; i >= 0; i--) {
                if ((long) (above - i) * SPARSEST > window.firstPage() - numbers[i]) {
                    first = numbers[i] - 8 * SPARSEST;
                }
            }
            if (end - first > window.pages()) {
                extend(window, first, end);
            }
        }
    }

    /** Makes a window cover these pages too, joining it with any other window that they touch. */
    private boolean extend(Window window, long fromPage, long toPage) {
        long first = Math.max(fromPage, -PAGES_OF_ONE_SIGN);
        long end = Math.min(toPage, PAGES_OF_ONE_SIGN);
        if (!window.isEmpty()) {
            first = Math.min(first, window.firstPage());
            end = Math.max(end, window.endPage());
        }
        long elsewhere = 0;
        for (Window other : windows) {
            if (overlaps(other, first, end)) {
                first = Math.min(first, other.firstPage());
                end = Math.max(end, other.endPage());
            } else {
                elsewhere += other.pages();
            }
        }
        // The windows' unused parts count against the limit, so they get half of it at most; pages can have the rest.
        long total = end - first + elsewhere;
        if (end - first > LARGEST_WINDOW || total > maxPages / 2 || total + pages.size() > maxPages) {
            return false;
        }
        gather(window, first, end);
        return true;
    }

    private static boolean overlaps(Window window, long first, long end) {
        return !window.isEmpty() && window.firstPage() < end && window.endPage() > first;
    }

    /** Moves all that lies in these pages into one array, which goes to the earliest of the windows involved. */
    private void gather(Window window, long first, long end) {
        long[] words = new long[(int) (end - first) * PAGE_WORDS];
        Window heir = window;
        for (int i = windows.length - 1; i >= 0; i--) {
            Window part = windows[i];
            if (overlaps(part, first, end)) {
                System.arraycopy(
                        part.words, 0, words, (int) (part.firstPage() - first) * PAGE_WORDS, part.words.length);
                part.close();
                heir = part;
            }
        }
        heir.words = words;
        heir.start = first << PAGE_SHIFT;
        PageTable outside = new PageTable();
        for (long number : pages.numbers()) {
            if (number >= first && number < end) {
                System.arraycopy(pages.require(number), 0, words, (int) (number - first) * PAGE_WORDS, PAGE_WORDS);
            } else {
                outside.add(number, pages.require(number));
            }
        }
        pages = outside;
        version++;
    }

    private long windowPages() {
        long total = 0;
        for (Window window : windows) {
            total += window.pages();
        }
        return total;
    }
}
