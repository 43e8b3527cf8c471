package lectern.machine;

import java.util.OptionalLong;

/**
 * A run of bits in an instruction's encoding.
 *
 * @param name what the bits mean; nothing if they are unused
 * @param value the bits, unless they are left open, as an operand is in a manual
 */
public record BitField(String name, int width, OptionalLong value) {
    public static BitField of(String name, int width, long value) {
        return new BitField(name, width, OptionalLong.of(value));
    }

    public static BitField open(String name, int width) {
        return new BitField(name, width, OptionalLong.empty());
    }
}
