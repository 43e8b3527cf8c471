package lectern.course.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads one stream of a child as it comes, so that the child never blocks on it. Text has one byte a character. */
final class Capture implements Runnable {
    private final InputStream stream;
    private final int limit;
    private final StringBuilder text = new StringBuilder();
    private long total;
    private boolean overflowed;
    private boolean ended;

    /** What comes after {@code limit} bytes is counted and dropped. */
    Capture(InputStream stream, int limit) {
        this.stream = stream;
        this.limit = limit;
    }

    @Override
    public void run() {
        byte[] buffer = new byte[8192];
        try (stream) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                add(buffer, count);
            }
        } catch (IOException _) {
            // Ending the child closes its streams.
        }
        end();
    }

    private synchronized void add(byte[] buffer, int count) {
        int kept = Math.min(count, limit - text.length());
        text.append(new String(buffer, 0, kept, StandardCharsets.ISO_8859_1));
        total += count;
        overflowed |= kept < count;
        notifyAll();
    }

    private synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized long total() {
        return total;
    }

    synchronized boolean overflowed() {
        return overflowed;
    }

    /** Waits until the stream has ended or, if {@code orLine}, a whole line has come. Gives whether it came to that. */
    synchronized boolean await(boolean orLine, long millis) throws InterruptedException {
        long deadline = System.nanoTime() + millis * 1_000_000;
        while (!ended && !(orLine && text.indexOf("\n") >= 0)) {
            long left = (deadline - System.nanoTime()) / 1_000_000;
            if (left <= 0) {
                return false;
            }
            wait(left);
        }
        return true;
    }

    /** What has come since the last call. */
    synchronized String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }
}
