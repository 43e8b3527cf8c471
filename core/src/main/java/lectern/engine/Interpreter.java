package lectern.engine;

import java.util.List;
import lectern.machine.Console;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Takes one step by walking the instruction's effect. It is kept plain, as the oracle that compiled code is held to.
 */
final class Interpreter {
    // What executing an effect gives, besides the label of a block that is being left.
    private static final int DONE = -1;
    private static final int STOPPED = -2;

    private final State state;
    private final long[] registers;
    private final Accelerator accelerator;
    private final UndoLog undo;

    private long[] locals = new long[32];
    private long here;
    private long target;
    private boolean jumped;
    private int iterations;
    private @Nullable Stop stop;
    private @Nullable Observer observer;

    Interpreter(State state, Accelerator accelerator) {
        this.state = state;
        this.registers = state.registers;
        this.accelerator = accelerator;
        this.undo = new UndoLog(state);
    }

    /** Takes a step. Gives null if the program can simply go on. */
    @Nullable
    Stop step(@Nullable Observer listener) {
        here = state.pc();
        Decoded instruction = state.architecture.decode(here, state.memory);
        if (instruction.locals() > locals.length) {
            locals = new long[instruction.locals()];
        }
        undo.begin(instruction.readsInput());
        observer = listener;
        jumped = false;
        iterations = 0;
        stop = null;
        execute(instruction.effect());
        if (stop instanceof Stop.NeedsInput) {
            undo.backOut();
            accelerator.stateReplaced();
        }
        if (stop != null && !(stop instanceof Stop.Halted)) {
            return stop;
        }
        long next = here + instruction.size();
        registers[Architecture.PC] = jumped ? target : next;
        state.steps++;
        if (jumped && state.calls != null && instruction.linkage() != Decoded.Linkage.NONE) {
            state.calls.jumped(here, next, target, instruction.linkage() == Decoded.Linkage.CALL);
        }
        return state.console.overflowed() ? state.console.overflow() : stop;
    }

    private int execute(Effect effect) {
        switch (effect) {
            case Effect.SetLocal e -> locals[e.local()] = evaluate(e.value());
            case Effect.SetReg e -> setRegister(e.register(), evaluate(e.value()));
            case Effect.Sequence e -> {
                return executeAll(e.effects());
            }
            case Effect.SetFlags e -> setFlags(e);
            case Effect.Load e -> {
                return load(e);
            }
            case Effect.Store e -> {
                return store(evaluate(e.address()), e.size(), evaluate(e.value()));
            }
            case Effect.If e -> {
                return execute(evaluate(e.condition()) != 0 ? e.then() : e.otherwise());
            }
            case Effect.Jump e -> {
                target = evaluate(e.target());
                jumped = true;
            }
            case Effect.SetFlag e -> {
                setFlag(e.flag(), evaluate(e.condition()) != 0);
                noteWrite(state.firstFlag + e.flag().ordinal());
            }
            case Effect.Output e -> state.console.write((int) evaluate(e.value()));
            case Effect.Input e -> {
                locals[e.local()] = state.console.read();
                return locals[e.local()] == Console.NOT_YET ? stop(new Stop.NeedsInput()) : DONE;
            }
            case Effect.GetRegAt e -> locals[e.local()] = register((int) evaluate(e.register()));
            case Effect.SetRegAt e -> setRegister((int) evaluate(e.register()), evaluate(e.value()));
            case Effect.CallHost e -> callHost(e);
            case Effect.Block e -> {
                int left = execute(e.body());
                return left == e.label() ? DONE : left;
            }
            case Effect.Leave e -> {
                return e.label();
            }
            case Effect.Loop e -> {
                return loop(e.body());
            }
            case Effect.Halt e -> {
                return stop(new Stop.Halted((int) evaluate(e.status()) & 0xFF));
            }
            case Effect.Fail e -> {
                return stop(e.complaint().at(here, evaluate(e.detail())));
            }
        }
        return DONE;
    }

    private int executeAll(List<Effect> effects) {
        int result = DONE;
        for (int i = 0; result == DONE && i < effects.size(); i++) {
            result = execute(effects.get(i));
        }
        return result;
    }

    private int loop(Effect body) {
        int result = execute(body);
        while (result == DONE) {
            if (++iterations > Effect.MAX_ITERATIONS) {
                return stop(new Stop.Faulted(
                        here,
                        "this instruction's own code loops more than " + Effect.MAX_ITERATIONS + " times",
                        "look for an endless loop in the machine's description of it"));
            }
            result = execute(body);
        }
        return result;
    }

    private int stop(Stop reason) {
        stop = reason;
        return STOPPED;
    }

    private long evaluate(Value value) {
        return switch (value) {
            case Value.Local v -> locals[v.index()];
            case Value.Reg v -> register(v.index());
            case Value.Constant v -> v.value();
            case Value.Binary v -> v.operator().apply(evaluate(v.left()), evaluate(v.right()));
            case Value.Here _ -> here;
            case Value.Choice v -> evaluate(evaluate(v.condition()) != 0 ? v.then() : v.otherwise());
            case Value.FlagBit v -> {
                if (observer != null) {
                    observer.read(
                            new Location.InRegister(state.firstFlag + v.flag().ordinal()));
                }
                yield flag(v.flag());
            }
            case Value.WideQuotient v ->
                Arithmetic.wideQuotient(evaluate(v.high()), evaluate(v.low()), evaluate(v.divisor()));
        };
    }

    private long register(int index) {
        if (observer != null && index < state.firstFlag) {
            observer.read(new Location.InRegister(index));
        }
        return registers[index];
    }

    private void setRegister(int index, long value) {
        registers[index] = value;
        noteWrite(index);
    }

    private void noteWrite(int register) {
        if (observer != null) {
            observer.wrote(new Location.InRegister(register));
        }
    }

    long flag(Flag flag) {
        return evaluate(state.flags.formula(flag));
    }

    void setFlag(Flag flag, boolean set) {
        registers[state.flags.mode()] = LazyFlags.modeWith(registers[state.flags.mode()], flag, set);
    }

    private void setFlags(Effect.SetFlags effect) {
        long result = evaluate(effect.result());
        registers[state.flags.operand()] = evaluate(effect.operand());
        registers[state.flags.result()] = result;
        registers[state.flags.mode()] = LazyFlags.modeAfter(effect);
        if (observer != null) {
            for (Flag flag : Flag.values()) {
                noteWrite(state.firstFlag + flag.ordinal());
            }
        }
    }

    private int load(Effect.Load load) {
        long address = evaluate(load.address());
        if (isMisaligned(address, load.size())) {
            return STOPPED;
        }
        locals[load.local()] = state.memory.load(address, load.size());
        accelerator.accessed(address, load.size(), false);
        for (int i = 0; observer != null && i < load.size(); i++) {
            observer.read(new Location.InMemory(address + i));
        }
        return DONE;
    }

    private int store(long address, int size, long value) {
        if (isMisaligned(address, size)) {
            return STOPPED;
        }
        undo.beforeStore(address, size);
        if (!state.memory.store(address, size, value)) {
            return stop(new Stop.OutOfMemory(state.settings.maxMemory()));
        }
        accelerator.accessed(address, size, true);
        for (int i = 0; observer != null && i < size; i++) {
            observer.wrote(new Location.InMemory(address + i));
        }
        return DONE;
    }

    private boolean isMisaligned(long address, int size) {
        if ((address & (size - 1)) != 0) {
            stop = state.architecture.misaligned(here, address, size).orElse(null);
        }
        return stop != null;
    }

    private void callHost(Effect.CallHost call) {
        long[] a = new long[6];
        for (int i = 0; i < call.arguments().size(); i++) {
            a[i] = evaluate(call.arguments().get(i));
        }
        locals[call.local()] = call.function().call(a[0], a[1], a[2], a[3], a[4], a[5]);
    }
}
