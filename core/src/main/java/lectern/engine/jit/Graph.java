package lectern.engine.jit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a region, the jumps between them, and the loops that those make. A loop is a set of blocks that can all
 * reach each other; without its head, what is left of it may hold further loops. So every cycle passes some head.
 */
final class Graph {
    /** A computed jump compares its target with up to this many that it was seen to have. */
    private static final int MAX_GUESSES = 3;

    /** A block with its place in the graph. */
    static final class Vertex {
        final Block block;
        boolean isHead;

        /** The head of the innermost loop around this block, not counting one that it is itself the head of. */
        @Nullable
        Vertex outer;

        private final BitSet successors = new BitSet();
        private final BitSet predecessors = new BitSet();

        Vertex(Block block) {
            this.block = block;
        }
    }

    /** Every jump goes forward in this order, unless it goes to the head of a loop around it. */
    final List<Vertex> order = new ArrayList<>();

    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();

    /** Whether some computed jump has too many targets to guess, or none that is known. */
    boolean hasOpenJump;

    Graph(List<Block> blocks) {
        for (Block block : blocks) {
            numbers.put(block.start().pc, vertices.size());
            vertices.add(new Vertex(block));
        }
        for (int from = 0; from < blocks.size(); from++) {
            for (Step step : blocks.get(from).steps()) {
                if (step instanceof Step.Jump jump && jump.target().isConstant()) {
                    connect(from, jump.target().number);
                } else if (step instanceof Step.Jump jump) {
                    for (Site guess : guessesFor(jump.from())) {
                        connect(from, guess.pc);
                    }
                    hasOpenJump |= isOpen(jump.from());
                }
            }
        }
        BitSet all = new BitSet();
        all.set(0, blocks.size());
        arrange(all, null);
    }

    private void connect(int from, long target) {
        Integer to = numbers.get(target);
        if (to != null) {
            vertices.get(from).successors.set(to);
            vertices.get(to).predecessors.set(from);
        }
    }

    List<Site> guessesFor(Site from) {
        List<Site> inside = targetsInside(from);
        return inside.size() > MAX_GUESSES ? List.of() : inside;
    }

    boolean isOpen(Site from) {
        return from.targets.isEmpty() || targetsInside(from).size() > MAX_GUESSES;
    }

    private List<Site> targetsInside(Site from) {
        List<Site> inside = new ArrayList<>();
        for (Site.Target target : from.targets) {
            if (numbers.containsKey(target.site.pc)) {
                inside.add(target.site);
            }
        }
        return inside;
    }

    /** Kosaraju's algorithm: walking backwards from the last to be finished finds the first loop, or a lone block. */
    private void arrange(BitSet open, @Nullable Vertex outer) {
        List<Integer> finished = new ArrayList<>();
        BitSet unseen = (BitSet) open.clone();
        while (!unseen.isEmpty()) {
            walk(unseen.length() - 1, true, unseen, finished);
        }
        for (int number : finished.reversed()) {
            if (open.get(number)) {
                BitSet members = (BitSet) open.clone();
                walk(number, false, open, new ArrayList<>());
                members.andNot(open);
                int first = headOf(members);
                Vertex vertex = vertices.get(first);
                vertex.isHead = vertex.successors.intersects(members);
                vertex.outer = outer;
                order.add(vertex);
                members.clear(first);
                arrange(members, vertex);
            }
        }
    }

    /** Higher addresses go first, which keeps the order close to that of the program. */
    private void walk(int number, boolean forwards, BitSet unseen, List<Integer> finished) {
        unseen.clear(number);
        BitSet next = forwards ? vertices.get(number).successors : vertices.get(number).predecessors;
        for (int other = next.length() - 1; other >= 0; other = next.previousSetBit(other - 1)) {
            if (unseen.get(other)) {
                walk(other, forwards, unseen, finished);
            }
        }
        finished.add(number);
    }

    /** The first block that is jumped to from outside, or else the first. */
    private int headOf(BitSet members) {
        for (int number = members.nextSetBit(0); number >= 0; number = members.nextSetBit(number + 1)) {
            BitSet outside = (BitSet) vertices.get(number).predecessors.clone();
            outside.andNot(members);
            if (!outside.isEmpty()) {
                return number;
            }
        }
        return members.nextSetBit(0);
    }
}
