package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;
import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where control can go after an instruction, as far as a glance at its effect tells. It only guides the choice of a
 * region.
 */
final class Flow {
    /** The targets that the instruction itself holds. */
    final List<Long> targets = new ArrayList<>(0);

    final boolean fallsThrough;
    boolean hasComputedTarget;

    private final long pc;
    private final @Nullable Value[] locals;

    Flow(Decoded instruction, long pc) {
        this.pc = pc;
        locals = new Value[instruction.locals()];
        fallsThrough = !alwaysLeaves(instruction.effect());
    }

    private boolean alwaysLeaves(Effect effect) {
        switch (effect) {
            case Effect.Sequence sequence -> {
                boolean leaves = false;
                for (Effect part : sequence.effects()) {
                    leaves |= alwaysLeaves(part);
                }
                return leaves;
            }
            case Effect.If branch -> {
                boolean thenLeaves = alwaysLeaves(branch.then());
                return alwaysLeaves(branch.otherwise()) && thenLeaves;
            }
            case Effect.SetLocal set -> locals[set.local()] = set.value();
            case Effect.Block block -> alwaysLeaves(block.body());
            case Effect.Loop loop -> alwaysLeaves(loop.body());
            case Effect.Jump jump -> {
                if (folded(jump.target(), 0) instanceof Value.Constant target) {
                    targets.add(target.value());
                } else {
                    hasComputedTarget = true;
                }
            }
            default -> {}
        }
        return effect instanceof Effect.Jump || effect instanceof Effect.Halt || effect instanceof Effect.Fail;
    }

    private Value folded(Value value, int depth) {
        Value definition = value instanceof Value.Local local ? locals[local.index()] : null;
        if (depth > 6) {
            return value; // a local may be defined by its own earlier value
        } else if (definition != null) {
            return folded(definition, depth + 1);
        } else if (value instanceof Value.Binary binary) {
            return binary.operator().of(folded(binary.left(), depth + 1), folded(binary.right(), depth + 1));
        }
        return value instanceof Value.Here ? Value.of(pc) : value;
    }
}
