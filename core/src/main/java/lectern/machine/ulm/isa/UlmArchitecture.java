package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.Flag;
import lectern.engine.Memory;
import lectern.machine.AddressSpace;
import lectern.machine.Register;
import lectern.machine.Stop;

/** The part of the ULM that no ISA file can change. The register {@code %k} has the index k + 1. */
final class UlmArchitecture implements Architecture {
    private static final AddressSpace MEMORY = new AddressSpace(64, 8, 8, true, true);
    private static final List<Register> REGISTERS = allRegisters();

    private final Isa isa;

    UlmArchitecture(Isa isa) {
        this.isa = isa;
    }

    private static List<Register> allRegisters() {
        List<Register> registers = new ArrayList<>();
        registers.add(new Register("ip", 64, false, Register.Role.PROGRAM_COUNTER));
        for (int k = 0; k < 256; k++) {
            registers.add(new Register("%" + k, 64, true, k == 0 ? Register.Role.READ_ONLY : Register.Role.GENERAL));
        }
        for (Flag flag : Flag.values()) {
            registers.add(new Register(flag.name(), 1, false, Register.Role.FLAG));
        }
        return List.copyOf(registers);
    }

    @Override
    public List<Register> registers() {
        return REGISTERS;
    }

    @Override
    public AddressSpace addressSpace() {
        return MEMORY;
    }

    @Override
    public Decoded decode(long address, Memory memory) {
        return Decoded.failing(
                (pc, _) -> new Stop.Faulted(pc, "the code of " + isa.fileName() + " is not read", ""), 0);
    }

    @Override
    public Optional<Stop.Faulted> misaligned(long pc, long address, int size) {
        return Optional.of(new Stop.Faulted(pc, "bad alignment", ""));
    }
}
