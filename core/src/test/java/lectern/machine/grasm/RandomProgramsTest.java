package lectern.machine.grasm;

import static lectern.machine.grasm.Programs.MACHINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;

class RandomProgramsTest {
    private static InputFile anyBytes(Random random) {
        byte[] bytes = new byte[random.nextInt(80)];
        random.nextBytes(bytes);
        return new InputFile("t.bin", bytes);
    }

    /** Mostly valid instructions with small operands, so that jumps stay inside and often land mid-instruction. */
    private static InputFile plausibleBytes(Random random) {
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        for (int count = random.nextInt(40); count > 0; count--) {
            Opcode opcode = Opcode.TABLE.get(random.nextInt(Opcode.TABLE.size()));
            code.write(opcode.code());
            if (opcode.form().registers > 0) {
                code.write(random.nextInt(256) & (random.nextInt(50) == 0 ? 0xFF : 0x77));
            }
            long immediate = switch (opcode.meaning()) {
                case Meaning.Call _ -> random.nextInt(1, 4);
                case Meaning.Jump _ -> random.nextInt(code.size() + 20) - (opcode.form() == Form.REL ? code.size() : 0);
                default -> random.nextBoolean() ? random.nextLong() : random.nextInt(-8, 70);
            };
            for (int i = 0; i < opcode.form().immediate.bytes; i++) {
                code.write((int) (immediate >> (8 * i)));
            }
        }
        return new InputFile("t.bin", code.toByteArray());
    }

    private static InputFile program(int seed) {
        return seed % 4 == 0 ? anyBytes(new Random(seed)) : plausibleBytes(new Random(seed));
    }

    @Test
    void aListingAssemblesToTheSameBytes() {
        for (int seed = 0; seed < 2000; seed++) {
            InputFile binary = program(seed);
            String listing = MACHINE.disassemble(binary, new Diagnostics()).orElseThrow();
            assertThat(Programs.code(Programs.source(listing)))
                    .as("seed %s", seed)
                    .isEqualTo(binary.bytes());
        }
    }

    @Test
    void anyBytesEndInAStatusOrRunOn() {
        for (int seed = 0; seed < 2000; seed++) {
            Ran ran = run(Programs.load(program(seed)), Settings.Engine.INTERPRETER);
            assertThat(Programs.status(ran))
                    .as("seed %s", seed)
                    .isIn(ran.stop() instanceof Stop.OutOfSteps ? List.of("none") : List.of(0, -1, -2));
        }
    }

    @Test
    void compiledCodeAgreesWithTheInterpreter() {
        for (int seed = 0; seed < 300; seed++) {
            Program program = Programs.load(program(seed));
            assertThat(outcome(run(program, Settings.Engine.JIT)))
                    .as("seed %s", seed)
                    .isEqualTo(outcome(run(program, Settings.Engine.INTERPRETER)));
        }
    }

    @Test
    void anyTextIsAssembledOrRefused() {
        String[] pieces = "add go gr .byte r0 r9 ac a a: : , # ; // 0x -1 99999 \n \n \r \t é 😀".split(" ");
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length)
                    .forEach(piece -> text.append(pieces[piece]).append(random.nextBoolean() ? " " : ""));
            Diagnostics diagnostics = new Diagnostics();
            boolean loaded = MACHINE.load(List.of(Programs.source(text.toString())), diagnostics)
                    .isPresent();
            assertThat(loaded).as("%s", text).isNotEqualTo(diagnostics.hasErrors());
        }
    }

    private static Ran run(Program program, Settings.Engine engine) {
        return Ran.run(program, Settings.DEFAULT.withEngine(engine), "input", 500);
    }

    private static List<Object> outcome(Ran ran) {
        return List.of(ran.stop(), ran.execution().steps(), Registers.values(ran.execution()), ran.output());
    }
}
