package lectern.engine.jit;

import java.util.Arrays;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.LazyFlags;
import lectern.engine.Value;
import org.jspecify.annotations.Nullable;

/** The machine's state part of the way through a block. Each change takes the condition under which it happens. */
final class SymbolicState {
    private static final Flag[] FLAGS = Flag.values();

    final SymbolicRegisters registers;
    final SymbolicMemory memory;

    private final Nodes nodes;
    private final Knowledge knowledge;
    private final Assumptions assumptions;
    private final LazyFlags flags;
    private final int firstFlag;

    /** The flags that were set one by one, and the mode before that. Knowing them saves picking the mode apart. */
    private final @Nullable Node[] singleFlags = new Node[FLAGS.length];

    private Node modeBefore;

    SymbolicState(Nodes nodes, Knowledge knowledge, Assumptions assumptions) {
        this.nodes = nodes;
        this.knowledge = knowledge;
        this.assumptions = assumptions;
        flags = knowledge.state.flags;
        firstFlag = knowledge.state.firstFlag;
        registers = new SymbolicRegisters(nodes, knowledge.state.registers.length);
        memory = new SymbolicMemory(nodes, knowledge, assumptions);
        modeBefore = registers.get(flags.mode());
    }

    boolean hasRegister(long index) {
        return index > 0 && index < firstFlag;
    }

    Node register(int index) {
        return registers.get(index);
    }

    void setRegister(Node condition, int index, Node value) {
        noteWrite(index);
        update(condition, index, value);
    }

    void setFlags(Node condition, Effect.SetFlags effect, Node result, Node operand) {
        for (Flag flag : FLAGS) {
            noteWrite(firstFlag + flag.ordinal());
        }
        update(condition, flags.result(), result);
        update(condition, flags.operand(), operand);
        update(condition, flags.mode(), nodes.constant(LazyFlags.modeAfter(effect)));
        modeBefore = registers.get(flags.mode());
        Arrays.fill(singleFlags, null);
    }

    void setFlag(Node condition, Flag flag, Node value) {
        noteWrite(firstFlag + flag.ordinal());
        singleFlags[flag.ordinal()] = condition.is(1) ? value : nodes.choice(condition, value, flag(flag));
        Node mode = modeBefore;
        for (Flag each : FLAGS) {
            Node single = singleFlags[each.ordinal()];
            if (single != null) {
                mode = evaluate(flags.modeWith(each), mode, single);
            }
        }
        registers.set(flags.mode(), mode);
    }

    Node flag(Flag flag) {
        Node single = singleFlags[flag.ordinal()];
        return single != null ? single : evaluate(flags.formula(flag), modeBefore, nodes.zero);
    }

    /** Evaluates one of the formulas of {@link LazyFlags}. */
    private Node evaluate(Value formula, Node mode, Node flag) {
        return switch (formula) {
            case Value.Reg v -> v.index() == flags.mode() ? mode : registers.get(v.index());
            case Value.Constant v -> nodes.constant(v.value());
            case Value.Binary v ->
                nodes.of(v.operator(), evaluate(v.left(), mode, flag), evaluate(v.right(), mode, flag));
            case Value.Choice v ->
                nodes.choice(
                        evaluate(v.condition(), mode, flag),
                        evaluate(v.then(), mode, flag),
                        evaluate(v.otherwise(), mode, flag));
            default -> flag;
        };
    }

    private void update(Node condition, int index, Node value) {
        registers.set(index, condition.is(1) ? value : nodes.choice(condition, value, registers.get(index)));
    }

    private void noteWrite(int register) {
        if (knowledge.isWatched(register)) {
            throw new Untranslatable();
        }
        assumptions.notWatched(register);
    }
}
