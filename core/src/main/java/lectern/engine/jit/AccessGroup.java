package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.LESS_UNSIGNED;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SUBTRACT;

import java.util.ArrayList;
import java.util.List;

/**
 * The accesses of one block at constant offsets from one base, as all those to a stack frame are. One set of guards, at
 * the first of them, serves all. Words are counted from the one that the first access goes to.
 */
final class AccessGroup {
    /** How far an access may lie from the first one, in bytes. */
    private static final int SPREAD = (Fence.REACH / 2 - 2) * 8;

    final int window;
    final Node base;
    final long firstOffset;

    /** The guards make sure that the first address is a multiple of this. */
    final int alignment;

    /** The index in the window of word 0. */
    final Node index;

    private final Nodes nodes;
    private final Exit exit;
    private int lowest;
    private int highest;
    private int lowestStored = Integer.MAX_VALUE;
    private int highestStored = Integer.MIN_VALUE;

    AccessGroup(Nodes nodes, int window, Node base, long offset, int alignment, Exit exit) {
        this.nodes = nodes;
        this.window = window;
        this.base = base;
        this.firstOffset = offset;
        this.alignment = alignment;
        this.exit = exit;
        Node position = positionOf(offset);
        Node word = nodes.of(SHIFT_RIGHT, position, 3);
        // Rotating instead of shifting makes the index of a misaligned word huge, which saves a guard.
        index = alignment == 8 ? nodes.of(OR, word, nodes.of(SHIFT_LEFT, position, 61)) : word;
    }

    /** How far the address at an offset lies from the start of the window. */
    Node positionOf(long offset) {
        return nodes.of(SUBTRACT, nodes.of(ADD, base, offset), nodes.windowStart(window));
    }

    boolean admits(Node otherBase, long offset, int otherAlignment) {
        long distance = offset - firstOffset;
        return base.equals(otherBase)
                && distance >= -SPREAD
                && distance <= SPREAD
                && otherAlignment <= alignment
                && distance % otherAlignment == 0;
    }

    /** Widens the guards to an access that stays within its word, or to one that may reach into the next. */
    void add(Site site, long offset, boolean reachesOver, boolean needsFence) {
        int distance = (int) (offset - firstOffset);
        int low = Math.floorDiv(distance, 8);
        int high = (alignment == 8 ? low : Math.ceilDiv(distance, 8)) + (reachesOver ? 1 : 0);
        lowest = Math.min(lowest, low);
        highest = Math.max(highest, high);
        if (needsFence) {
            lowestStored = Math.min(lowestStored, low);
            highestStored = Math.max(highestStored, high);
        }
        exit.accesses.add(site);
    }

    List<Step> guards() {
        List<Step> guards = new ArrayList<>();
        Node aligned = nodes.not(nodes.of(AND, nodes.of(ADD, base, firstOffset), alignment - 1));
        if (alignment < 8 && !aligned.is(1)) {
            guards.add(new Step.Guard(aligned, exit));
        }
        Node first = nodes.of(ADD, index, lowest);
        Node limit = nodes.of(SUBTRACT, nodes.leaf(Node.Kind.WINDOW_WORDS, window), highest - lowest);
        guards.add(new Step.Guard(nodes.of(first.bits < 0 ? LESS_UNSIGNED : LESS, first, limit), exit));
        if (lowestStored <= highestStored) {
            guards.add(new Step.Unfenced(window, index, highestStored, highestStored - lowestStored + 1, exit));
        }
        return guards;
    }
}
