package lectern.machine;

/**
 * The shape of a machine's data memory.
 *
 * @param addressBits the memory has 2 to the power of this many cells; 0 if there is no memory
 * @param cellBits the width of what one address holds
 * @param cellsPerWord how many cells make a value as wide as a register
 * @param holdsCode whether instruction addresses are addresses in this memory
 */
public record AddressSpace(int addressBits, int cellBits, int cellsPerWord, boolean bigEndian, boolean holdsCode) {
    public static final AddressSpace NONE = new AddressSpace(0, 8, 1, false, false);

    public boolean contains(long address) {
        return addressBits == 64 || (addressBits > 0 && address >>> addressBits == 0);
    }
}
