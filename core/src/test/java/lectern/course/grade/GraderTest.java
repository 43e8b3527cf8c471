package lectern.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraderTest {
    private static final Machine ULM = Machines.named("ulm").orElseThrow();
    private static final Case HALTS = new Case(
            "halts",
            BigDecimal.ONE,
            new Case.Parts(List.of(), List.of()),
            Map.of(),
            new byte[0],
            Limits.DEFAULT,
            List.of(new Expectation.Exit(0)));

    @TempDir
    Path folder;

    private static Grader grader(Machine machine) {
        return new Grader(new Rubric(machine, List.of(HALTS)), (_, _) -> {});
    }

    private Verdict verdict(Machine machine, String source) throws IOException {
        String file = Files.writeString(folder.resolve("a.s"), source).toString();
        return grader(machine)
                .grade(List.of(file), 1, () -> {})
                .getFirst()
                .verdicts()
                .getFirst();
    }

    /** A ULM whose first loads throw. */
    private static Machine failing(int times, Throwable problem) {
        AtomicInteger left = new AtomicInteger(times);
        return (Machine) Proxy.newProxyInstance(
                Machine.class.getClassLoader(), new Class<?>[] {Machine.class}, (_, method, arguments) -> {
                    if (method.getName().equals("load") && left.getAndDecrement() > 0) {
                        throw problem;
                    }
                    return method.invoke(ULM, arguments);
                });
    }

    @Test
    void anInternalErrorIsLecternsAndNeverAPass() throws IOException {
        for (Throwable problem :
                List.of(new IllegalStateException(), new OutOfMemoryError(), new StackOverflowError())) {
            Verdict verdict = verdict(failing(Integer.MAX_VALUE, problem), " halt 0");
            assertThat(verdict.kind()).isEqualTo(Verdict.Kind.INTERNAL_ERROR);
            assertThat(verdict.points()).isZero();
            assertThat(verdict.reason()).startsWith("internal error in Lectern");
        }
    }

    @Test
    void aSubmissionThatFoundTheHeapFullGetsASecondTurn() throws IOException {
        assertThat(verdict(failing(1, new OutOfMemoryError()), " halt 0").passed())
                .isTrue();
    }

    @Test
    void runsNoMoreAtOnceThanTheHeapHolds() {
        assertThat(grader(ULM).affordableThreads(1 << 20)).isEqualTo(1);
        assertThat(grader(ULM).affordableThreads(1 << 30)).isEqualTo(4);
    }

    @Test
    void refusesASubmissionPastTheLimit() throws IOException {
        String largest = " halt 0\n#" + "x".repeat(Submission.MAX_BYTES - 9);
        assertThat(verdict(ULM, largest).passed()).isTrue();
        assertThat(verdict(ULM, largest + "x").reason()).contains("larger than the limit of 16 MiB");
    }

    @Test
    void showsTheFirstErrorsAndCountsTheRest() throws IOException {
        assertThat(verdict(ULM, " what\n".repeat(Grader.MAX_ERRORS_SHOWN)).reason())
                .doesNotContain("more error");
        assertThat(verdict(ULM, " what\n".repeat(Grader.MAX_ERRORS_SHOWN + 1)).reason())
                .endsWith("(and 1 more error)");
    }

    @Test
    void saysWhenAReasonIsCutShort() {
        String longest = "x".repeat(Verdict.MAX_REASON);
        assertThat(new Verdict(HALTS, Verdict.Kind.FAILED, longest, 0).reason()).isEqualTo(longest);
        assertThat(new Verdict(HALTS, Verdict.Kind.FAILED, longest + "x", 0).reason())
                .isEqualTo(longest + "\n(the rest is not shown)");
    }
}
