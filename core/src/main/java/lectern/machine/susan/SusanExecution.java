package lectern.machine.susan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Register;
import lectern.machine.Register.Role;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.machine.WriteTrap;
import org.jspecify.annotations.Nullable;

/** A running Susan. Jumps only go forward, so no instruction is executed twice and there is nothing to tune. */
final class SusanExecution implements Execution {
    static final int REGISTER_COUNT = 10;

    /** The original's message says "less than 10", but it takes 10. */
    static final int MAX_STARS = 10;

    /** The tools see the PC as one more register. */
    private static final int PC = REGISTER_COUNT;

    private static final List<Register> REGISTERS = describeRegisters();

    private final SusanProgram program;
    private final int size;
    private final Console console;
    private final Screen screen;

    private int[] registers = new int[REGISTER_COUNT + 1];
    private long steps;
    private @Nullable Stop ending;

    private Traps traps = Traps.NONE;
    private @Nullable Observer observer;

    SusanExecution(SusanProgram program, Console console) {
        this.program = program;
        this.size = program.instructions.size();
        this.console = console;
        this.screen = new Screen(console);
        registers[0] = size;
        ending = haltIfPastEnd();
    }

    private static List<Register> describeRegisters() {
        List<Register> all = new ArrayList<>();
        for (int i = 0; i < REGISTER_COUNT; i++) {
            all.add(new Register("r" + i, Integer.SIZE, true, i == 0 ? Role.READ_ONLY : Role.GENERAL));
        }
        all.add(new Register("pc", Integer.SIZE, false, Role.PROGRAM_COUNTER));
        return List.copyOf(all);
    }

    @Override
    public Stop run(long maxSteps) {
        for (long taken = 0; ending == null && taken < maxSteps; taken++) {
            WriteTrap watch = traps.writes().isEmpty() ? null : new WriteTrap(traps);
            ending = advance(watch);
            if (ending == null && watch != null && watch.isSetOff()) {
                return new Stop.Trapped(Traps.Kind.WRITE);
            }
            if (ending == null && traps.breakpoints().contains(pc())) {
                return new Stop.Trapped(Traps.Kind.BREAKPOINT);
            }
        }
        return ending == null ? new Stop.OutOfSteps() : ending;
    }

    @Override
    public Stop step(Observer stepObserver) {
        ending = ending == null ? advance(stepObserver) : ending;
        return run(0);
    }

    /** Takes a step. Gives how the program ended, or null if it can go on. */
    private @Nullable Stop advance(@Nullable Observer stepObserver) {
        Instruction instruction = program.instructions.get(registers[PC]);
        Stop fault = faultOf(instruction);
        if (fault != null) {
            return fault;
        }
        observer = stepObserver;
        registers[PC]++;
        steps++;
        execute(instruction);
        return console.overflowed() ? console.overflow() : haltIfPastEnd();
    }

    private @Nullable Stop haltIfPastEnd() {
        return registers[PC] == size ? new Stop.Halted(0) : null;
    }

    private void execute(Instruction instruction) {
        int first = instruction.first();
        switch (instruction.opcode()) {
            case STDOUT -> console.write(get(first) + "\n");
            case LDI -> set(first, instruction.second());
            case JUMP -> registers[PC] = first - program.firstNumber;
            case ADD -> set(first, get(first) + get(instruction.second()));
            case ADDV -> {
                int left = get(first);
                int right = get(instruction.second());
                screen.showSum(left, right);
                set(first, left + right);
            }
            case DRAW -> screen.draw(instruction.shape(), false);
            case BLINK -> screen.draw(instruction.shape(), true);
            case PRINTR -> {
                for (int i = 0; i < REGISTER_COUNT; i++) {
                    console.write("R" + i + ": " + get(i) + "\n");
                }
            }
        }
    }

    /** The messages, and which wins if several apply, are the original's. */
    private @Nullable Stop faultOf(Instruction instruction) {
        int first = instruction.first();
        if (instruction.opcode() == Opcode.JUMP) {
            int target = first - program.firstNumber;
            if (target <= registers[PC]) {
                return fault("JUMP at addr " + registers[PC] + " to " + first + ": infinite loop warning.", jumpHelp());
            }
            return target >= size ? fault("JUMP addr invalid: segmentation violation.", jumpHelp()) : null;
        }
        if (instruction.opcode() == Opcode.ADDV && !(isDrawable(first) && isDrawable(instruction.second()))) {
            int culprit = isDrawable(first) ? instruction.second() : first;
            return fault(
                    "ADDV instruction: please use values less than 10 for visual add mode",
                    "r" + culprit + " is " + registers[culprit] + "; ADDV takes 0 to " + MAX_STARS + ", ADD any value");
        }
        if (instruction.opcode().writes() && first == 0) {
            return fault(
                    "write to R0: permission denied [R0 is read-only]",
                    "r0 always holds the number of instructions; use r1 to r9");
        }
        return null;
    }

    private boolean isDrawable(int register) {
        return registers[register] >= 0 && registers[register] <= MAX_STARS;
    }

    private String jumpHelp() {
        int here = registers[PC] + program.firstNumber;
        return "a jump goes forward, to an instruction: counting from " + program.firstNumber + ", this is number "
                + here + " and the last is number " + (size - 1 + program.firstNumber);
    }

    private Stop fault(String message, String help) {
        return new Stop.Faulted(pc(), SusanMachine.MESSAGE_PREFIX + message, help);
    }

    private int get(int register) {
        if (observer != null) {
            observer.read(new Location.InRegister(register));
        }
        return registers[register];
    }

    private void set(int register, int value) {
        registers[register] = value;
        if (observer != null) {
            observer.wrote(new Location.InRegister(register));
        }
    }

    @Override
    public void setTraps(Traps newTraps) {
        traps = newTraps;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public long pc() {
        return registers[PC];
    }

    @Override
    public List<Register> registers() {
        return REGISTERS;
    }

    @Override
    public AddressSpace memory() {
        return AddressSpace.NONE;
    }

    @Override
    public long read(Location location) {
        return location instanceof Location.InRegister(int index) ? Integer.toUnsignedLong(registers[index]) : 0;
    }

    @Override
    public boolean write(Location location, long value) {
        if (!(location instanceof Location.InRegister(int index))
                || index == 0
                || (index == PC && Integer.compareUnsigned((int) value, size) >= 0)) {
            return false;
        }
        registers[index] = (int) value;
        ending = haltIfPastEnd();
        return true;
    }

    @Override
    public boolean isInitialised(Location location) {
        return location instanceof Location.InRegister(int index) && (index == 0 || index == PC);
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        if (address < 0 || address >= size) {
            return Optional.empty();
        }
        return Optional.of(
                new Disassembly(program.instructions.get((int) address).text(), 1, List.of()));
    }

    private record Frozen(
            int[] registers, long steps, @Nullable Stop ending) implements Snapshot {
        @Override
        public long bytesBeyond(@Nullable Snapshot earlier) {
            return (long) Integer.BYTES * registers.length;
        }
    }

    @Override
    public Snapshot snapshot() {
        return new Frozen(registers.clone(), steps, ending);
    }

    @Override
    public void restore(Snapshot snapshot) {
        Frozen frozen = (Frozen) snapshot;
        registers = frozen.registers.clone();
        steps = frozen.steps;
        ending = frozen.ending;
    }
}
