package lectern.machine.x2017;

import java.util.List;
import lectern.machine.BitField;

/** Writes a binary: the functions as one string of bits, with zeros in front to make whole bytes. */
final class Encoder {
    private final byte[] bytes;
    private int position;

    private Encoder(int bits) {
        bytes = new byte[Math.ceilDiv(bits, Byte.SIZE)];
        position = bytes.length * Byte.SIZE - bits;
    }

    static byte[] encode(List<Function> functions) {
        Encoder encoder = new Encoder(bitsOf(functions));
        for (Function function : functions) {
            encoder.put(Function.LABEL_BITS, function.label);
            for (Instruction instruction : function.instructions) {
                for (BitField field : instruction.fields()) {
                    encoder.put(field.width(), field.value().orElseThrow());
                }
            }
            encoder.put(Function.COUNT_BITS, function.size());
        }
        return encoder.bytes;
    }

    /** The length of the binary without its padding. */
    static int bitsOf(List<Function> functions) {
        int bits = 0;
        for (Function function : functions) {
            bits += Function.LABEL_BITS + Function.COUNT_BITS;
            for (Instruction instruction : function.instructions) {
                for (BitField field : instruction.fields()) {
                    bits += field.width();
                }
            }
        }
        return bits;
    }

    private void put(int width, long value) {
        for (int bit = width - 1; bit >= 0; bit--, position++) {
            bytes[position / Byte.SIZE] |= (byte) ((value >> bit & 1) << (Byte.SIZE - 1 - position % Byte.SIZE));
        }
    }
}
