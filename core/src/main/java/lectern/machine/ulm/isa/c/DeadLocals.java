package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lectern.engine.Effect;
import lectern.engine.Value;

/**
 * Removes the assignments to locals that nothing reads, and the branches that are empty without them. It walks the
 * effect backwards and keeps the set of <em>live</em> locals, those that may still be read.
 */
final class DeadLocals {
    private final Map<Integer, BitSet> liveAfterBlock = new HashMap<>();
    private BitSet live = new BitSet();

    /** Inside a loop, where a later round may read what this one writes, no local that is read ever dies. */
    private boolean inLoop;

    private DeadLocals() {}

    static Effect removeFrom(Effect effect) {
        return new DeadLocals().prune(effect);
    }

    private Effect prune(Effect effect) {
        if (effect instanceof Effect.Sequence sequence) {
            return prune(sequence.effects());
        } else if (effect instanceof Effect.SetLocal set) {
            if (!live.get(set.local())) {
                return Effect.NOTHING;
            }
            live.set(set.local(), inLoop);
        } else if (effect instanceof Effect.If branch) {
            return prune(branch);
        } else if (effect instanceof Effect.Block block) {
            liveAfterBlock.put(block.label(), (BitSet) live.clone());
            return new Effect.Block(block.label(), prune(block.body()));
        } else if (effect instanceof Effect.Leave leave) {
            live.or(Objects.requireNonNull(liveAfterBlock.get(leave.label())));
        } else if (effect instanceof Effect.Loop loop) {
            return prune(loop);
        }
        markReads(effect);
        return effect;
    }

    private Effect prune(List<Effect> effects) {
        List<Effect> kept = new ArrayList<>();
        for (int i = effects.size() - 1; i >= 0; i--) {
            Effect effect = prune(effects.get(i));
            if (!isNothing(effect)) {
                kept.add(effect);
            }
        }
        return Effect.sequence(kept.reversed().toArray(new Effect[0]));
    }

    private Effect prune(Effect.If branch) {
        BitSet after = (BitSet) live.clone();
        Effect then = prune(branch.then());
        BitSet beforeThen = live;
        live = after;
        Effect otherwise = prune(branch.otherwise());
        live.or(beforeThen);
        if (isNothing(then) && isNothing(otherwise)) {
            return Effect.NOTHING;
        }
        markReads(branch.condition());
        return new Effect.If(branch.condition(), then, otherwise);
    }

    private Effect prune(Effect.Loop loop) {
        boolean outer = inLoop;
        inLoop = true;
        Effect.contains(loop, part -> {
            markReads(part);
            if (part instanceof Effect.Leave leave) {
                live.or(liveAfterBlock.getOrDefault(leave.label(), live));
            }
            return false;
        });
        Effect body = prune(loop.body());
        inLoop = outer;
        return new Effect.Loop(body);
    }

    private static boolean isNothing(Effect effect) {
        return effect instanceof Effect.Sequence sequence && sequence.effects().isEmpty();
    }

    /** Marks what the effect itself reads, leaving out the effects inside it. */
    private void markReads(Effect effect) {
        switch (effect) {
            case Effect.SetLocal e -> markReads(e.value());
            case Effect.SetReg e -> markReads(e.value());
            case Effect.GetRegAt e -> markReads(e.register());
            case Effect.SetRegAt e -> markReads(e.register(), e.value());
            case Effect.SetFlag e -> markReads(e.condition());
            case Effect.SetFlags e -> markReads(e.result(), e.operand());
            case Effect.Load e -> markReads(e.address());
            case Effect.Store e -> markReads(e.address(), e.value());
            case Effect.Output e -> markReads(e.value());
            case Effect.CallHost e -> markReads(e.arguments().toArray(new Value[0]));
            case Effect.Jump e -> markReads(e.target());
            case Effect.Halt e -> markReads(e.status());
            case Effect.Fail e -> markReads(e.detail());
            case Effect.If e -> markReads(e.condition());
            case Effect.Input _, Effect.Sequence _, Effect.Block _, Effect.Leave _, Effect.Loop _ -> {}
        }
    }

    private void markReads(Value... values) {
        for (Value value : values) {
            if (value instanceof Value.Local local) {
                live.set(local.index());
            } else if (value instanceof Value.Binary binary) {
                markReads(binary.left(), binary.right());
            } else if (value instanceof Value.Choice choice) {
                markReads(choice.condition(), choice.then(), choice.otherwise());
            } else if (value instanceof Value.WideQuotient quotient) {
                markReads(quotient.high(), quotient.low(), quotient.divisor());
            }
        }
    }
}
