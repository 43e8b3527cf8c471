package lectern.machine.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.isa.Isa;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random instructions of a real ISA on both engines. Registers start small, so many stores go into the code. */
class RandomProgramsTest {
    private static final int SEEDS = Integer.getInteger("lectern.seeds", 120);
    private static final int LENGTH = 40;

    @ParameterizedTest
    @ValueSource(strings = {"core/src/main/resources/lectern/machine/ulm/isa/ulm.isa", "examples/ulm/lab/lab.isa"})
    void compiledCodeAgreesWithTheInterpreterAtEveryStop(String isaFile) {
        Diagnostics diagnostics = new Diagnostics();
        InputFile file = InputFile.read(Ran.ROOT.resolve(isaFile).toString(), diagnostics)
                .orElseThrow();
        UlmMachine machine = UlmMachine.describedBy(file, diagnostics).orElseThrow();
        for (int seed = 0; seed < SEEDS; seed++) {
            Program program = Ran.load(machine, InputFile.ofText("random.s", source(machine.isa(), new Random(seed))));
            assertThat(history(program, Settings.Engine.JIT, seed))
                    .as("seed %s", seed)
                    .isEqualTo(history(program, Settings.Engine.INTERPRETER, seed));
        }
    }

    private static String source(Isa isa, Random random) {
        StringBuilder source = new StringBuilder();
        for (int at = 0; at < LENGTH; at++) {
            Instruction instruction =
                    isa.instructions().get(random.nextInt(isa.instructions().size()));
            int word = isa.opcodeField().insert(0, instruction.opcode());
            for (Field field : instruction.format().operands()) {
                long value = field.step() > 1
                        ? 4L * (random.nextInt(LENGTH) - at)
                        : random.nextInt(10) == 0 ? field.max() : random.nextInt(4) == 0 ? 8 : random.nextInt(9);
                word = field.insert(word, value);
            }
            source.append(" .long ").append(word).append('\n');
        }
        return source.toString();
    }

    /** After a fault, the program is put back on its feet with new values. */
    private static List<Object> history(Program program, Settings.Engine engine, int seed) {
        Random random = new Random(seed);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Console console = Console.of(new ByteArrayInputStream(new byte[] {1, 8, -1}), output);
        Execution execution =
                program.start(console, Settings.DEFAULT.withEngine(engine).withMaxMemory(1 << 24));
        List<Object> history = new ArrayList<>();
        for (int round = 0; round < 40; round++) {
            for (int register = 1; register < 10; register++) {
                long value = random.nextInt(8) == 0 ? random.nextLong() : 8L * random.nextInt(-8, 64);
                Registers.set(execution, "%" + register, value);
            }
            Registers.set(execution, "ip", 4L * random.nextInt(LENGTH));
            Stop stop = execution.run(random.nextInt(300));
            history.add(List.of(stop, execution.steps(), Registers.values(execution)));
        }
        for (long address = -1024; address < 4096; address++) {
            history.add(execution.read(new Location.InMemory(address)));
        }
        console.flush();
        history.add(output.toString(StandardCharsets.ISO_8859_1));
        return history;
    }
}
