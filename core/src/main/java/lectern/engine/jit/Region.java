package lectern.engine.jit;

import java.util.List;
import lectern.machine.Traps;

/** Some instructions, compiled into one JVM method. */
final class Region {
    final Code code;

    /** The sites where the code can be entered, by the number of the entry. */
    final List<Site> entries;

    final Exit[] exits;
    final Assumptions assumptions;

    /** The number of instructions, which is the most that the code can take beyond its budget. */
    final int size;

    /** The traps that the code was written for. Other traps may allow it, but with needless ways out. */
    final Traps traps;

    /** How often the code has been entered, up to the point where that no longer matters. */
    int age;

    Region(Code code, List<Site> entries, Exit[] exits, Assumptions assumptions, Traps traps) {
        this.traps = traps;
        this.code = code;
        this.entries = entries;
        this.exits = exits;
        this.assumptions = assumptions;
        this.size = assumptions.instructions().size();
    }

    /** Sees to it that the code is never entered again. */
    void abandon() {
        for (Site site : entries) {
            if (equals(site.region)) {
                site.region = null;
                site.heat = 0;
            }
        }
    }

    /** Whether no site leads here any more. */
    boolean isOrphan() {
        for (Site site : entries) {
            if (equals(site.region)) {
                return false;
            }
        }
        return true;
    }
}
