package lectern.machine.x2017;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lectern.machine.Traps;

/**
 * The blocks that have been decoded so far, and the links between them. One place may have several blocks, for what the
 * registers are known to hold on the way in: x2017 has no "add 1" or "jump if", so programs are full of constants.
 */
final class Blocks {
    /** When the code reaches this size it is all dropped, which bounds the memory. */
    static final int MAX_WORDS = 1 << 18;

    /** A counter would bring a new constant on every pass, so later arrivals settle their registers. */
    private static final int MAX_VERSIONS = 6;

    final Code code = new Code();

    private final X2017Program program;
    private final Traps traps;
    private final Map<Long, Integer> byKey = new HashMap<>();
    private final Map<Integer, Integer> versions = new HashMap<>();

    Blocks(X2017Program program, Traps traps) {
        this.program = program;
        this.traps = traps;
    }

    boolean isFull() {
        return code.size() >= MAX_WORDS;
    }

    /** The index of the block that starts at a position, which is decoded if it is new. */
    int at(Position start) {
        Integer known = byKey.get(start.key());
        if (known != null) {
            return known;
        }
        int version = versions.getOrDefault(start.place(), 0) + 1;
        versions.put(start.place(), version);
        BlockBuilder builder = new BlockBuilder(program, traps, start);
        int index = code.add(version > MAX_VERSIONS && start.carriesAny() ? builder.settlingOnly() : builder.build());
        byKey.put(start.key(), index);
        return index;
    }

    /** If the loop stopped at an index for want of a successor, supplies that for the next time. */
    void link(int index, byte[] cells) {
        Op op = code.opAt(index);
        if (op.hasDestinations()) {
            int destination = Op.destination(op.kind(), cells[op.target()] & 0xFF, cells, op.cell());
            Position next = after(op, destination);
            if (next.pc() < next.function().size() && Code.successor(code.words(), index, destination) == Code.NONE) {
                code.link(index, destination, at(next));
            }
        }
    }

    private Position after(Op end, int destination) {
        Position from = Objects.requireNonNull(end.exit());
        if (end.kind() == Op.BRANCH) {
            Sum[] registers = from.registers().toArray(new Sum[0]);
            registers[end.cell() - State.FIRST_REGISTER] = Sum.ofConstant(destination);
            return new Position(from.function(), from.base(), from.pc() + 1, List.of(registers));
        }
        if (end.kind() == Op.RETURN) {
            Function caller = program.function(destination >> Function.COUNT_BITS);
            int pc = destination & Function.MAX_INSTRUCTIONS;
            return new Position(caller, from.base() - caller.frameSize(), pc, from.registers());
        }
        return new Position(from.function(), from.base(), destination, from.registers());
    }
}
