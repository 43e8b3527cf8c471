package lectern.engine.jit;

import lectern.engine.Memory;

/**
 * How the nodes of a structure seem to lead to one another: the link of the next is at {@code scale * value + offset}.
 *
 * @param size of the value, in bytes
 * @param spacing what the distance between two nodes is a multiple of
 */
record Link(int size, long scale, long offset, long spacing) {
    long follow(Memory memory, long address) {
        return scale * memory.load(address, size) + offset;
    }
}
