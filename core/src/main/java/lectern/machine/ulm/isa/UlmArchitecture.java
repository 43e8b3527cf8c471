package lectern.machine.ulm.isa;

import java.util.List;
import java.util.Optional;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.Memory;
import lectern.machine.AddressSpace;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.machine.ulm.isa.c.Fault;
import lectern.machine.ulm.isa.c.Hardware;

/**
 * A ULM as the engine sees it. Every fetch reads memory afresh and looks the word up, so a store into code needs no
 * care here.
 */
final class UlmArchitecture implements Architecture {
    private static final AddressSpace MEMORY = new AddressSpace(64, 8, 8, true, true);

    private final Isa isa;
    private final DecodeCache cache = new DecodeCache();

    UlmArchitecture(Isa isa) {
        this.isa = isa;
    }

    @Override
    public List<Register> registers() {
        return Hardware.LAYOUT;
    }

    @Override
    public AddressSpace addressSpace() {
        return MEMORY;
    }

    @Override
    public Decoded decode(long address, Memory memory) {
        if ((address & (Instruction.BYTES - 1)) != 0) {
            return Decoded.failing(Fault.MISALIGNED_JUMP, 0);
        }
        int word = (int) memory.load(address, Instruction.BYTES);
        Decoded decoded = cache.get(word);
        return decoded == null ? lower(word) : decoded;
    }

    private Decoded lower(int word) {
        long opcode = isa.opcodeField().extract(word);
        Optional<Instruction> instruction = isa.withOpcode(opcode);
        if (instruction.isEmpty()) {
            return Decoded.failing((pc, _) -> Fault.undefinedOpcode(pc, opcode, word), 0);
        }
        Decoded decoded = instruction.get().lower(word);
        cache.put(word, decoded, instruction.get().code().size());
        return decoded;
    }

    @Override
    public Optional<Stop.Faulted> misaligned(long pc, long address, int size) {
        return Optional.of(Fault.misaligned(pc, address, size));
    }
}
