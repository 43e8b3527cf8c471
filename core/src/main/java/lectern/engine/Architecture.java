package lectern.engine;

import java.util.List;
import java.util.Optional;
import lectern.machine.AddressSpace;
import lectern.machine.Register;
import lectern.machine.Stop;

/** What a register machine tells the engine about itself. One instance serves one {@link Processor}. */
public interface Architecture {
    /** The index of the program counter. */
    int PC = 0;

    /** The program counter, then the other 64-bit registers, then the four {@link Flag}s in order if there are any. */
    List<Register> registers();

    /** The shape of memory, which has 2^64 bytes. */
    AddressSpace addressSpace();

    /**
     * The instruction at an address. This is asked for every interpreted step, so it should come from a cache. If
     * memory holds the code, the answer may depend on the instruction's own bytes and on nothing else there.
     */
    Decoded decode(long address, Memory memory);

    /** The fault for an access whose address is no multiple of its size; nothing if the machine allows that. */
    Optional<Stop.Faulted> misaligned(long pc, long address, int size);
}
