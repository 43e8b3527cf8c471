package lectern.course.grade;

/**
 * Has the memory of finished runs collected. Left to itself, Java's serial collector would rather grow the heap: seven
 * submissions that filled their 64 MiB in ten cases each took it to 3 GiB.
 */
final class Sweeper {
    private static final long SLACK_BYTES = 256 << 20;

    private long afterLastSweep = used();

    /** Waiting for the heap to double keeps the cost in proportion, however much of it is alive. */
    synchronized void sweepIfDue() {
        if (used() > 2 * afterLastSweep + SLACK_BYTES) {
            System.gc();
            afterLastSweep = used();
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
