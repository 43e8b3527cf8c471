package lectern.engine.jit;

import java.util.Objects;
import lectern.engine.State;
import org.jspecify.annotations.Nullable;

/**
 * Passes control from region to region. All that is rare is left to the caller, so that HotSpot compiles this loop
 * quickly, and once.
 */
final class Dispatcher {
    /** The site at which control goes on after {@link #run}. */
    Site site;

    /** The region that was last left. */
    @Nullable
    Region left;

    private final State state;
    private final Sites sites;
    private int exitsUntilSample = Handovers.INTERVAL;

    Dispatcher(State state, Sites sites) {
        this.state = state;
        this.sites = sites;
        site = sites.at(state.pc());
    }

    /** Whether the site has code that is sure to stop by the step {@code end}. */
    boolean canEnter(Site at, long end) {
        return at.region != null && at.region.size <= end - state.steps;
    }

    /** Runs until a guard fails, a sample is due, or the next site cannot be entered. Gives the last exit taken. */
    Exit run(Site start, long end) {
        Site next = start;
        Region region;
        Exit exit;
        do {
            region = Objects.requireNonNull(next.region);
            int budget = (int) Math.min(end - state.steps - region.size, region.nextBudget());
            long outcome = region.code.run(next.entry, budget);
            exit = region.exits[(int) outcome];
            long steps = budget - (outcome >> 32) + exit.steps;
            state.steps += steps;
            region.steps += steps;
            next = exit.kind == Exit.Kind.COMPUTED ? sites.at(state.pc()) : exit.site;
        } while (--exitsUntilSample > 0 && exit.kind != Exit.Kind.GUARD && canEnter(next, end));
        site = next;
        left = region;
        return exit;
    }

    /** Whether the last exit is one of those that are looked at. */
    boolean takeSample() {
        if (exitsUntilSample > 0) {
            return false;
        }
        exitsUntilSample = Handovers.INTERVAL;
        return true;
    }
}
