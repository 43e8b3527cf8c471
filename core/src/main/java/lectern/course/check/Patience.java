package lectern.course.check;

import java.time.Duration;
import java.util.Optional;

/**
 * Decides when the other side counts as hung. One fixed limit would be too short for a slow interpreter on a busy
 * computer, or too long to shrink a hang with. So the limits follow the quickest run so far, and count processor time
 * and silence rather than the clock. The first hang is tried again with far more time before it is believed.
 */
final class Patience {
    /** For the first program, before anything is known of the other side's speed. */
    static final Duration AT_FIRST = Duration.ofSeconds(15);

    private static final long LEAST_BUSY_NANOS = 200_000_000;
    private static final long LEAST_IDLE_NANOS = 700_000_000;

    /** A tool that is slow to start is slow to run, so it gets its start-up time again for every so many steps. */
    private static final long STEPS_PER_START = 1_000;

    private static final long MOST_NANOS_PER_STEP = 50_000;
    private static final int TIMES_THE_QUICKEST = 5;
    private static final int TIMES_IDLE_IN_ALL = 10;
    private static final int TIMES_ON_RETRY = 5;
    private static final int MAX_SCALE = TIMES_ON_RETRY * TIMES_ON_RETRY;

    /**
     * Limits for one run, in nanoseconds.
     *
     * @param usual the time after which the next two start to count
     * @param busy processor time
     * @param idle time without output or use of the processor
     */
    record Limits(long usual, long busy, long idle, long inAll) {
        static Limits of(Duration inAll) {
            long nanos = inAll.toNanos();
            return new Limits(nanos, nanos, nanos, nanos);
        }
    }

    /** One run, which can be repeated. */
    interface Attempt {
        Outcome run(Limits limits) throws InterruptedException;
    }

    private final Optional<Duration> fixed;
    private long quickest = Long.MAX_VALUE;
    private long scale = 1;
    private boolean hangsForReal;

    /** With a {@code fixed} time, every run gets just that. */
    Patience(Optional<Duration> fixed) {
        this.fixed = fixed;
    }

    /** Runs a program of so many steps. */
    Outcome run(long steps, Attempt attempt) throws InterruptedException {
        long start = System.nanoTime();
        Outcome outcome = attempt.run(limits(steps, 1));
        if (outcome.end() == Outcome.End.ANSWERED) {
            noteTime(System.nanoTime() - start);
        } else if (outcome.end() == Outcome.End.HUNG && doubtsHangs()) {
            outcome = attempt.run(limits(steps, TIMES_ON_RETRY));
            noteRetry(outcome.end() == Outcome.End.HUNG);
        }
        return outcome;
    }

    /** The time that a process gets to start. */
    Limits forStarting() {
        return Limits.of(fixed.filter(time -> time.compareTo(AT_FIRST) > 0).orElse(AT_FIRST));
    }

    private synchronized Limits limits(long steps, int times) {
        if (!isMeasuring()) {
            return Limits.of(fixed.orElse(AT_FIRST));
        }
        long usual = TIMES_THE_QUICKEST * quickest;
        long running = times * scale * steps * Math.min(quickest / STEPS_PER_START, MOST_NANOS_PER_STEP);
        long busy = times * scale * (LEAST_BUSY_NANOS + usual);
        long idle = times * scale * (LEAST_IDLE_NANOS + usual);
        return new Limits(usual, busy + running, idle, TIMES_IDLE_IN_ALL * (idle + running));
    }

    private synchronized boolean isMeasuring() {
        return fixed.isEmpty() && quickest != Long.MAX_VALUE;
    }

    private synchronized boolean doubtsHangs() {
        return isMeasuring() && !hangsForReal;
    }

    private synchronized void noteTime(long nanos) {
        quickest = Math.min(quickest, nanos);
    }

    private synchronized void noteRetry(boolean hungAgain) {
        if (hungAgain) {
            hangsForReal = true;
        } else {
            scale = Math.min(scale * TIMES_ON_RETRY, MAX_SCALE);
        }
    }
}
