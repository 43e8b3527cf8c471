package lectern.machine.corewar;

/**
 * The fields of an instruction word.
 *
 * <pre>
 * | 31..20  | 19..8   | 7..6   | 5..4   | 3..0   |
 * | value B | value A | mode B | mode A | opcode |
 * </pre>
 */
final class Word {
    static final int IMMEDIATE = 0;
    static final int RELATIVE = 1;
    static final int COMPUTED = 2;
    static final int REGISTER = 3;

    /** What an operand starts with in source, by mode. */
    static final String PREFIXES = "$@#r";

    static final int VALUE_BITS = 12;
    static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

    /** The positions of the two operands. */
    static final int A = 0;

    static final int B = 1;

    private Word() {}

    static int opcode(int word) {
        return word & 15;
    }

    static int mode(int word, int operand) {
        return (word >> (4 + 2 * operand)) & 3;
    }

    /** An operand's twelve bits, sign-extended. */
    static int value(int word, int operand) {
        return word << (VALUE_BITS * (B - operand)) >> (32 - VALUE_BITS);
    }

    /** The register that an operand in register mode names. */
    static int register(int word, int operand) {
        return value(word, operand) & (Contexts.REGISTERS - 1);
    }

    /** The bits that one operand adds to a word. */
    static int operand(int operand, int mode, int value) {
        return mode << (4 + 2 * operand) | (value & VALUE_MASK) << valueShift(operand);
    }

    static int valueShift(int operand) {
        return 8 + VALUE_BITS * operand;
    }
}
