package lectern.machine.grasm;

/** What follows an opcode: one byte of registers if there are any, then a little-endian immediate if there is one. */
public enum Form {
    NONE(0, Immediate.ABSENT),
    R(1, Immediate.ABSENT),
    R_R(2, Immediate.ABSENT),
    IMM(0, Immediate.WORD),
    R_IMM(1, Immediate.WORD),
    COUNT(0, Immediate.SHIFT_COUNT),
    R_COUNT(1, Immediate.SHIFT_COUNT),
    REL(0, Immediate.DISPLACEMENT);

    /** The kinds of immediate. */
    enum Immediate {
        ABSENT("", 0),
        WORD("imm", 8),
        SHIFT_COUNT("imm", 1),
        /** Signed, and counted from the jump's own opcode. */
        DISPLACEMENT("rel", 2);

        final String notation;
        final int bytes;

        Immediate(String notation, int bytes) {
            this.notation = notation;
            this.bytes = bytes;
        }
    }

    public final int registers;
    final Immediate immediate;

    /** The length of the whole instruction. */
    public final int size;

    Form(int registers, Immediate immediate) {
        this.registers = registers;
        this.immediate = immediate;
        this.size = 1 + Math.min(registers, 1) + immediate.bytes;
    }

    boolean hasImmediate() {
        return immediate != Immediate.ABSENT;
    }

    /** An instruction of this form as it is written, leaving out the operands that it does not have. */
    String write(String mnemonic, String x, String y, String value) {
        return mnemonic
                + (registers > 0 ? " " + x : "")
                + (registers > 1 ? " " + y : "")
                + (hasImmediate() ? " " + value : "");
    }
}
