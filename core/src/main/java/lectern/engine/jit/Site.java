package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about the instruction at one address. All but its compiled code is a hint, and may be out of date. */
final class Site {
    /** An instruction that has strayed this often gets accesses that work for any address. */
    static final int MAX_STRAYS = 2;

    /** How many targets of one jump are remembered. */
    private static final int MAX_TARGETS = 64;

    /** A place that the instruction was seen to jump to. */
    static final class Target {
        final Site site;
        long count;

        Target(Site site) {
            this.site = site;
        }
    }

    final long pc;

    /** The region that can be entered here, and the key of that entry. */
    @Nullable
    Region region;

    int entry;

    /** The instruction after this one, once control has gone straight on to it. */
    @Nullable
    Site next;

    boolean wasInterpreted;
    boolean followsCall;

    /** Grows as the interpreter comes here, until the site is compiled. */
    int heat;

    /** How often compiling here was of no lasting use. Each time doubles the heat that it takes. */
    int setbacks;

    /** How often a sample found one region handing over to another here. */
    int handovers;

    /** How often a region was made around this site because of that. */
    int takeovers;

    /** The address of the last access, if {@link #hasAccessed}. */
    long address;

    boolean hasAccessed;
    boolean wasMisaligned;

    /** How many loads {@link Links} has looked at here, and how many followed a link. */
    int looks;

    int links;

    /** The last of those links. */
    @Nullable
    Link link;

    /**
     * How often a bet on this instruction, such as on where its accesses go, kept failing, since the windows last
     * changed.
     */
    int strays;

    /** The most frequent first, roughly. */
    List<Target> targets = List.of();

    Site(long pc) {
        this.pc = pc;
    }

    /** Counts jumps to a target. Gives whether that is a new one. */
    boolean jumpedTo(Site site, int times) {
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            if (target.site.pc == site.pc) {
                target.count += times;
                if (i > 0 && target.count > targets.get(i - 1).count) {
                    targets.set(i, targets.set(i - 1, target));
                }
                return false;
            }
        }
        if (targets.isEmpty()) {
            targets = new ArrayList<>(1);
        }
        return targets.size() < MAX_TARGETS && targets.add(new Target(site));
    }
}
