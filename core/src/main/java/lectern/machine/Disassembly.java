package lectern.machine;

import java.util.List;

/**
 * One instruction of a running program, for display.
 *
 * @param size how many addresses it takes
 * @param fields its encoding, in the order in which it is stored; empty if the machine has none
 */
public record Disassembly(String text, int size, List<BitField> fields) {}
