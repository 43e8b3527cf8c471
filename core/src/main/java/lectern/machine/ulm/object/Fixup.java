package lectern.machine.ulm.object;

import lectern.source.Span;

/**
 * Bits that the linker must fill in, because their value depends on where things end up.
 *
 * @param offset the place of the instruction or datum in its section
 * @param firstBit how far the bits lie from that place's most significant bit
 * @param isJump whether the bits count instructions from that place to the target
 * @param span the operand, or the line of the object file
 */
public record Fixup(Segment segment, long offset, int firstBit, int width, boolean isJump, Value target, Span span) {
    /** The number for the bits, given the addresses of the fixup's own place and of its target. */
    public long bitsFor(long address, long targetAddress) {
        return isJump ? (targetAddress - address) / ObjectFile.INSTRUCTION_BYTES : targetAddress;
    }
}
