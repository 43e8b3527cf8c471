package lectern.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads that run many machines at once. Each does the same work, which is to take jobs until none is left. */
public final class Crew {
    private Crew() {}

    /** Returns when all the threads have, and throws what one of them threw. */
    public static void run(long threads, Runnable work) {
        try (ExecutorService pool = Executors.newCachedThreadPool()) {
            List<CompletableFuture<Void>> workers = new ArrayList<>();
            for (int i = 0; i < threads; i++) {
                workers.add(CompletableFuture.runAsync(work, pool));
            }
            workers.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error; // so that a full heap is told as such
            }
            throw e;
        }
    }
}
