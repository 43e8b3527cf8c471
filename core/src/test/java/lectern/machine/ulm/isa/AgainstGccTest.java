package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lectern.machine.Settings;
import lectern.machine.ulm.UlmMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The original generator hands an instruction's code to a C compiler, so a C compiler is the oracle for the subset. */
class AgainstGccTest {
    private static final long SEED = Long.getLong("lectern.seed", 1);
    private static final int INSTRUCTIONS = Integer.getInteger("lectern.instructions", 200);
    private static final int RUNS = 3;
    private static final int REGISTERS = 12;
    private static final List<String> FLAGS = List.of("ZF", "CF", "SF", "OF");
    private static final long[] EDGES = {0, 1, -1, 127, 128, 0x7FFF_FFFFL, 0x8000_0000L, 0xFFFF_FFFFL, Long.MIN_VALUE};

    private static final String PRELUDE = """
            #include <stdbool.h>
            #include <stdint.h>
            #include <stdio.h>
            enum { ULM_ZF, ULM_CF, ULM_SF, ULM_OF };
            static bool ulm_statusReg[4];
            static uint64_t r[12];
            static uint64_t ulm_regVal(uint64_t n) { return r[n]; }
            static void ulm_setReg(uint64_t value, uint64_t n) { if (n) r[n] = value; }
            static void run(void (*code)(uint32_t, int32_t), uint32_t u, int32_t s, int flags, const uint64_t *start) {
                for (int i = 1; i < 12; i++) r[i] = start[i];
                for (int i = 0; i < 4; i++) ulm_statusReg[i] = flags >> i & 1;
                code(u, s);
                for (int i = 1; i < 12; i++) printf("%llx ", (unsigned long long) r[i]);
                for (int i = 0; i < 4; i++) printf("%d", ulm_statusReg[i]);
                puts("");
            }
            """;

    @TempDir
    Path folder;

    @Test
    void randomCodeGivesWhatGccGives() throws IOException, InterruptedException {
        Random random = new Random(SEED);
        StringBuilder functions = new StringBuilder(PRELUDE);
        StringBuilder calls = new StringBuilder("int main(void) {\n");
        List<String> codes = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (int n = 0; n < INSTRUCTIONS; n++) {
            String code = new RandomC(random).code();
            functions.append("static void f%s(uint32_t U, int32_t S) { do {\n%s} while (0); }\n".formatted(n, code));
            UlmMachine machine = Trial.machine("F (OP u 8) (U u 12) (S s 12)\n0x01 F\n" + code.indent(1));
            assertThat(machine.reference().entries().getFirst().effect()).isNotEmpty();
            for (int run = 0; run < RUNS; run++) {
                Settings.Engine engine = run == 0 && n % 4 == 0 ? Settings.Engine.JIT : Settings.Engine.INTERPRETER;
                results.add(runAndCall(machine, engine, "f" + n, random, calls));
                codes.add(code);
            }
        }
        List<String> expected = compileAndRun(functions + calls.toString() + "}\n");
        assertThat(expected).hasSameSizeAs(results);
        for (int i = 0; i < results.size(); i++) {
            assertThat(results.get(i))
                    .as("seed %s, run %s of\n%s", SEED, i, codes.get(i))
                    .isEqualTo(expected.get(i));
        }
    }

    /** Runs the instruction from a random state, and adds the call that does the same in C. */
    private static String runAndCall(
            UlmMachine machine, Settings.Engine engine, String function, Random random, StringBuilder calls) {
        int u = random.nextInt(random.nextBoolean() ? 4 : 4096);
        int s = random.nextBoolean() ? random.nextInt(-2, 3) : random.nextInt(-2048, 2048);
        int flags = random.nextInt(16);
        Trial trial = new Trial(machine, 1 << 24 | u << 12 | (s & 0xFFF), Settings.DEFAULT.withEngine(engine));
        calls.append("run(%s, %s, %s, %s, (uint64_t[]) {0".formatted(function, u, s, flags));
        for (int i = 1; i < REGISTERS; i++) {
            long value = random.nextBoolean() ? random.nextLong() : EDGES[random.nextInt(EDGES.length)];
            trial.set("%" + i, value);
            calls.append(", 0x").append(Long.toHexString(value));
        }
        calls.append("});\n");
        for (int i = 0; i < FLAGS.size(); i++) {
            trial.set(FLAGS.get(i), (flags >> i) & 1);
        }
        assertThat(trial.fault().pc())
                .as("the empty memory after the instruction")
                .isEqualTo(4);
        StringBuilder result = new StringBuilder();
        for (int i = 1; i < REGISTERS; i++) {
            result.append(Long.toHexString(trial.get("%" + i))).append(' ');
        }
        return result + trial.flags();
    }

    private List<String> compileAndRun(String program) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("oracle.c"), program);
        String executable = folder.resolve("oracle").toString();
        try {
            execute("gcc", "-w", "-fwrapv", "-fsigned-char", "-o", executable, source.toString());
        } catch (IOException _) {
            abort("gcc is not installed");
        }
        return execute(executable).lines().toList();
    }

    private static String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
