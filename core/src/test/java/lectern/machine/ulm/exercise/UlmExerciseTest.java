package lectern.machine.ulm.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lectern.machine.ReferenceRun;
import lectern.machine.Stop;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs for an unusual ISA must tell it from the same ISA with one mistake in an instruction's code. */
class UlmExerciseTest {
    private static final String WITHOUT_OUTPUT = """
            I (OP u 8) (d u 4) (k s 20)
            R (OP u 8) (d u 4) (a u 4) (b u 4)
            0x01 I
            : li %d, k
                ulm_setReg(k, d);
            0x02 R
            : mul %d, %a, %b
                ulm_mul64(ulm_regVal(a), ulm_regVal(b), d);
            0x03 R
            : div %d, %a, %b
                ulm_idiv64(ulm_regVal(b), ulm_regVal(a), d);
            0x04 I
            : quit %d
                ulm_halt(ulm_regVal(d));
            """;

    private static final String WITH_OUTPUT = WITHOUT_OUTPUT + """
            J (OP u 8) (to j 24)
            0x05 I
            : emit %d
                ulm_printChar(ulm_regVal(d) & 0x7F);
            0x06 I
            : cmp %d, k
                ulm_sub64(k, ulm_regVal(d), 0);
            0x07 J
            : blt to
                ulm_conditionalRelJump(ulm_statusReg[ULM_SF] != ulm_statusReg[ULM_OF], to);
            0x08 R
            : put %d, (%a)
                ulm_store64(0, a, 0, 0, 8, d);
            0x09 R
            : get %d, (%a)
                ulm_fetch64(0, a, 0, 0, ULM_SIGN_EXT, 2, d);
            0x0A I
            : call %d, k
                ulm_absJump(k, d);
            """;

    private static final String ACCUMULATOR = """
            N (OP u 4)
            I (OP u 4) (v s 28)
            0x1 I
            : lda v
                ulm_setReg(v, 9);
            0x2 I
            : add v
                ulm_add64(v, ulm_regVal(9), 9);
            0x3 I
            : sta v
                ulm_store64(v, 0, 0, 0, 8, 9);
            0x4 I
            : ld v
                ulm_fetch64(v, 0, 0, 0, ULM_ZERO_EXT, 1, 9);
            0x7 N
            : out
                ulm_printChar(ulm_regVal(9));
            0xF N
                ulm_halt(0);
            """;

    private static UlmMachine machine(String isa) {
        return UlmMachine.describedBy(InputFile.ofText("test.isa", isa), new Diagnostics())
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no output   | mul  | ulm_mul64(                | ulm_add64(
            no output   | li   | ulm_setReg(k,             | ulm_setReg(k & 0xFF,
            output      | li   | ulm_setReg(k,             | ulm_setReg(k & 0xFFFFF,
            output      | mul  | ulm_mul64(ulm_regVal(a)   | ulm_mul64((uint32_t) ulm_regVal(a)
            output      | cmp  | ulm_sub64(k, ulm_regVal(d) | ulm_sub64(ulm_regVal(d), k
            output      | blt  | != ulm_statusReg[ULM_OF]  | != ulm_statusReg[ULM_CF]
            output      | put  | 0, 8, d                   | 0, 4, d
            output      | get  | ULM_SIGN_EXT              | ULM_ZERO_EXT
            output      | call | ulm_absJump(k, d)         | ulm_absJump(k, 0)
            accumulator | add  | ulm_add64                 | ulm_sub64
            accumulator | sta  | 0, 8, 9                   | 0, 1, 9
            """)
    void aMistakeShowsInTheProgramsOfItsInstruction(String kind, String mnemonic, String right, String wrong) {
        String isa = kind.equals("output") ? WITH_OUTPUT : kind.equals("accumulator") ? ACCUMULATOR : WITHOUT_OUTPUT;
        UlmExercise exercise = new UlmExercise(machine(isa), false);
        Topic topic = exercise.topics().stream()
                .filter(each -> each.name().startsWith(mnemonic + " "))
                .findFirst()
                .orElseThrow();
        UlmMachine mistaken = machine(isa.replace(right, wrong));

        var trials = IntStream.range(0, topic.cases())
                .mapToObj(round -> exercise.trial(topic.generator().draft(round, new Random(round))))
                .flatMap(Optional::stream)
                .toList();

        assertThat(trials).allMatch(trial -> passes(machine(isa), trial)).anyMatch(trial -> !passes(mistaken, trial));
    }

    private static boolean passes(UlmMachine machine, Trial trial) {
        ReferenceRun run =
                ReferenceRun.of(machine, trial.files(), trial.input()).orElseThrow();
        Stop stop = run.execution().run(trial.steps());
        return trial.judge().compare(run.answer(stop)).stream().allMatch(Trial.Fact::agrees);
    }
}
