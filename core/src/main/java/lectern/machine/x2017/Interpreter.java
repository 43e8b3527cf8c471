package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Console;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Stop;
import org.jspecify.annotations.Nullable;

/** Executes one instruction at a time, in the plainest way. This is the definition of what the machine does. */
final class Interpreter {
    /** The registers in which a debugger sees the running function's label and the base of its frame. */
    static final int LABEL_REGISTER = 5;

    static final int BASE_REGISTER = 6;

    private final State state;
    private final Console console;
    private @Nullable Observer observer;

    Interpreter(State state, Console console) {
        this.state = state;
        this.console = console;
    }

    static Location locationOf(int cell) {
        return cell < State.FIRST_REGISTER
                ? new Location.InMemory(cell)
                : new Location.InRegister(cell - State.FIRST_REGISTER);
    }

    /** Takes a step. Gives how the program ended, or null if it can go on. */
    @Nullable
    Stop step(@Nullable Observer stepObserver) {
        if (state.pc >= state.function.size()) {
            Instruction last = state.function.instructions.get(state.culprit);
            return stop(state.culprit, Fault.outside(state.function, state.pc, last));
        }
        Instruction instruction = state.function.instructions.get(state.pc);
        Fault fault = faultOf(instruction);
        if (fault != null) {
            return stop(state.pc, fault);
        }
        observer = stepObserver;
        state.culprit = state.pc++;
        state.steps++;
        if (instruction.opcode() == Opcode.RET && state.depth == 1) {
            return new Stop.Halted(0);
        }
        execute(instruction);
        return console.overflowed() ? console.overflow() : null;
    }

    /** Faults are found beforehand, because an instruction that faults has no effect. */
    private @Nullable Fault faultOf(Instruction instruction) {
        if (instruction.misusedOperand() >= 0) {
            return Fault.misuse(instruction);
        }
        if (instruction.opcode() == Opcode.CAL) {
            int label = instruction.a().value();
            if (!state.program.has(label)) {
                return Fault.absentLabel(label);
            }
            Function callee = state.program.function(label);
            int free = State.RAM_BYTES - state.top();
            return callee.frameSize() > free ? Fault.overflow(callee, free, chainOfCalls()) : null;
        }
        if (instruction.opcode().writes() && instruction.a().type() == OperandType.PTR) {
            int address = state.get(cellOfSymbol(instruction.a()));
            return state.isLink[address]
                    ? Fault.linkWrite(address, state.callAt(address).function())
                    : null;
        }
        return null;
    }

    private List<String> chainOfCalls() {
        List<String> chain = new ArrayList<>();
        for (State.Call call : state.calls()) {
            chain.add(state.program.describe(call.function(), chain.isEmpty() ? call.pc() : call.pc() - 1));
        }
        return chain.reversed();
    }

    /** A binary has no source line to show, so the help names the instruction. */
    private Stop stop(int pc, Fault fault) {
        int address = state.function.addressOf(pc);
        boolean hasSource = state.program.sourceMap().spanAt(address).isPresent();
        String place = hasSource ? "" : "in " + state.program.describe(state.function, pc) + "\n";
        return new Stop.Faulted(address, fault.reason(), place + fault.help());
    }

    private void execute(Instruction instruction) {
        switch (instruction.opcode()) {
            case MOV -> write(instruction.a(), read(instruction.b()));
            case CAL -> call(state.program.function(instruction.a().value()));
            case RET -> resume();
            case REF -> write(instruction.a(), cellOf(instruction.b()));
            case ADD -> write(instruction.a(), read(instruction.a()) + read(instruction.b()));
            case PRINT -> console.write(read(instruction.a()) + "\n");
            case NOT -> write(instruction.a(), ~read(instruction.a()));
            case EQU -> write(instruction.a(), read(instruction.a()) == 0 ? 1 : 0);
        }
    }

    private void call(Function callee) {
        state.push(callee);
        if (observer != null) {
            for (int address = state.base; address < state.link(); address++) {
                observer.forgot(locationOf(address));
            }
            observer.wrote(locationOf(state.link()));
            observer.wrote(locationOf(state.link() + 1));
            changedFrame(observer);
        }
    }

    private void resume() {
        int link = state.link();
        state.pop();
        state.culprit = state.pc - 1;
        if (observer != null) {
            observer.read(locationOf(link));
            observer.read(locationOf(link + 1));
            changedFrame(observer);
        }
    }

    private static void changedFrame(Observer observer) {
        observer.wrote(new Location.InRegister(LABEL_REGISTER));
        observer.wrote(new Location.InRegister(BASE_REGISTER));
    }

    private int read(Operand operand) {
        if (operand.type() == OperandType.VAL) {
            return operand.value();
        }
        return operand.isPc() ? state.pc : load(cellOf(operand));
    }

    private void write(Operand operand, int value) {
        if (operand.isPc()) {
            state.pc = value & 0xFF;
            return;
        }
        int cell = cellOf(operand);
        state.cells[cell] = (byte) value;
        if (observer != null) {
            observer.wrote(locationOf(cell));
        }
    }

    private int cellOf(Operand operand) {
        return switch (operand.type()) {
            case REG -> State.FIRST_REGISTER + operand.value();
            case STK -> cellOfSymbol(operand);
            case PTR -> load(cellOfSymbol(operand));
            case VAL -> throw new IllegalArgumentException("a constant has no cell");
        };
    }

    private int cellOfSymbol(Operand symbol) {
        return state.base + state.function.rank(symbol);
    }

    private int load(int cell) {
        if (observer != null) {
            observer.read(locationOf(cell));
        }
        return state.get(cell);
    }
}
