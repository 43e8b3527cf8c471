package lectern.engine;

import java.util.List;
import lectern.machine.Console;
import lectern.machine.Register;
import lectern.machine.Settings;
import org.jspecify.annotations.Nullable;

/** All that the interpreter and compiled code work on. */
public final class State {
    public final Architecture architecture;
    public final Settings settings;
    public final Memory memory;
    public final Console console;

    /**
     * The registers by index, with the hidden ones of {@link LazyFlags} and {@link CallStack} in the place of the
     * flags.
     */
    public final long[] registers;

    public final LazyFlags flags;

    /** The index that the first flag has, or would have, in {@link Architecture#registers}. */
    public final int firstFlag;

    /** Null unless calls are tracked. */
    public final @Nullable CallStack calls;

    public long steps;

    State(Architecture architecture, Console console, Settings settings) {
        this.architecture = architecture;
        this.settings = settings;
        this.console = console;
        List<Register> visible = architecture.registers();
        firstFlag = visible.size() - (visible.getLast().role() == Register.Role.FLAG ? Flag.values().length : 0);
        registers = new long[firstFlag + LazyFlags.REGISTERS + CallStack.REGISTERS];
        flags = new LazyFlags(firstFlag);
        registers[flags.result()] = 1; // as after 1 - 0, which clears every flag
        memory = new Memory(architecture.addressSpace().bigEndian(), settings.maxMemory());
        calls = settings.tracksCalls() ? new CallStack(registers, firstFlag + LazyFlags.REGISTERS) : null;
    }

    public long pc() {
        return registers[Architecture.PC];
    }
}
