package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.SHIFT_RIGHT;

import java.util.ArrayList;
import java.util.List;

/**
 * The accesses of one block at constant offsets from one base, as all those to a stack frame are. One set of guards, at
 * the first of them, serves all. Words are counted from the one that the first access goes to.
 */
final class AccessGroup {
    /** How far an access may lie from the first one, in bytes. */
    private static final int SPREAD = (Area.REACH / 2 - 2) * 8;

    final Area area;
    final long firstOffset;

    /** The guards make sure that the first address is a multiple of this. */
    final int alignment;

    /** The index of word 0 in the area. */
    final Node index;

    private final Nodes nodes;
    private final Node base;
    private final Exit exit;
    private int lowest;
    private int highest;
    private int lowestStored = Integer.MAX_VALUE;
    private int highestStored = Integer.MIN_VALUE;

    /** Whether all the accesses were last seen below the fence, or above it. */
    private boolean seenBelow = true;

    private boolean seenAbove = true;
    private boolean seenAtAll;

    AccessGroup(Nodes nodes, Area area, Node base, long offset, int alignment, Exit exit) {
        this.nodes = nodes;
        this.area = area;
        this.base = base;
        this.firstOffset = offset;
        this.alignment = alignment;
        this.exit = exit;
        index = nodes.result(0);
    }

    /** The index in the area of the word at an offset. */
    Node indexAt(long offset) {
        return offset == firstOffset ? index : wordsFrom(area.start, offset);
    }

    private Node wordsFrom(long origin, long offset) {
        return nodes.of(SHIFT_RIGHT, nodes.of(ADD, base, offset - origin), 3);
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
    void add(Site site, long offset, boolean reachesOver, boolean isStore) {
        int distance = (int) (offset - firstOffset);
        int low = Math.floorDiv(distance, 8);
        int high = (alignment == 8 ? low : Math.ceilDiv(distance, 8)) + (reachesOver ? 1 : 0);
        lowest = Math.min(lowest, low);
        highest = Math.max(highest, high);
        if (isStore) {
            lowestStored = Math.min(lowestStored, low);
            highestStored = Math.max(highestStored, high);
        }
        if (site.hasAccessed) {
            seenAtAll = true;
            seenBelow &= site.strays == 0 && area.indexOf(site.address) < area.fenceStart;
            seenAbove &= site.strays == 0 && area.indexOf(site.address) >= area.fenceEnd;
        }
        exit.bettors.add(site);
    }

    /** Stores that keep to one side of the fence get the bounds of that side, and no other test. */
    List<Step> guards() {
        boolean minds = lowestStored <= highestStored && area.hasFence();
        boolean below = minds && seenAtAll && seenBelow;
        boolean above = minds && seenAtAll && seenAbove;
        long from = (above ? area.fenceEnd : 0L) - lowest;
        long to = (below ? area.fenceStart : (long) area.words.length) - highest;
        Node aligned = nodes.not(nodes.of(AND, nodes.of(ADD, base, firstOffset % alignment), alignment - 1));
        Node within = wordsFrom(area.start + 8 * from, firstOffset);

        List<Step> guards = new ArrayList<>();
        if (!aligned.is(1)) {
            guards.add(new Step.Guard(aligned, exit));
        }
        guards.add(new Step.Guard(nodes.of(LESS, within, to - from), exit));
        guards.add(new Step.Let(index, nodes.of(ADD, within, from)));
        if (minds && !below && !above) {
            guards.add(new Step.Unwatched(area, index, highestStored, highestStored - lowestStored + 1, exit));
        }
        return guards;
    }
}
