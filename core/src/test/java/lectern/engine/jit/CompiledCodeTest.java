package lectern.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.Memory;
import lectern.engine.Processor;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Register;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.isa.Isa;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the compiler to taking nearly all the steps of usual programs. The interpreter's are counted, not timed. */
class CompiledCodeTest {
    private static final int STEPS = 3_000_000;

    private static final String LOOP = "loop: addq 1, %4, %4\n imulq %4, %5, %5\n jmp loop\n";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            arithmetic       | loop: addq 1, %4, %4; imulq %4, %5, %5; jmp loop
            input and output | loop: putc %4; getc %5; addq %5, %4, %4; jmp loop
            division         | loop: divq 10, %4, %6; idivq 3, %4, %10; addq 77, %4, %4; jmp loop
            calls            | ; ldzwq 0, %2; ldzwq f, %9;loop: jmp %9, %3; jmp %9, %3; jmp loop;\
            f: subq 8, %2, %2; movq %3, (%2); movq (%2), %3; addq 8, %2, %2; jmp %3, %0
            a growing stack  | ; ldzwq 0, %2;loop: subq 2, %2, %2; movw %2, (%2); jmp loop
            a heap far away  | ; ldzwq 1, %6; shlq 40, %6, %6;loop: movb %6, (%6); addq 1, %6, %6; jmp loop
            data amid code   | ; ldzwq table, %6; ldzwq 7, %7;loop: addq 1, %4, %4; jmp on; .align 8;\
            table: .space 64;on: andq %7, %4, %5; movq %4, (%6, %5, 8); jmp loop
            a jump table     | ; ldzwq table, %6; ldzwq 7, %7;loop: addq 1, %4, %4; andq %7, %4, %5;\
             movzwq (%6, %5, 2), %5; jmp %5, %0;a: nop;b: nop;c: nop;d: nop;e: jmp loop;\
            table: .word a; .word b; .word c; .word d; .word e; .word a; .word e; .word loop
            nested loops     | ;a: ldzwq 3, %4;b: ldzwq 50, %5;c: ldzwq 7, %6;d: addq %5, %7, %7; subq 1, %6, %6;\
             jnz d; subq 1, %5, %5; jnz c; subq 1, %4, %4; jnz b; jmp a
            two ways in      | ; ldzwq 5, %7;top: addq 1, %4, %4; andq %7, %4, %0; jz b;a: addq %4, %5, %5;\
            b: addq 3, %6, %6; andq %7, %6, %0; jnz a; jmp top
            one late patch   | ; ldzwq 50000, %7;loop: addq 1, %4, %4; subq 1, %7, %7; jnz loop;\
             ldzwq loop, %6; movb %6, 1(%6); jmp loop
            """)
    void usualCodeIsCompiled(String topic, String lines) {
        String source = lines.replace(';', '\n');
        Counted machine = Counted.loadedWith(source);
        Execution plain =
                program(source).start(Console.silent(), Settings.DEFAULT.withEngine(Settings.Engine.INTERPRETER));
        assertThat(machine.run(STEPS)).isEqualTo(new Stop.OutOfSteps()).isEqualTo(plain.run(STEPS));
        assertThat(Registers.values(machine)).isEqualTo(Registers.values(plain));
        assertThat(machine.architecture.decoded).as(topic).isLessThan(STEPS / 50);
    }

    @Test
    void aLoopTooLongForOneMethodIsCompiledInPieces() {
        String body = " movq %4, -8(%5)\n movzbq -3(%6), %7\n addq %7, %4, %4\n subq %5, %6, %6\n".repeat(500);
        Counted machine = Counted.loadedWith("loop:" + body + " jmp loop\n");
        machine.run(10L * STEPS);
        assertThat(machine.architecture.decoded).isLessThan(STEPS / 4);
    }

    @Test
    void theHotLoopOfALargeProgramIsCompiledAgainAndAgrees() {
        String flat = " addq %4, %5, %5\n imulq 3, %5, %5\n".repeat(CodeCache.LARGE);
        String source = " ldzwq 300, %4\nflat:" + flat + " subq 1, %4, %4\n jnz flat\nhot:"
                + " addq 3, %6, %6\n".repeat(9) + " jmp hot\n";
        Counted machine = Counted.loadedWith(source);
        machine.run(STEPS);
        long rounds = Jit.STEPS_BEFORE_OPTIMISING / 8;
        long before = Registers.values(machine).get("%6");
        long loaded = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        for (int i = 0; i < 2; i++) {
            machine.run(10 * rounds);
        }
        assertThat(ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - loaded)
                .isBetween(1L, 20L);
        assertThat(Registers.values(machine)).containsEntry("%6", before + 2 * 27 * rounds);
    }

    @Test
    void codeAroundARemovedBreakpointIsCompiledAgain() {
        Counted machine = Counted.loadedWith(LOOP);
        machine.setTraps(new Traps(Set.of(4L), Set.of(), 0));
        for (int i = 0; i < 10_000; i++) {
            assertThat(machine.run(STEPS)).isEqualTo(new Stop.Trapped(Traps.Kind.BREAKPOINT));
        }
        machine.setTraps(Traps.NONE);
        machine.architecture.decoded = 0;
        machine.run(STEPS);
        assertThat(machine.architecture.decoded).isLessThan(STEPS / 50);
    }

    @Test
    void theCodeOfFinishedProgramsIsUnloaded() {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long before = classes.getUnloadedClassCount();
        for (int i = 0; i < 100; i++) {
            Ran.run(program(LOOP), Settings.DEFAULT.withEngine(Settings.Engine.JIT), "", 100);
        }
        System.gc();
        assertThat(classes.getUnloadedClassCount() - before).isGreaterThanOrEqualTo(99);
    }

    @Test
    void aProgramWithMoreHotCodeThanIsKeptHasItsOldCodeUnloadedAsItRuns() {
        int instructions = CodeCache.MAX_INSTRUCTIONS * 3 / 2;
        Execution execution = program(" addq 1, %4, %4\n".repeat(instructions) + " halt 0\n")
                .start(Console.silent(), Settings.DEFAULT.withEngine(Settings.Engine.JIT));
        System.gc();
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long before = classes.getUnloadedClassCount();
        assertThat(execution.run(Long.MAX_VALUE)).isEqualTo(new Stop.Halted(0));
        System.gc();
        assertThat(classes.getUnloadedClassCount() - before).isGreaterThan(100);
        assertThat(Registers.values(execution)).containsEntry("%4", (long) instructions);
    }

    private static Program program(String source) {
        return Ran.load(new UlmMachine(), InputFile.ofText("test.s", source));
    }

    /** The ULM, counting the instructions that are decoded, as each interpreted one is. */
    private static final class Counting implements Architecture {
        private final Architecture ulm = Isa.bundled().newArchitecture();
        long decoded;

        @Override
        public List<Register> registers() {
            return ulm.registers();
        }

        @Override
        public AddressSpace addressSpace() {
            return ulm.addressSpace();
        }

        @Override
        public Decoded decode(long address, Memory memory) {
            decoded++;
            return ulm.decode(address, memory);
        }

        @Override
        public Optional<Stop.Faulted> misaligned(long pc, long address, int size) {
            return ulm.misaligned(pc, address, size);
        }
    }

    private static final class Counted extends Processor {
        final Counting architecture;

        private Counted(Counting architecture) {
            super(architecture, Console.silent(), Settings.DEFAULT, Jit.FACTORY);
            this.architecture = architecture;
        }

        static Counted loadedWith(String source) {
            Program program = program(source);
            Execution model = program.start(Console.silent(), Settings.DEFAULT);
            SourceMap.Statement last = program.sourceMap().statements().getLast();
            byte[] bytes = new byte[(int) (last.address() + last.size())];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) model.read(new Location.InMemory(i));
            }
            Counted machine = new Counted(new Counting());
            machine.state.memory.declare(bytes.length);
            machine.state.memory.store(0, bytes, bytes.length);
            for (int i = 0; i < machine.state.firstFlag; i++) {
                machine.state.registers[i] = model.read(new Location.InRegister(i));
            }
            return machine;
        }

        @Override
        public boolean isInitialised(Location location) {
            return true;
        }

        @Override
        public Optional<Disassembly> instructionAt(long address) {
            return Optional.empty();
        }
    }
}
