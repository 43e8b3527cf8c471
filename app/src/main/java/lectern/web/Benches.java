package lectern.web;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;

/** The run of each open page. A page does not say when it closes, so the runs that were left longest are let go. */
final class Benches {
    static final int MAX_RUNS = 8;

    private final SequencedMap<String, Bench> byPage = new LinkedHashMap<>();

    synchronized void replace(String page, Optional<Bench> bench) {
        byPage.remove(page);
        bench.ifPresent(present -> byPage.put(page, present));
        if (byPage.size() > MAX_RUNS) {
            byPage.pollFirstEntry();
        }
    }

    synchronized Bench get(String page) {
        Bench bench = byPage.get(page);
        if (bench == null) {
            throw new Refusal(
                    Refusal.GONE,
                    "Lectern keeps the runs of the last " + MAX_RUNS + " tabs, so this one starts afresh.");
        }
        byPage.putLast(page, bench);
        return bench;
    }
}
