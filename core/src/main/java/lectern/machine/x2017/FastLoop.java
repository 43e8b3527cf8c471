package lectern.machine.x2017;

import java.util.Objects;
import lectern.machine.Console;
import lectern.machine.Location;
import lectern.machine.Traps;

/**
 * Runs pre-decoded {@link Blocks} for as long as nothing unusual happens. It stops in front of any instruction that
 * faults, halts, flushes the console or has to do with a trap, with the state exactly as the {@link Interpreter} would
 * have it there. So traps cost nothing until they are reached.
 */
final class FastLoop {
    /** "255" and a line feed. */
    private static final int LONGEST_LINE = 4;

    /** Coming back after this many steps lets the JVM swap in its best compilation of the loop. */
    private static final int SLICE = 1 << 16;

    private final State state;
    private final Console console;
    private final boolean[] isWatched = new boolean[State.RAM_BYTES];
    private Traps traps = Traps.NONE;
    private Blocks blocks;

    /** How many steps may be taken beyond those of the longest block, so that a block never has to stop half-way. */
    private int spareSteps;

    FastLoop(State state, Console console) {
        this.state = state;
        this.console = console;
        this.blocks = new Blocks(state.program, traps);
    }

    void setTraps(Traps newTraps) {
        if ((newTraps.belowDepth() == 0) != (traps.belowDepth() == 0)
                || !newTraps.breakpoints().equals(traps.breakpoints())
                || !newTraps.writes().equals(traps.writes())) {
            blocks = new Blocks(state.program, newTraps);
            for (int address = 0; address < State.RAM_BYTES; address++) {
                isWatched[address] = newTraps.writes().contains(new Location.InMemory(address));
            }
        }
        traps = newTraps;
    }

    /** Takes some steps, perhaps none, and at most {@code maxSteps}. */
    void advance(long maxSteps) {
        if (maxSteps < BlockBuilder.MAX_STEPS || state.pc >= state.function.size()) {
            return;
        }
        if (blocks.isFull()) {
            blocks = new Blocks(state.program, traps);
        }
        int allowed = (int) Math.min(maxSteps, SLICE) - BlockBuilder.MAX_STEPS;
        spareSteps = allowed;
        int index = blocks.at(new Position(state.function, state.base, state.pc, Position.SETTLED));
        index = run(blocks.code.words(), index, state.cells);
        blocks.link(index, state.cells);
        Op stuck = blocks.code.opAt(index);
        leave(Objects.requireNonNull(stuck.exit()));
        state.steps += allowed - spareSteps + stuck.steps();
    }

    /**
     * Gives the index of the op that could not be carried out. All that the loop calls is small enough to be inlined,
     * so that its variables stay in the processor's registers.
     */
    private int run(int[] words, int start, byte[] cells) {
        int spare = spareSteps;
        int index = start;
        while (true) {
            int cell = words[index + Code.CELL];
            int value = Code.value(words, index, cells);
            cells[words[index + Code.TARGET]] = (byte) value;
            int kind = words[index + Code.KIND];
            if (kind == Op.SET) {
                index += Code.OP_WORDS;
            } else if (kind >= Op.RETURN) {
                int next = Code.successor(words, index, Op.destination(kind, value, cells, cell));
                if (next == Code.NONE || words[index + Code.STEPS] > spare) {
                    break;
                }
                if (kind == Op.RETURN) {
                    if (state.depth <= traps.belowDepth()) {
                        break;
                    }
                    state.markLinks(cell, false);
                    state.depth--;
                }
                spare -= words[index + Code.STEPS];
                index = next;
            } else if (kind == Op.LOAD) {
                cells[cell] = cells[value];
                index += Code.OP_WORDS;
            } else if (kind == Op.STORE) {
                int address = cells[cell] & 0xFF;
                if (state.isLink[address] || isWatched[address]) {
                    break;
                }
                cells[address] = (byte) value;
                index += Code.OP_WORDS;
            } else if (kind == Op.CALL) {
                cells[cell] = (byte) words[index + Code.CALLER_LABEL];
                cells[cell + 1] = (byte) words[index + Code.CALLER_PC];
                state.markLinks(cell, true);
                state.depth++;
                index += Code.CALL_WORDS;
            } else if (kind == Op.POP) {
                state.markLinks(cell, false);
                state.depth--;
                index += Code.OP_WORDS;
            } else if (kind == Op.PRINT && console.hasRoomFor(LONGEST_LINE)) {
                print(value);
                index += Code.OP_WORDS;
            } else {
                break;
            }
        }
        spareSteps = spare;
        return index;
    }

    private void print(int value) {
        if (value >= 100) {
            console.writeAtOnce('0' + value / 100);
        }
        if (value >= 10) {
            console.writeAtOnce('0' + value / 10 % 10);
        }
        console.writeAtOnce('0' + value % 10);
        console.writeAtOnce('\n');
    }

    private void leave(Position exit) {
        // The sums may read the registers' old values, so all are worked out before any is stored.
        int values = 0;
        for (int r = 0; r < Operand.GENERAL_REGISTERS; r++) {
            values |= (exit.registers().get(r).valueIn(state.cells) & 0xFF) << (Byte.SIZE * r);
        }
        for (int r = 0; r < Operand.GENERAL_REGISTERS; r++) {
            state.cells[State.FIRST_REGISTER + r] = (byte) (values >> (Byte.SIZE * r));
        }
        state.function = exit.function();
        state.base = exit.base();
        state.pc = exit.pc();
    }
}
