package lectern.course.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lectern.machine.Trial.Answer;

/** A process of the other side, under watch. Closing it ends it and all that it started, and so does Ctrl-C. */
final class Child implements AutoCloseable {
    /** More than this on standard output is a flood. */
    static final int MAX_OUTPUT_BYTES = 8 << 20;

    /** Standard error is where traces go, so any amount is allowed; this much is kept. */
    private static final int KEPT_ERROR_BYTES = 64 << 10;

    private static final long POLL_MILLIS = 20;

    /** How long to wait for a stream that a process outside the child's group may be holding open. */
    private static final long DRAIN_MILLIS = 2_000;

    private static final Executor READERS =
            Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory());
    private static final Set<Child> LIVING = new HashSet<>();
    private static boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Child::endAll));
    }

    private final Process process;
    private final Capture output;
    private final Capture errors;

    private Child(Process process) {
        this.process = process;
        output = new Capture(process.getInputStream(), MAX_OUTPUT_BYTES);
        errors = new Capture(process.getErrorStream(), KEPT_ERROR_BYTES);
        READERS.execute(output);
        READERS.execute(errors);
    }

    static Child start(ProcessBuilder command) throws IOException, InterruptedException {
        Child child = new Child(
                command.command(ProcessGroups.leading(command.command())).start());
        synchronized (LIVING) {
            LIVING.add(child);
            if (shuttingDown) {
                child.close();
            }
        }
        holdIfShuttingDown();
        return child;
    }

    private static void endAll() {
        synchronized (LIVING) {
            shuttingDown = true;
            List.copyOf(LIVING).forEach(Child::close);
        }
    }

    /** A child that Ctrl-C has ended must not become a finding, so the thread waits here for the JVM to go. */
    static void holdIfShuttingDown() throws InterruptedException {
        synchronized (LIVING) {
            while (shuttingDown) {
                LIVING.wait();
            }
        }
    }

    /** Waits for the process to end by itself, and ends it otherwise. */
    Outcome finish(Patience.Limits limits) throws InterruptedException {
        return collect(watch(() -> process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS), limits));
    }

    /** Sends text to a process that stays, and waits for a line in reply. Without one, the process is ended. */
    Outcome ask(String request, Patience.Limits limits) throws InterruptedException {
        try {
            process.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
            process.getOutputStream().flush();
        } catch (IOException _) {
            // The process has gone, which the missing reply shows.
        }
        Outcome.End end = watch(() -> output.await(true, POLL_MILLIS), limits);
        String reply = output.take();
        if (end == Outcome.End.ANSWERED && reply.endsWith("\n")) {
            return new Outcome(end, new Answer(reply, errors.take(), 0));
        }
        return collect(end == Outcome.End.ANSWERED ? Outcome.End.DIED : end);
    }

    private interface Wait {
        /** Waits a little, and gives whether the wait is over. */
        boolean isOver() throws InterruptedException;
    }

    private Outcome.End watch(Wait wait, Patience.Limits limits) throws InterruptedException {
        long start = System.nanoTime();
        long lastActive = start;
        long activity = -1;
        long busyAtFirst = -1;
        while (!wait.isOver()) {
            if (output.overflowed()) {
                return Outcome.End.FLOODED;
            }
            long now = System.nanoTime();
            if (now - start > limits.inAll()) {
                return Outcome.End.HUNG;
            }
            // Listing descendants reads the whole process table, which a run of the usual length need not pay for.
            if (now - start > limits.usual()) {
                long busy = processorNanos();
                busyAtFirst = busyAtFirst < 0 ? busy : busyAtFirst;
                long latest = busy + output.total() + errors.total();
                lastActive = latest == activity ? lastActive : now;
                activity = latest;
                if (busy - busyAtFirst > limits.busy() || now - lastActive > limits.idle()) {
                    return Outcome.End.HUNG;
                }
            }
        }
        return Outcome.End.ANSWERED;
    }

    private long processorNanos() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToLong(handle ->
                        handle.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
                .sum();
    }

    private Outcome collect(Outcome.End end) throws InterruptedException {
        close();
        int status = process.waitFor();
        var _ = output.await(false, DRAIN_MILLIS);
        var _ = errors.await(false, DRAIN_MILLIS);
        holdIfShuttingDown();
        return new Outcome(
                output.overflowed() ? Outcome.End.FLOODED : end, new Answer(output.take(), errors.take(), status));
    }

    @Override
    public void close() {
        synchronized (LIVING) {
            if (!LIVING.remove(this)) {
                return;
            }
        }
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        ProcessGroups.end(process);
        // Unlike the process's own method, the handle's leaves the streams open, so that no output is lost.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
