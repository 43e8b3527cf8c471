package lectern.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Threads that run many machines at once, and stay until they are closed. */
public final class Crew implements AutoCloseable {
    private final int size;
    private final ExecutorService threads;

    public Crew(int size) {
        this.size = size;
        threads = Executors.newFixedThreadPool(size);
    }

    /** Has so many threads do the same work, which is to take jobs until none is left. */
    public static void run(long threads, Runnable work) {
        try (Crew crew = new Crew(Math.clamp(threads, 1, Integer.MAX_VALUE))) {
            var _ = crew.all(Collections.nCopies(crew.size, Executors.callable(work)));
        }
    }

    public int size() {
        return size;
    }

    /** Waits for all the tasks. Gives their results in order, whichever ended first, or throws what one threw. */
    public <T> List<T> all(List<? extends Callable<T>> tasks) {
        List<T> results = new ArrayList<>();
        try {
            for (Future<T> future : threads.invokeAll(tasks)) {
                results.add(future.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error; // so that a full heap is told as such
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
        return results;
    }

    @Override
    public void close() {
        threads.close();
    }
}
