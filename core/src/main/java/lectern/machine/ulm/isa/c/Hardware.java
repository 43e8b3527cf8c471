package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import lectern.engine.Flag;
import lectern.machine.Register;

/** The part of the ULM that no ISA file can change. */
public final class Hardware {
    public static final int INSTRUCTION_BYTES = 4;

    /** How many numbered registers there are. */
    public static final int REGISTERS = 256;

    /** The index that {@code %0} has in the engine, after the instruction pointer. */
    public static final int FIRST_REGISTER = 1;

    /** The registers in the engine's order. */
    public static final List<Register> LAYOUT = layout();

    private Hardware() {}

    private static List<Register> layout() {
        List<Register> registers = new ArrayList<>();
        registers.add(new Register("ip", 64, false, Register.Role.PROGRAM_COUNTER));
        for (int k = 0; k < REGISTERS; k++) {
            registers.add(new Register("%" + k, 64, true, k == 0 ? Register.Role.READ_ONLY : Register.Role.GENERAL));
        }
        for (Flag flag : Flag.values()) {
            registers.add(new Register(flag.name(), 1, false, Register.Role.FLAG));
        }
        return List.copyOf(registers);
    }
}
