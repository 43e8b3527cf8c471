package lectern.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Register;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.machine.WriteTrap;
import org.jspecify.annotations.Nullable;

/**
 * A running register machine: the part of {@link Execution} that follows from its effects. A machine extends this,
 * loads its program into {@link #state}, and adds how its instructions read.
 */
public abstract class Processor implements Execution {
    private static final Stop OUT_OF_STEPS = new Stop.OutOfSteps();

    protected final State state;
    private final Accelerator accelerator;
    private final Interpreter interpreter;

    private Traps traps = Traps.NONE;
    private long[] breakpoints = {};
    private @Nullable Stop ending;

    protected Processor(Architecture architecture, Console console, Settings settings, Accelerator.Factory compiler) {
        state = new State(architecture, console, settings);
        accelerator = settings.engine() == Settings.Engine.INTERPRETER ? Accelerator.NONE : compiler.attach(state);
        interpreter = new Interpreter(state, accelerator);
    }

    /** Ends the program before its first step, as when it does not fit in memory. */
    protected final void endWith(Stop stop) {
        ending = stop;
    }

    @Override
    public Stop run(long maxSteps) {
        long end = state.steps + Math.min(maxSteps, Long.MAX_VALUE - state.steps);
        boolean trapping = !traps.isEmpty();
        while (ending == null && state.steps < end) {
            long before = state.steps;
            if (!state.console.overflowed()) {
                accelerator.advance(end - before);
            }
            if (state.steps != before && atBreakpoint()) {
                return new Stop.Trapped(Traps.Kind.BREAKPOINT);
            }
            if (state.steps < end) {
                Stop stop = trapping ? interpretWithTraps() : interpret(null);
                if (stop != null) {
                    return stop;
                }
            }
        }
        return ending == null ? OUT_OF_STEPS : ending;
    }

    @Override
    public Stop step(Observer observer) {
        Stop stop = ending == null ? interpret(observer) : ending;
        return stop == null ? OUT_OF_STEPS : stop;
    }

    private @Nullable Stop interpret(@Nullable Observer observer) {
        Stop stop = interpreter.step(observer);
        if (stop != null && stop.isFinal()) {
            ending = stop;
        }
        return stop;
    }

    private @Nullable Stop interpretWithTraps() {
        int depthBefore = depth();
        WriteTrap watch = traps.writes().isEmpty() ? null : new WriteTrap(traps);
        Stop stop = interpret(watch);
        if (stop != null) {
            return stop;
        }
        if (watch != null && watch.isSetOff()) {
            return new Stop.Trapped(Traps.Kind.WRITE);
        }
        if (depth() < Math.min(depthBefore, traps.belowDepth())) {
            return new Stop.Trapped(Traps.Kind.RETURN);
        }
        return atBreakpoint() ? new Stop.Trapped(Traps.Kind.BREAKPOINT) : null;
    }

    private boolean atBreakpoint() {
        return Arrays.binarySearch(breakpoints, state.pc()) >= 0;
    }

    @Override
    public void setTraps(Traps newTraps) {
        traps = newTraps;
        breakpoints =
                traps.breakpoints().stream().mapToLong(Long::longValue).sorted().toArray();
        if (state.calls != null) {
            state.calls.trapBelow(traps.belowDepth());
        }
        accelerator.setTraps(traps);
    }

    @Override
    public long steps() {
        return state.steps;
    }

    @Override
    public long pc() {
        return state.pc();
    }

    @Override
    public List<Register> registers() {
        return state.architecture.registers();
    }

    @Override
    public AddressSpace memory() {
        return state.architecture.addressSpace();
    }

    @Override
    public long read(Location location) {
        return switch (location) {
            case Location.InRegister r ->
                r.index() < state.firstFlag ? state.registers[r.index()] : interpreter.flag(flagAt(r.index()));
            case Location.InMemory m -> state.memory.load(m.address(), 1);
        };
    }

    @Override
    public boolean write(Location location, long value) {
        boolean written = switch (location) {
            case Location.InRegister r -> writeRegister(r.index(), value);
            case Location.InMemory m -> state.memory.store(m.address(), 1, value);
        };
        // Setting a start value must not revive a program that was never wholly loaded.
        if (written && !(ending instanceof Stop.OutOfMemory)) {
            ending = null;
        }
        accelerator.stateReplaced();
        return written;
    }

    private boolean writeRegister(int index, long value) {
        if (registers().get(index).role() == Register.Role.READ_ONLY) {
            return false;
        }
        if (index < state.firstFlag) {
            state.registers[index] = value;
        } else {
            interpreter.setFlag(flagAt(index), (value & 1) != 0);
        }
        return true;
    }

    private Flag flagAt(int index) {
        return Flag.values()[index - state.firstFlag];
    }

    @Override
    public List<Frame> frames() {
        List<Frame> frames = new ArrayList<>(List.of(new Frame(pc(), "", List.of())));
        for (int i = depth() - 2; state.calls != null && i >= 0; i--) {
            frames.add(new Frame(state.calls.callSite(i), "", List.of()));
        }
        return frames;
    }

    @Override
    public int depth() {
        return state.calls == null ? 1 : 1 + state.calls.calls();
    }

    private record Frozen(
            long[] registers,
            MemoryImage memory,
            long[] calls,
            long steps,
            @Nullable Stop ending) implements Snapshot {
        @Override
        public long bytesBeyond(@Nullable Snapshot earlier) {
            MemoryImage shared = earlier instanceof Frozen frozen ? frozen.memory : null;
            return 8L * (registers.length + calls.length) + memory.bytesBeyond(shared);
        }
    }

    @Override
    public Snapshot snapshot() {
        long[] calls = state.calls == null ? new long[0] : state.calls.snapshot();
        return new Frozen(state.registers.clone(), state.memory.snapshot(), calls, state.steps, ending);
    }

    @Override
    public void restore(Snapshot snapshot) {
        Frozen frozen = (Frozen) snapshot;
        System.arraycopy(frozen.registers, 0, state.registers, 0, frozen.registers.length);
        state.memory.restore(frozen.memory);
        if (state.calls != null) {
            state.calls.restore(frozen.calls);
            state.calls.trapBelow(traps.belowDepth());
        }
        state.steps = frozen.steps;
        ending = frozen.ending;
        accelerator.stateReplaced();
    }
}
