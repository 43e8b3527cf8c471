package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;

/**
 * Instructions that are entered only at the first, translated. Conditional jumps may leave on the way; the last step
 * always does.
 *
 * @param size how many instructions that is
 * @param weight how many nodes and steps that makes, as a rough measure of the bytecode
 * @param inputs the nodes that have a JVM local of their own when the block begins
 */
record Block(Site start, int size, int weight, List<Step> steps, List<Node> inputs) {
    /** How many later writes are kept in mind while looking for one that makes an earlier write useless. */
    private static final int MAX_OVERWRITTEN = 16;

    /** Puts the guards in their places, counts the uses of all nodes, and drops reads and writes that are of no use. */
    static List<Step> finish(List<Step> draft) {
        List<Step> kept = new ArrayList<>();
        List<Step.Write> overwritten = new ArrayList<>();
        for (Step step : draft.reversed()) {
            if (step instanceof Step.Bounds bounds) {
                for (Step guard : bounds.group().guards().reversed()) {
                    keepIfNeeded(guard, kept, overwritten);
                }
            } else {
                keepIfNeeded(step, kept, overwritten);
            }
        }
        return new ArrayList<>(kept.reversed());
    }

    private static void keepIfNeeded(Step step, List<Step> kept, List<Step.Write> overwritten) {
        switch (step) {
            case Step.Assign assign -> assign.value().use();
            case Step.Read read -> {
                if (read.result().uses == 0) {
                    return;
                }
                read.index().use();
                for (int i = overwritten.size() - 1; i >= 0; i--) {
                    Step.Write later = overwritten.get(i);
                    if (later.offset() == read.offset() || !later.index().equals(read.index())) {
                        overwritten.remove(i);
                    }
                }
            }
            case Step.Write write -> {
                for (Step.Write later : overwritten) {
                    if (later.offset() == write.offset()
                            && later.index().equals(write.index())
                            && later.area().equals(write.area())) {
                        return;
                    }
                }
                if (overwritten.size() < MAX_OVERWRITTEN) {
                    overwritten.add(write);
                }
                write.index().use();
                write.value().use();
            }
            case Step.Guard guard -> useAsTest(guard.condition());
            case Step.Leave _ -> {}
            case Step.Let let -> {
                if (let.result().uses == 0) {
                    return;
                }
                let.value().use();
            }
            case Step.ReadBytes read -> read.position().use();
            case Step.WriteBytes write -> {
                write.position().use();
                write.value().use();
            }
            case Step.Unwatched unwatched -> unwatched.index().use();
            case Step.Serve serve -> useAll(serve.condition(), serve.arguments());
            case Step.CallHost call -> useAll(call.condition(), call.arguments());
            case Step.Jump jump -> useAll(jump.condition(), List.of(jump.target()));
            case Step.Bounds _ -> throw new IllegalArgumentException("bounds stand for other steps");
        }
        if (!(step instanceof Step.Assign || step instanceof Step.Read || step instanceof Step.Write)) {
            overwritten.clear(); // memory can be seen from here
        }
        kept.add(step);
    }

    private static void useAll(Node condition, List<Node> values) {
        useAsTest(condition);
        for (Node value : values) {
            value.use();
        }
    }

    /** A branch compares the operands itself, and has no use for the 0 or 1. */
    private static void useAsTest(Node condition) {
        if (condition.isComparison()) {
            condition.left().use();
            condition.right().use();
        } else {
            condition.use();
        }
    }
}
