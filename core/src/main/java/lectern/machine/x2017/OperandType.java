package lectern.machine.x2017;

/** What an operand denotes. The ordinal is the type's encoding. */
enum OperandType {
    VAL(8, "VAL n", "the constant n, from 0 to 255"),
    REG(3, "REG n", "register n: 0 to 3 are for any use, and 7 is the program counter"),
    STK(5, "STK s", "the cell of symbol s in the current frame"),
    PTR(5, "PTR s", "the byte of RAM whose address is held in the cell of symbol s");

    static final int BITS = 2;

    final int valueBits;
    final String usage;
    final String meaning;

    OperandType(int valueBits, String usage, String meaning) {
        this.valueBits = valueBits;
        this.usage = usage;
        this.meaning = meaning;
    }

    boolean isSymbol() {
        return this == STK || this == PTR;
    }
}
