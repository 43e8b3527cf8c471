package lectern.machine.ulm.exercise;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import lectern.engine.Architecture;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.ReferenceRun;
import lectern.machine.Stop;
import lectern.machine.ulm.isa.Instruction;

/** What one instruction was seen to do. Registers go by their numbers, and %0 is left out. */
final class Step implements Observer {
    static final int REGISTERS = 256;
    static final int FLAGS = 4;

    /** The registers that it read before writing them, with their values. */
    final SequencedMap<Integer, Long> inputs = new LinkedHashMap<>();

    /** The registers that it wrote, with their new values. */
    final SequencedMap<Integer, Long> outputs = new LinkedHashMap<>();

    /** Sets of flags, one bit for each. */
    int flagsRead;

    int flagsWritten;
    int bytesLoaded;
    int bytesStored;

    /** The first byte of memory that it used. */
    long address;

    final long pc;
    final long next;
    final Stop stop;
    final String printed;
    final boolean readInput;

    private final Execution execution;

    /** Takes the next step of a run. */
    Step(ReferenceRun run) {
        execution = run.execution();
        pc = execution.pc();
        long position = run.console().inputPosition();
        stop = execution.step(this);
        next = execution.pc();
        printed = run.takeOutput();
        readInput = run.console().inputPosition() != position;
        for (Map.Entry<Integer, Long> output : outputs.entrySet()) {
            output.setValue(execution.read(register(output.getKey())));
        }
    }

    /** The flags follow the numbered registers. */
    static Location register(int number) {
        return new Location.InRegister(Architecture.PC + 1 + number);
    }

    @Override
    public void read(Location location) {
        switch (location) {
            case Location.InMemory(long at) -> address = bytesLoaded++ + bytesStored == 0 ? at : address;
            case Location.InRegister(int index) -> {
                int number = index - Architecture.PC - 1;
                if (number >= REGISTERS) {
                    flagsRead |= (1 << (number - REGISTERS)) & ~flagsWritten;
                } else if (number > 0 && !outputs.containsKey(number)) {
                    inputs.put(number, execution.read(location));
                }
            }
        }
    }

    @Override
    public void wrote(Location location) {
        switch (location) {
            case Location.InMemory(long at) -> address = bytesLoaded + bytesStored++ == 0 ? at : address;
            case Location.InRegister(int index) -> {
                int number = index - Architecture.PC - 1;
                if (number >= REGISTERS) {
                    flagsWritten |= 1 << (number - REGISTERS);
                } else if (number > 0) {
                    outputs.put(number, 0L);
                }
            }
        }
    }

    boolean faults() {
        return stop instanceof Stop.Faulted;
    }

    boolean halts() {
        return stop instanceof Stop.Halted;
    }

    boolean jumps() {
        return !stop.isFinal() && next != pc + Instruction.BYTES;
    }

    boolean usesMemory() {
        return bytesLoaded + bytesStored > 0;
    }

    boolean gives(int register, long value) {
        return Long.valueOf(value).equals(outputs.get(register));
    }
}
