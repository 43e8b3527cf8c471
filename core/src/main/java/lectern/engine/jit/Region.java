package lectern.engine.jit;

import java.util.Map;
import lectern.machine.Traps;

/** Some instructions, compiled into one JVM method. */
final class Region {
    private static final int SHORT_BUDGET = 100;

    /** A power of two. It is also how often a new region is entered with the short one. */
    private static final int LONG_BUDGET = 1 << 13;

    final Code code;

    /** The sites where the code can be entered, each with its key. */
    final Map<Site, Integer> entries;

    final Exit[] exits;
    final Assumptions assumptions;

    /** The number of instructions, which is the most that the code can take beyond its budget. */
    final int size;

    /** The traps that the code was written for. Other traps may allow it, but with needless ways out. */
    final Traps traps;

    final Tier tier;

    /** How many steps the code has taken. */
    long steps;

    private long timesEntered;

    Region(Code code, Map<Site, Integer> entries, Exit[] exits, Assumptions assumptions, Traps traps, Tier tier) {
        this.tier = tier;
        this.traps = traps;
        this.code = code;
        this.entries = entries;
        this.exits = exits;
        this.assumptions = assumptions;
        this.size = assumptions.instructions().size();
    }

    /**
     * A new region gets a short budget. HotSpot then compiles it as a method that is called often. Otherwise it would
     * compile the loop that happens to be running, then each other loop, and then the method.
     */
    long nextBudget() {
        return SHORT_BUDGET + Math.min(timesEntered++ & -LONG_BUDGET, LONG_BUDGET);
    }

    /** Sees to it that the code is never entered again. */
    void abandon() {
        for (Site site : entries.keySet()) {
            if (equals(site.region)) {
                site.region = null;
                site.heat = 0;
            }
        }
    }

    /** Whether no site leads here any more. */
    boolean isOrphan() {
        for (Site site : entries.keySet()) {
            if (equals(site.region)) {
                return false;
            }
        }
        return true;
    }
}
