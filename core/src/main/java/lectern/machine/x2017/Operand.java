package lectern.machine.x2017;

/**
 * An operand as it is encoded.
 *
 * @param value a constant, the number of a register, or the number of a symbol
 */
record Operand(OperandType type, int value) {
    /** The letters of the 32 symbols, in order of number. */
    static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef";

    static final int GENERAL_REGISTERS = 4;
    static final int PC = 7;

    boolean isPc() {
        return type == OperandType.REG && value == PC;
    }

    boolean isReservedRegister() {
        return type == OperandType.REG && value >= GENERAL_REGISTERS && value < PC;
    }
}
