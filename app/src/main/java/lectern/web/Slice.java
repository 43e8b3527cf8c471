package lectern.web;

import java.time.Duration;
import lectern.debug.Session;

/** The time that one request may spend running a program. From then until it is closed, it interrupts the session. */
final class Slice implements AutoCloseable {
    /** A move that starts just after an interrupt would miss it, so it is repeated. */
    private static final Duration REPEAT = Duration.ofMillis(2);

    private final Session session;
    private final Thread timer;
    private volatile boolean isOver;
    private boolean isClosed;

    Slice(Session session, Duration length) {
        this.session = session;
        this.timer = Thread.ofVirtual().start(() -> time(length));
    }

    private void time(Duration length) {
        try {
            for (Duration wait = length; ; wait = REPEAT) {
                Thread.sleep(wait);
                interruptUnlessClosed();
            }
        } catch (InterruptedException _) {
            // The slice has been closed.
        }
    }

    private synchronized void interruptUnlessClosed() {
        if (!isClosed) {
            isOver = true;
            session.interrupt();
        }
    }

    boolean isOver() {
        return isOver;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        timer.interrupt();
    }
}
