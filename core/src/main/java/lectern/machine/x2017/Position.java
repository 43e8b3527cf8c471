package lectern.machine.x2017;

import java.util.List;

/**
 * A place in a run: an instruction, where its frame is, and what each general register holds in terms of the cells.
 */
record Position(Function function, int base, int pc, List<Sum> registers) {
    /** Every register is in its own cell. */
    static final List<Sum> SETTLED = List.of(
            Sum.ofCell(State.FIRST_REGISTER),
            Sum.ofCell(State.FIRST_REGISTER + 1),
            Sum.ofCell(State.FIRST_REGISTER + 2),
            Sum.ofCell(State.FIRST_REGISTER + 3));

    /** Enough to number all cells and all constants. */
    private static final int KEY_BITS = 10;

    /** The same for all positions that differ only in their registers. */
    int place() {
        return function.addressOf(pc) << Byte.SIZE | base;
    }

    /** Whether the next block can take a register over unsettled: as a constant, or as a copy of a byte of RAM. */
    static boolean canCarry(Sum register) {
        return register.terms() == 0 || (register.a() < State.RAM_BYTES && register.isCell(register.a()));
    }

    /** Identifies a position whose registers are each settled or carried. */
    long key() {
        long key = place();
        for (Sum register : registers) {
            key = key << KEY_BITS | (register.terms() == 0 ? State.CELLS + register.constant() : register.a());
        }
        return key;
    }

    boolean carriesAny() {
        for (Sum register : registers) {
            if (canCarry(register)) {
                return true;
            }
        }
        return false;
    }
}
