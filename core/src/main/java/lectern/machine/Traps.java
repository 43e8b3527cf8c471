package lectern.machine;

import java.util.Set;

/**
 * Where a run stops early, at nearly full speed. Traps are tested after every step, the last allowed one too, and never
 * before the first, so a run that starts on a breakpoint leaves it. The end of the program wins over a trap.
 *
 * @param breakpoints stop when one of these is the address of a next instruction
 * @param writes stop when the step wrote one of these, even with the value that it had; never the program counter
 * @param belowDepth stop when the step was a return that left fewer frames than this; 0 for never
 */
public record Traps(Set<Long> breakpoints, Set<Location> writes, int belowDepth) {
    public static final Traps NONE = new Traps(Set.of(), Set.of(), 0);

    /** If one step sets off several, the first of these is reported. */
    public enum Kind {
        WRITE,
        RETURN,
        BREAKPOINT
    }

    public boolean isEmpty() {
        return breakpoints.isEmpty() && writes.isEmpty() && belowDepth == 0;
    }
}
