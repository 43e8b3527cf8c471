package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Register;
import lectern.machine.Register.Role;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.machine.WriteTrap;
import org.jspecify.annotations.Nullable;

/** A running x2017, as the tools see it. */
final class X2017Execution implements Execution {
    private static final AddressSpace RAM = new AddressSpace(Byte.SIZE, Byte.SIZE, 1, false, false);
    private static final List<Register> REGISTERS = describeRegisters();

    private final State state;
    private final Interpreter interpreter;
    private final FastLoop fastLoop;
    private Traps traps = Traps.NONE;
    private @Nullable Stop ending;

    X2017Execution(X2017Program program, Console console) {
        state = new State(program);
        interpreter = new Interpreter(state, console);
        fastLoop = new FastLoop(state, console);
    }

    private static List<Register> describeRegisters() {
        List<Register> registers = new ArrayList<>();
        for (int i = 0; i <= Operand.PC; i++) {
            Role role = i < Operand.GENERAL_REGISTERS
                    ? Role.GENERAL
                    : i == Operand.PC ? Role.PROGRAM_COUNTER : Role.READ_ONLY;
            registers.add(new Register("r" + i, Byte.SIZE, false, role));
        }
        return List.copyOf(registers);
    }

    @Override
    public Stop run(long maxSteps) {
        long start = state.steps;
        while (ending == null && state.steps - start < maxSteps) {
            long before = state.steps;
            fastLoop.advance(maxSteps - (before - start));
            if (state.steps > before && atBreakpoint()) {
                return new Stop.Trapped(Traps.Kind.BREAKPOINT);
            }
            Traps.Kind trap = state.steps - start < maxSteps ? stepWithTraps() : null;
            if (trap != null && ending == null) {
                return new Stop.Trapped(trap);
            }
        }
        return stop();
    }

    private Traps.@Nullable Kind stepWithTraps() {
        int depthBefore = state.depth;
        WriteTrap watch = traps.writes().isEmpty() ? null : new WriteTrap(traps);
        ending = interpreter.step(watch);
        if (watch != null && watch.isSetOff()) {
            return Traps.Kind.WRITE;
        }
        if (state.depth < Math.min(depthBefore, traps.belowDepth())) {
            return Traps.Kind.RETURN;
        }
        return atBreakpoint() ? Traps.Kind.BREAKPOINT : null;
    }

    private boolean atBreakpoint() {
        return traps.breakpoints().contains(pc());
    }

    @Override
    public Stop step(Observer observer) {
        if (ending == null) {
            ending = interpreter.step(observer);
        }
        return stop();
    }

    private Stop stop() {
        return ending == null ? new Stop.OutOfSteps() : ending;
    }

    @Override
    public void setTraps(Traps newTraps) {
        traps = newTraps;
        fastLoop.setTraps(newTraps);
    }

    @Override
    public long steps() {
        return state.steps;
    }

    @Override
    public long pc() {
        return state.function.addressOf(state.pc);
    }

    @Override
    public List<Register> registers() {
        return REGISTERS;
    }

    @Override
    public AddressSpace memory() {
        return RAM;
    }

    @Override
    public long read(Location location) {
        return switch (location) {
            case Location.InMemory(long address) -> RAM.contains(address) ? state.get((int) address) : 0;
            case Location.InRegister(int index) ->
                switch (index) {
                    case Interpreter.LABEL_REGISTER -> state.function.label;
                    case Interpreter.BASE_REGISTER -> state.base;
                    case Operand.PC -> state.pc;
                    default -> index < Operand.GENERAL_REGISTERS ? state.get(State.FIRST_REGISTER + index) : 0;
                };
        };
    }

    @Override
    public boolean write(Location location, long value) {
        switch (location) {
            case Location.InMemory(long address)
            when RAM.contains(address) && !state.isLink[(int) address] -> state.cells[(int) address] = (byte) value;
            case Location.InRegister(int index)
            when index < Operand.GENERAL_REGISTERS -> state.cells[State.FIRST_REGISTER + index] = (byte) value;
            case Location.InRegister(int index)
            when index == Operand.PC && (value & 0xFF) < state.function.size() -> state.pc = (int) value & 0xFF;
            case Location.InMemory _, Location.InRegister _ -> {
                return false;
            }
        }
        // Only a new PC gives a program that has halted somewhere to go.
        if (!(ending instanceof Stop.Halted) || location.equals(new Location.InRegister(Operand.PC))) {
            ending = null;
        }
        return true;
    }

    @Override
    public boolean isInitialised(Location location) {
        int link = state.program.function(Function.ENTRY_LABEL).symbolCount();
        return switch (location) {
            case Location.InMemory(long address) -> address == link || address == link + 1L;
            case Location.InRegister(int index) -> index >= Operand.GENERAL_REGISTERS;
        };
    }

    @Override
    public String describe(Location location) {
        String plain = Execution.super.describe(location);
        if (!(location instanceof Location.InMemory(long address)) || address < 0 || address >= state.top()) {
            return plain;
        }
        State.Call call = state.callAt((int) address);
        String cell = address < call.link()
                ? "STK " + call.function().letter((int) address - call.base())
                : address == call.link() ? "return label" : "return PC";
        return cell + " of " + call.function().name() + " " + plain;
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        long label = address >> Byte.SIZE;
        int pc = (int) address & 0xFF;
        if (!state.program.has(label)
                || pc >= state.program.function((int) label).size()) {
            return Optional.empty();
        }
        Function function = state.program.function((int) label);
        return Optional.of(new Disassembly(
                function.text(pc), 1, function.instructions.get(pc).fields()));
    }

    @Override
    public List<Frame> frames() {
        List<Frame> frames = new ArrayList<>();
        for (State.Call call : state.calls()) {
            Function function = call.function();
            List<Frame.Variable> variables = new ArrayList<>();
            for (int rank = 0; rank < function.symbolCount(); rank++) {
                variables.add(new Frame.Variable(function.letter(rank), call.base() + (long) rank));
            }
            int pc = frames.isEmpty() ? call.pc() : call.pc() - 1;
            frames.add(new Frame(function.addressOf(pc), function.name(), variables));
        }
        return frames;
    }

    @Override
    public int depth() {
        return state.depth;
    }

    private record Frozen(State state, @Nullable Stop ending) implements Snapshot {
        @Override
        public long bytesBeyond(@Nullable Snapshot earlier) {
            return state.cells.length + (long) state.isLink.length;
        }
    }

    @Override
    public Snapshot snapshot() {
        State copy = new State(state.program);
        copy.copyFrom(state);
        return new Frozen(copy, ending);
    }

    @Override
    public void restore(Snapshot snapshot) {
        Frozen frozen = (Frozen) snapshot;
        state.copyFrom(frozen.state);
        ending = frozen.ending;
    }
}
