package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;

/** One way out of a region. */
final class Exit {
    /** Why the region is left, and what {@link Exit#site} is then. */
    enum Kind {
        /** The site is next, and lies outside the region. */
        ONWARD,
        /** The site jumped to an address outside the region, which is in the program counter. */
        COMPUTED,
        /** The site is next, and the budget is used up. */
        PAUSE,
        /** The site is next, and is for the interpreter. */
        GUARD
    }

    final Kind kind;
    final Site site;

    /** Steps that were completed but not yet taken from the budget. */
    final int steps;

    /** The instructions that were compiled on the bet that this guard holds, as on where their accesses go. */
    final List<Site> bettors = new ArrayList<>(0);

    /** How often the guard has failed since the step {@link #failingSince}. */
    int failures;

    long failingSince;

    Exit(Kind kind, Site site, int steps) {
        this.kind = kind;
        this.site = site;
        this.steps = steps;
    }
}
