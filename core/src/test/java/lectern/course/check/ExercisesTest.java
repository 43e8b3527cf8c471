package lectern.course.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lectern.catalog.Exercises;
import lectern.catalog.Machines;
import lectern.machine.Draft;
import lectern.machine.Exercise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated programs themselves, with no other side. */
class ExercisesTest {
    private static List<Exercise> exercises(String machine, boolean strict) {
        return Exercises.of(Machines.named(machine).orElseThrow(), strict);
    }

    private static Stream<Suite.Case> cases(Suite suite) {
        return IntStream.range(0, suite.size())
                .parallel()
                .mapToObj(
                        index -> suite.get(index).orElseThrow(() -> new AssertionError("no fair program at " + index)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x2017", "susan", "grasm", "corewar", "ulm"})
    void everyStrictTopicHasAProgram(String machine) {
        for (Exercise exercise : exercises(machine, true)) {
            assertThat(cases(new Suite(exercise, 3, exercise.topics().size())).map(Suite.Case::topic))
                    .containsExactlyElementsOf(exercise.topics());
        }
    }

    @Test
    void everyWarriorThatExaminesItselfFindsAllWellOnLectern() {
        Suite suite = new Suite(exercises("corewar", true).getFirst(), 3, 0);

        assertThat(cases(suite))
                .allSatisfy(tested -> tested.draft().lines().stream()
                        .filter(line -> line.text().endsWith("all is well"))
                        .forEach(line -> assertThat(tested.trial().expected().output())
                                .as(tested.draft().text(line.file()))
                                .isEqualTo(
                                        line.text().contains("DIE")
                                                ? "WINNER = " + (1 - line.file()) + "\n"
                                                : "TIE\n")));
    }

    /** Shrinking can turn a fair program into any of these. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x2017 | FUNC LABEL 0; PRINT STK A; RET
            x2017 | FUNC LABEL 0; MOV STK A VAL 1; REF REG 0 STK A; PRINT REG 0; RET
            x2017 | FUNC LABEL 0; MOV STK A VAL 0; PRINT PTR A; RET
            x2017 | FUNC LABEL 0; PRINT REG 7; RET
            x2017 | FUNC LABEL 0; MOV REG 7 VAL 1; RET
            x2017 | FUNC LABEL 0; EQU REG 0; ADD REG 7 REG 0; RET
            x2017 | FUNC LABEL 0; PRINT VAL 1
            x2017 | FUNC LABEL 0; PRINT VAL 1; CAL VAL 0; RET
            x2017 | FUNC LABEL 0; CAL VAL 1; MOV STK A REG 0; PRINT PTR A; RET; \
                    FUNC LABEL 1; MOV STK A VAL 1; REF REG 0 STK A; RET
            susan | JUMP 2; STDOUT r1; STDOUT r1
            susan | LDI r1, 2147483647; ADD r1, r1
            susan | LDI r1, 10; ADDV r2, r1
            grasm | set r1 64; shl r1; stop
            grasm | gr -1
            grasm | set 1; jz 99; stop
            ulm   | ' ldzwq 64, %4; shrq %4, %4, %4; halt 0'
            """)
    void whatTheExerciseLeavesOpenIsFairOnlyIfStrict(String machine, String program) {
        Draft.Builder builder = new Draft.Builder();
        Stream.of(program.split(machine.equals("ulm") ? ";" : "; +"))
                .forEach(line -> builder.instruction(line, "form"));
        Draft draft = builder.build();

        assertThat(exercises(machine, false).getFirst().trial(draft)).isEmpty();
        assertThat(exercises(machine, true).getFirst().trial(draft)).isPresent();
    }
}
