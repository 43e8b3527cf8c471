package lectern.engine.jit;

import java.util.BitSet;
import java.util.List;

/** The JVM locals of a region's method. A long takes two. */
final class Locals {
    static final int ENTRY = 1;
    static final int BUDGET = 2;

    /** An int with no lasting meaning. */
    static final int SCRATCH = 3;

    /** The target of a computed jump. */
    static final int TARGET = 4;

    final BitSet registers = new BitSet();
    final BitSet assignedRegisters = new BitSet();

    /** This one and those above it hold values within a block. */
    final int firstTemporary;

    private final int[] ofRegister;

    Locals(List<Block> blocks) {
        for (Block block : blocks) {
            for (Node input : block.inputs()) {
                if (input.uses > 0) {
                    registers.set((int) input.number);
                }
            }
            for (Step step : block.steps()) {
                if (step instanceof Step.Assign assign) {
                    assignedRegisters.set(assign.register());
                }
            }
        }
        registers.or(assignedRegisters);
        ofRegister = new int[registers.length()];
        int next = TARGET + 2;
        for (int register = registers.nextSetBit(0); register >= 0; register = registers.nextSetBit(register + 1)) {
            ofRegister[register] = next;
            next += 2;
        }
        firstTemporary = next;
    }

    int ofRegister(int register) {
        return ofRegister[register];
    }
}
