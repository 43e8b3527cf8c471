package lectern.engine.jit;

import java.util.BitSet;
import java.util.List;
import lectern.engine.Memory;

/** The JVM locals of a region's method. A long takes two. */
final class Locals {
    static final int ENTRY = 1;
    static final int BUDGET = 2;

    /** An int with no lasting meaning. */
    static final int SCRATCH = 3;

    /** The target of a computed jump. */
    static final int TARGET = 4;

    // Each window that is used has these locals, counted from its first.
    static final int WORDS = 0;
    static final int START = 1;
    static final int LENGTH = 3;
    static final int NEARNESS = 5;
    static final int FENCE_BIAS = 6;
    static final int FENCE_LIMIT = 7;
    private static final int PER_WINDOW = 8;

    final BitSet registers = new BitSet();
    final BitSet assignedRegisters = new BitSet();
    final BitSet windows = new BitSet();
    final BitSet fencedWindows = new BitSet();

    /** This one and those above it hold values within a block. */
    final int firstTemporary;

    private final int[] ofWindow = new int[Memory.WINDOWS];
    private final int[] ofRegister;

    Locals(List<Block> blocks) {
        for (Block block : blocks) {
            for (Node input : block.inputs()) {
                if (input.uses > 0) {
                    (input.kind == Node.Kind.REGISTER ? registers : windows).set((int) input.number);
                }
            }
            for (Step step : block.steps()) {
                if (step instanceof Step.Assign assign) {
                    assignedRegisters.set(assign.register());
                } else if (step instanceof Step.Unfenced unfenced) {
                    fencedWindows.set(unfenced.window());
                }
            }
        }
        registers.or(assignedRegisters);
        int next = TARGET + 2;
        for (int window = windows.nextSetBit(0); window >= 0; window = windows.nextSetBit(window + 1)) {
            ofWindow[window] = next;
            next += PER_WINDOW;
        }
        ofRegister = new int[registers.length()];
        for (int register = registers.nextSetBit(0); register >= 0; register = registers.nextSetBit(register + 1)) {
            ofRegister[register] = next;
            next += 2;
        }
        firstTemporary = next;
    }

    int ofRegister(int register) {
        return ofRegister[register];
    }

    int ofWindow(int window, int part) {
        return ofWindow[window] + part;
    }

    /** The local that holds one of a block's inputs. */
    int of(Node input) {
        return input.kind == Node.Kind.REGISTER
                ? ofRegister((int) input.number)
                : ofWindow((int) input.number, input.kind == Node.Kind.WINDOW_START ? START : LENGTH);
    }
}
