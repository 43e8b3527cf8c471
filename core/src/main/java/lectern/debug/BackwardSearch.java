package lectern.debug;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import lectern.machine.Stop;
import lectern.machine.Traps;

/**
 * Finds the latest step at which something happened, although a machine only runs forwards. The stretches between
 * checkpoints are replayed with traps, the latest stretch first, and the last hit in a stretch is the answer.
 *
 * <p>A rare event is passed at full speed. A frequent one would stop the machine millions of times in one stretch, so
 * after a number of hits the search leaps ahead and looks at the rest of the stretch from its end.
 */
final class BackwardSearch<T> {
    /** The hits after which leaping ahead is cheaper than going on. */
    static final int MANY_HITS = 20_000;

    /** What is looked for. */
    interface Probe<T> {
        /** The timeline has leapt to another step. */
        default void leapt() {}

        /** What the step just taken amounts to. Only steps that are trapped or edited are sure to be offered. */
        Optional<T> examine(Stop stop);
    }

    /** What was found after that many steps. */
    record Hit<T>(long step, T what) {}

    private final Timeline timeline;
    private final Traps traps;
    private final Probe<T> probe;
    private final BooleanSupplier interrupted;

    BackwardSearch(Timeline timeline, Traps traps, Probe<T> probe, BooleanSupplier interrupted) {
        this.timeline = timeline;
        this.traps = traps;
        this.probe = probe;
        this.interrupted = interrupted;
    }

    /** The last hit from step 1 to the present. It leaves the timeline anywhere, and means nothing if interrupted. */
    Optional<Hit<T>> find() {
        Optional<Hit<T>> hit = Optional.empty();
        for (long end = timeline.now(); end > 0 && hit.isEmpty() && !interrupted.getAsBoolean(); ) {
            long start = timeline.checkpoints().atOrBefore(end - 1).step();
            hit = lastHit(start, end, true);
            end = start;
        }
        return hit;
    }

    /** The last hit after {@code start}, up to {@code end}. */
    private Optional<Hit<T>> lastHit(long start, long end, boolean mayGoOnToEnd) {
        timeline.seek(start, interrupted);
        timeline.setTraps(traps);
        probe.leapt();
        Optional<Hit<T>> hit = Optional.empty();
        int hits = 0;
        while (timeline.now() < end && timeline.ending().isEmpty() && !interrupted.getAsBoolean()) {
            Optional<T> found = probe.examine(timeline.advance(end));
            if (found.isPresent()) {
                hit = Optional.of(new Hit<>(timeline.now(), found.get()));
                if (++hits >= MANY_HITS && end - timeline.now() > MANY_HITS) {
                    Optional<Hit<T>> later = lastHitFromTheEnd(timeline.now(), end, mayGoOnToEnd);
                    return later.isPresent() ? later : hit;
                }
            }
        }
        return hit;
    }

    /** Frequent hits usually go on to the very end. Where they do not, halving finds the step at which they cease. */
    private Optional<Hit<T>> lastHitFromTheEnd(long start, long end, boolean mayGoOnToEnd) {
        long split = mayGoOnToEnd ? end - MANY_HITS : start + (end - start) / 2;
        Optional<Hit<T>> hit = lastHit(split, end, false);
        return hit.isPresent() ? hit : lastHit(start, split, false);
    }
}
