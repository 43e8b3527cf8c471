package lectern.machine.x2017;

import org.jspecify.annotations.Nullable;

/**
 * One operation of the {@link FastLoop}. Every op first works out a sum and stores it in a cell, and then does what its
 * kind says. With that one shape, the loop decodes operands without a branch, and one op often serves several
 * instructions.
 *
 * @param target the cell that receives the value
 * @param cell a second cell, for the kinds that need one
 * @param exit the position in front of the op's instruction, in case it cannot be carried out; null if it always can
 * @param steps how many steps of the block come before the exit
 */
record Op(
        int kind, int target, Sum value, int cell, @Nullable Position exit, int steps) {
    /** Does nothing more. */
    static final int SET = 0;
    /** Sets the cell to the byte that the value points to. */
    static final int LOAD = 1;
    /** Sets the byte that the cell points to, to the value. */
    static final int STORE = 2;
    /** Prints the value. */
    static final int PRINT = 3;
    /** Makes a frame whose link bytes start at the cell, and lead back to the instruction after the exit. */
    static final int CALL = 4;
    /** Drops a frame that this block has made, whose link bytes start at the cell. */
    static final int POP = 5;
    /** Ends a block, and leaves the next instruction to the interpreter. */
    static final int LEAVE = 6;
    /** Ends a block, dropping the frame whose link bytes start at the cell. The destination is their label and PC. */
    static final int RETURN = 7;
    /** Ends a block with an EQU of the register in the cell, which has the value. The destination is the result. */
    static final int BRANCH = 8;
    /** Ends a block with a write to the PC. The destination is the value. */
    static final int JUMP = 9;
    /** Ends a block between two instructions. The destination is the value, which is the next one's index. */
    static final int GO_ON = 10;

    /** The target of an op whose value is not wanted afterwards. */
    static final int DISCARD = State.FIRST_SCRATCH;

    static Op set(int target, Sum value) {
        return new Op(SET, target, value, 0, null, 0);
    }

    /** The destination of an op of this kind, with this value and this cell. */
    static int destination(int kind, int value, byte[] cells, int cell) {
        if (kind == RETURN) {
            return cells[cell] << Function.COUNT_BITS | cells[cell + 1];
        }
        return kind == BRANCH ? (value - 1) >>> (Integer.SIZE - 1) : value; // 1 for 0, without a branch
    }

    boolean hasDestinations() {
        return kind >= RETURN;
    }

    /** Whether this can do the work of the op before it as well. */
    boolean canAbsorb(Op previous) {
        boolean ignoresValue = kind == CALL || kind == POP || kind == LEAVE || kind == RETURN;
        return previous.kind == SET && target == DISCARD && (ignoresValue || value.isCell(previous.target));
    }

    Op absorb(Op previous) {
        return new Op(kind, previous.target, previous.value, cell, exit, steps);
    }
}
