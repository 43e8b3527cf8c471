package lectern.machine.ulm.exercise;

import java.util.List;
import java.util.Map;
import lectern.engine.Architecture;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Machine;
import lectern.machine.ReferenceRun;
import lectern.machine.ulm.isa.Instruction;
import lectern.source.InputFile;

/**
 * A machine on which single instructions are tried out. An ISA file may give an opcode any code, so what it does is
 * found by experiment. One thread uses a bench.
 */
final class Bench {
    /** What a register holds unless it is given a value: not 0, so that it divides, and an aligned address. */
    static final long USUAL = 8;

    private static final long USUAL_PC = 0x100;
    private static final String INPUT = "A";

    private final ReferenceRun run;
    private final Execution execution;
    private final Execution.Snapshot start;

    Bench(Machine machine) {
        run = ReferenceRun.of(machine, List.of(InputFile.ofText("bench.s", " .quad 0\n")), INPUT)
                .orElseThrow();
        execution = run.execution();
        for (int number = 1; number < Step.REGISTERS; number++) {
            execution.write(Step.register(number), USUAL);
        }
        start = execution.snapshot();
    }

    Step run(int word, Map<Integer, Long> registers) {
        return run(word, registers, 0, USUAL_PC);
    }

    Step run(int word, Map<Integer, Long> registers, int flags) {
        return run(word, registers, flags, USUAL_PC);
    }

    Step run(int word, Map<Integer, Long> registers, int flags, long pc) {
        execution.restore(start);
        run.console().seek(0, 0);
        for (int i = 0; i < Instruction.BYTES; i++) {
            execution.write(new Location.InMemory(pc + i), word >>> (Byte.SIZE * (Instruction.BYTES - 1 - i)));
        }
        execution.write(new Location.InRegister(Architecture.PC), pc);
        registers.forEach((number, value) -> execution.write(Step.register(number), value));
        for (int flag = 0; flag < Step.FLAGS; flag++) {
            execution.write(Step.register(Step.REGISTERS + flag), flags >> flag);
        }
        return new Step(run);
    }
}
