package lectern.engine.jit;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the registers hold, part of the way through a block. A value reaches its JVM local only when control may leave
 * the block, so one that is overwritten before then, as most flags are, is never computed.
 */
final class SymbolicRegisters {
    private final Nodes nodes;

    /** What each register's JVM local holds; null for what it held when the block began. */
    private final @Nullable Node[] assigned;

    /** What each register held before the current instruction, where that may differ. */
    private final @Nullable Node[] settled;

    private final BitSet unassigned = new BitSet();

    /** What the current instruction has written. */
    private final @Nullable Node[] pending;

    private final BitSet unsettled = new BitSet();

    SymbolicRegisters(Nodes nodes, int count) {
        this.nodes = nodes;
        assigned = new Node[count];
        settled = new Node[count];
        pending = new Node[count];
    }

    Node get(int register) {
        Node value = pending[register];
        if (value == null) {
            value = settled[register];
        }
        return value != null ? value : nodes.input(register);
    }

    void set(int register, Node value) {
        pending[register] = value;
        unsettled.set(register);
    }

    /** Ends the current instruction. */
    void settle() {
        for (int register = unsettled.nextSetBit(0); register >= 0; register = unsettled.nextSetBit(register + 1)) {
            settled[register] = pending[register];
            pending[register] = null;
        }
        unassigned.or(unsettled);
        unsettled.clear();
    }

    /** Adds the steps that bring the JVM locals to the state before the current instruction. */
    void assign(List<Step> steps) {
        for (int register = unassigned.nextSetBit(0); register >= 0; register = unassigned.nextSetBit(register + 1)) {
            Node value = settled[register];
            if (value != null && !holds(register, value)) {
                steps.add(new Step.Assign(register, value));
                assigned[register] = value;
            }
        }
        unassigned.clear();
    }

    private boolean holds(int register, Node value) {
        return assigned[register] == null
                ? value.kind == Node.Kind.REGISTER && value.number == register
                : value.equals(assigned[register]);
    }
}
