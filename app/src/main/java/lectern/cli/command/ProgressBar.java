package lectern.cli.command;

/**
 * One line on standard error that shows how far a long job is. It appears only on a terminal, and any thread may move
 * it.
 */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

    private final Terminal terminal;
    private final String what;
    private final long total;
    private long done;
    private long lastDrawn = System.nanoTime();

    /** {@code what} is the plural of the thing counted. */
    public ProgressBar(Terminal terminal, String what, long total) {
        this.terminal = terminal;
        this.what = what;
        this.total = total;
    }

    public synchronized void advance(long count) {
        done += count;
        if (terminal.errIsTerminal() && System.nanoTime() - lastDrawn >= NANOS_BETWEEN_DRAWS) {
            lastDrawn = System.nanoTime();
            int filled = (int) (WIDTH * Math.min(1.0, (double) done / total));
            terminal.tell("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total + " "
                    + what);
        }
    }

    @Override
    public synchronized void close() {
        if (terminal.errIsTerminal()) {
            terminal.tell("\r\033[K");
        }
    }
}
