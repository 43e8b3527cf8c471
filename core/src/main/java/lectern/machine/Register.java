package lectern.machine;

import java.util.List;
import java.util.OptionalInt;

/**
 * A register, as users name it.
 *
 * @param signed whether its value is shown in decimal with a sign
 */
public record Register(String name, int bits, boolean signed, Role role) {
    /** What a register is for. */
    public enum Role {
        GENERAL,
        PROGRAM_COUNTER,
        FLAG,
        /** Shown, but kept by the machine itself. */
        READ_ONLY
    }

    /** The index of the register with this name, in either letter case. {@code r4} also finds {@code %4}. */
    public static OptionalInt find(List<Register> registers, String name) {
        String withPercent = name.startsWith("r") || name.startsWith("R") ? "%".concat(name.substring(1)) : name;
        for (int i = 0; i < registers.size(); i++) {
            String own = registers.get(i).name;
            if (own.equalsIgnoreCase(name) || own.equals(withPercent)) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether the register can hold the value, as a signed or as an unsigned number. */
    public boolean holds(long value) {
        return bits == 64 || value >>> bits == 0 || (bits > 1 && value >> (bits - 1) == -1);
    }

    public String decimal(long value) {
        return signed ? Long.toString(value << (64 - bits) >> (64 - bits)) : Long.toUnsignedString(value);
    }
}
