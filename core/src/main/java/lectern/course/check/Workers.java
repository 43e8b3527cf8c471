package lectern.course.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** One thread for each processor. Results come back in the order of the tasks, whichever ends first. */
final class Workers implements AutoCloseable {
    private static final int MAX_THREADS = 8;

    private final int count = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    private final ExecutorService threads = Executors.newFixedThreadPool(count);

    int count() {
        return count;
    }

    <T> List<T> all(List<? extends Callable<T>> tasks) {
        List<T> results = new ArrayList<>();
        try {
            for (Future<T> future : threads.invokeAll(tasks)) {
                results.add(future.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
        return results;
    }

    @Override
    public void close() {
        threads.close();
    }
}
