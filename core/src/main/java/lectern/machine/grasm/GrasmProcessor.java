package lectern.machine.grasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lectern.engine.Architecture;
import lectern.engine.Processor;
import lectern.engine.Value;
import lectern.engine.jit.Jit;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Numbers;

/** A GRAsm program being run. Its registers have the order of {@code struct grasm_state}: ip, ac, r0 to r7. */
public sealed class GrasmProcessor extends Processor permits NativeProcessor {
    static final int AC = 1;
    static final int R0 = 2;
    static final int GENERAL_REGISTERS = 8;
    static final List<Register> REGISTERS = listRegisters();

    /** What {@code ecall} hands to a function: r0 to r5. */
    static final List<Value> ARGUMENTS = List.of(
            new Value.Reg(R0),
            new Value.Reg(R0 + 1),
            new Value.Reg(R0 + 2),
            new Value.Reg(R0 + 3),
            new Value.Reg(R0 + 4),
            new Value.Reg(R0 + 5));

    private final GrasmProgram program;

    GrasmProcessor(GrasmProgram program, Console console, Settings settings) {
        super(new Lowering(program, console), console, settings, Jit.FACTORY);
        this.program = program;
    }

    private static List<Register> listRegisters() {
        List<Register> registers = new ArrayList<>();
        registers.add(new Register("ip", 64, false, Register.Role.PROGRAM_COUNTER));
        registers.add(new Register("ac", 64, false, Register.Role.GENERAL));
        for (int i = 0; i < GENERAL_REGISTERS; i++) {
            registers.add(new Register("r" + i, 64, false, Register.Role.GENERAL));
        }
        return List.copyOf(registers);
    }

    /** What {@code grasm_interpreter} returns after this stop. A limit is none of the machine's statuses. */
    public OptionalInt status(Stop stop) {
        if (stop instanceof Stop.Faulted fault) {
            return OptionalInt.of(new Faults(program).status(fault.pc()).code);
        }
        return stop instanceof Stop.Halted ? OptionalInt.of(Status.STOPPED.code) : OptionalInt.empty();
    }

    /** All else starts as 0 here, but the task leaves it to whoever calls the interpreter. */
    @Override
    public boolean isInitialised(Location location) {
        return location instanceof Location.InRegister(int index) && index == Architecture.PC;
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        return program.contains(address)
                ? Optional.of(Disassembler.describe(program.code(), (int) address))
                : Optional.empty();
    }

    @Override
    public Optional<String> irreversibleBecause() {
        return program.host().irreversibleBecause();
    }

    @Override
    public Optional<String> closingLine(Stop stop) {
        long ac = state.registers[AC];
        return stop instanceof Stop.Halted
                ? Optional.of("ac = " + Long.toUnsignedString(ac) + " (" + Numbers.hex(ac) + ")")
                : Optional.empty();
    }

    @Override
    public Map<String, Object> reportKeys(Stop stop) {
        OptionalInt status = status(stop);
        return status.isPresent() ? Map.of("status", status.getAsInt()) : Map.of();
    }
}
