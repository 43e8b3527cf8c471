package lectern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ToolchainTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("lectern.root"), "examples");
    private static final Toolchain ULM = Toolchain.of("ulm");

    private static List<Problem> problemsOf(ThrowingCallable call) {
        return catchThrowableOfType(InvalidInputException.class, call).problems();
    }

    private static String outputOf(Program program) {
        Result result = program.newRun().execute();
        assertThat(result.outcome()).isEqualTo(Result.Outcome.OK);
        return result.outputText();
    }

    @Test
    void thereAreFiveMachines() {
        assertThat(Toolchain.machines()).containsExactly("ulm", "grasm", "x2017", "susan", "corewar");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Toolchain.of("uml"))
                .withMessageContaining("ulm");
    }

    @ParameterizedTest
    @CsvSource({
        "ulm, hello.s, 'hello, world'",
        "grasm, hello.grasm, ello",
        "x2017, answer.asm, 42",
        "susan, stars.susan, 5"
    })
    void aProgramTellsItsMachineAndRuns(String machine, String name, String output) {
        Path file = EXAMPLES.resolve(machine).resolve(name);
        Toolchain toolchain = Toolchain.detect(file);
        assertThat(toolchain.machine()).isEqualTo(machine);
        assertThat(outputOf(toolchain.load(file))).contains(output);
    }

    @Test
    void severalUlmFilesAreLinked() {
        Path main = EXAMPLES.resolve("ulm/linked/main.s");
        assertThat(outputOf(ULM.load(main, main.resolveSibling("print.s")))).isNotEmpty();
        assertThat(problemsOf(() -> ULM.load(main)))
                .anyMatch(problem -> problem.message().contains("print"));
    }

    @Test
    void severalWarriorsFightUntilATie() {
        Path imp = EXAMPLES.resolve("corewar/imp.asm");
        Result result = Toolchain.of("corewar").load(imp, imp).newRun().execute();
        assertThat(result.outcome()).isEqualTo(Result.Outcome.OK);
        assertThat(result.steps()).isEqualTo(100_000);
    }

    @Test
    void anIsaFileMakesAMachine() {
        Toolchain tiny = Toolchain.ofIsa(EXAMPLES.resolve("ulm/tiny/tiny.isa"));
        assertThat(outputOf(tiny.load(EXAMPLES.resolve("ulm/tiny/countdown.s"))))
                .containsSubsequence("3", "2", "1");
        assertThat(problemsOf(() -> tiny.load(EXAMPLES.resolve("ulm/hello.s")))).isNotEmpty();
    }

    @Test
    void aWrongIsaFileIsRefusedAtItsLine(@TempDir Path folder) throws IOException {
        Path isa = Files.writeString(folder.resolve("bad.isa"), "RRR (OP u 8) (X u eight)\n");
        assertThat(problemsOf(() -> Toolchain.ofIsa(isa)))
                .extracting(Problem::file, Problem::line)
                .contains(tuple(isa.toString(), 1));
    }

    @ParameterizedTest
    @CsvSource({"grasm, factorial.grasm", "x2017, answer.asm", "corewar, dwarf.asm"})
    void disassemblyAssemblesToTheSameBytes(String machine, String name) throws IOException {
        Toolchain toolchain = Toolchain.of(machine);
        byte[] binary = toolchain.assemble(
                name, Files.readString(EXAMPLES.resolve(machine).resolve(name)));
        assertThat(toolchain.assemble("again", toolchain.disassemble("binary", binary)))
                .isNotEmpty()
                .isEqualTo(binary);
    }

    @Test
    void anObjectLoadsAndDisassembles() {
        byte[] object = ULM.assemble("a.s", " putc 'A'\n halt 0\n");
        assertThat(outputOf(ULM.load("a.o", object))).isEqualTo("A");
        assertThat(outputOf(ULM.loadSource("b.s", ULM.disassemble("a.o", object))))
                .isEqualTo("A");
    }

    @ParameterizedTest
    @MethodSource("lectern.Toolchain#machines")
    void everyMachineRefusesNonsense(String machine) {
        assertThat(problemsOf(() -> Toolchain.of(machine).loadSource("essay", "  once upon a time\n")))
                .anyMatch(problem -> problem.isError() && problem.file().equals("essay") && problem.line() == 1);
    }

    @Test
    void theExceptionCarriesEveryErrorWithItsPlace() {
        InvalidInputException refusal = catchThrowableOfType(
                InvalidInputException.class, () -> ULM.assemble("a.s", " hlat 0\n nop\n   ptuc 1\n"));
        assertThat(refusal.problems())
                .extracting(Problem::line, Problem::column)
                .containsExactly(tuple(1, 2), tuple(3, 4));
        assertThat(refusal.problems().getFirst().help()).contains("halt");
        assertThat(refusal).hasMessageStartingWith("a.s:1:2: error: ").hasMessageContaining("\na.s:3:4: error: ");
    }

    @Test
    void anUnreadableFileIsAProblemWithoutALine(@TempDir Path folder) {
        Path missing = folder.resolve("none.s");
        assertThat(problemsOf(() -> ULM.load(missing)))
                .singleElement()
                .asString()
                .startsWith(missing + ": error: ");
    }

    @Test
    void warningsComeWithTheProgram() {
        assertThat(ULM.loadSource("a.s", " halt 0\n").warnings()).isEmpty();
        assertThat(ULM.loadSource("a.s", " halt\u00A00\n").warnings())
                .singleElement()
                .asString()
                .startsWith("a.s:1:6: warning: ");
    }
}
