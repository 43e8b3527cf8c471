package lectern.cli.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@code lectern check} treats its command line, and tools that misbehave. */
class CheckCommandTest {
    @TempDir
    Path folder;

    private Cli check(Object... options) {
        List<Object> words = new ArrayList<>(List.of("check", "--save", folder.resolve("bugs")));
        words.addAll(List.of(options));
        return Cli.run(words.toArray());
    }

    private String script(String body) throws IOException {
        return "sh '" + Files.writeString(folder.resolve("my tool.sh"), body) + "' {}";
    }

    private Path x2017(String... bugs) throws IOException, InterruptedException {
        return Emulators.build(folder, "x2017.c", List.of(bugs));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            --vm,x                                = missing -m MACHINE
            -m,x2017                              = say what to check: --vm COMMAND or --objdump COMMAND
            -m,grasm,--vm,x                       = grasm is checked with --library FILE, not --vm
            -m,x2017,--vm,./vm,{}                 = put the whole command in quotes
            -m,x2017,--vm,sh {} | head            = without a shell, so '|' has no meaning
            -m,x2017,--vm,sh 'open                = lacks a closing '
            -m,x2017,--vm,""                      = the command is empty
            -m,corewar,--vm,sh {}                 = must take {turns}
            -m,susan,--vm,sh,--cases,0            = from 1 to 1000000
            -m,susan,--vm,sh,--cases,1000001      = from 1 to 1000000
            -m,susan,--vm,sh,--timeout,3601       = from 1 to 3600
            """)
    void aWrongCommandLineIsExplained(String words, String message) {
        Cli result = check((Object[]) words.split(","));

        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aCommandThatCannotStartIsOneErrorEvenAtTheHighestLimits() {
        Cli result = check("-m", "susan", "--vm", "./absent {}", "--cases", 1_000_000, "--timeout", 3600);

        assertThat(result.err()).startsWith("./absent: error: cannot start the command: no such file");
        assertThat(result.out()).isEmpty();
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aToolThatAlwaysComplainsIsOneErrorThatQuotesItSafely() throws IOException {
        Cli result = check("-m", "x2017", "--vm", script("printf 'No module named \\033[2Jvm\\n' >&2; exit 1"));

        assertThat(result.err())
                .contains("fails on even the simplest programs", "No module named")
                .doesNotContain("\033");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void anAssemblerThatAlwaysFailsMayLackItsOutputFile() throws IOException {
        String asm = script("exit 1");

        assertThat(check("-m", "corewar", "--asm", asm).err()).contains("put {out} there");
        assertThat(check("-m", "corewar", "--asm", asm + " {out}").err()).doesNotContain("put {out} there");
    }

    @Test
    void aWrongZIsOneBugWhateverTheFirstOperand() throws IOException, InterruptedException {
        Path vm = Emulators.build(folder, "corewar.c", List.of("z-before-wrapping"));

        assertThat(check("-m", "corewar", "--vm", vm + " {turns} {}").out())
                .contains("most likely in ADD $A rB", "1 bug found");
    }

    @Test
    void aLibraryThatCannotBeUsedIsOneError() throws IOException, InterruptedException {
        Path other = Emulators.build(folder, "x2017.c", List.of(), "-shared", "-fPIC");

        assertThat(check("-m", "grasm", "--library", other).err()).contains("does not export grasm_interpreter");
    }

    @ParameterizedTest
    @CsvSource({
        "not-crashes, NOT REG, crashes (SIGSEGV",
        "not-floods, NOT REG, prints more than 8 MiB",
        "equ-hangs, EQU REG, hangs"
    })
    void aCrashAFloodAndAHangAreFindings(String bug, String form, String ending)
            throws IOException, InterruptedException {
        Cli result = check("-m", "x2017", "--vm", x2017(bug), "--cases", 60);

        assertThat(result.out()).contains("Bug 1: most likely in " + form, ending, "1 bug found");
    }

    @ParameterizedTest
    @CsvSource({"8388608, output", "8388609, prints more than 8 MiB"})
    void outputIsAFloodFromItsFirstByteBeyondTheLimit(int bytes, String finding) throws IOException {
        Cli result = check("-m", "x2017", "--vm", script("head -c " + bytes + " /dev/zero"), "--cases", 1);

        assertThat(result.out()).contains("  " + finding);
    }

    @ParameterizedTest
    @CsvSource({"wait, hangs", "exit 0, no bugs found"})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "orphans are ended by their process group, which needs setsid")
    void theChildrenOfAToolAreEnded(String ending, String verdict) throws IOException {
        Path pid = folder.resolve("pid");

        Cli result = check(
                "-m",
                "x2017",
                "--vm",
                script("sleep 300 & echo $! > '" + pid + "'; " + ending),
                "--cases",
                1,
                "--timeout",
                1);

        assertThat(result.out()).contains(verdict);
        Path status = Path.of("/proc", Files.readString(pid).strip(), "cmdline");
        assertThat(Files.exists(status) ? Files.readString(status) : "").doesNotContain("sleep");
    }

    @Test
    void theSameSeedGivesTheSameReportAndTheSavedProgramShowsTheBug() throws IOException, InterruptedException {
        Path vm = x2017("not-is-logical", "write-ignores-pointer");

        Cli first = check("-m", "x2017", "--vm", vm, "--seed", 7, "--cases", 40);

        assertThat(check("-m", "x2017", "--vm", vm, "--seed", 7, "--cases", 40, "--threads", 1))
                .isEqualTo(first);
        assertThat(folder.resolve("bugs/vm-bug1.out"))
                .hasContent(Cli.run("run", folder.resolve("bugs/vm-bug1.x2017")).out());
        assertThat(first.out()).contains("2 bugs found", "untested");
    }

    @Test
    void anExportedSuiteHoldsWhatLecternPrints() throws IOException {
        Cli result = check("-m", "x2017", "--export", folder.resolve("suite"), "--cases", 50);

        assertThat(result.out()).startsWith("Wrote 100 programs");
        try (Stream<Path> files = Files.list(folder.resolve("suite"))) {
            assertThat(files.filter(file -> file.getFileName().toString().matches("vm-.*\\.x2017")))
                    .hasSize(50)
                    .allSatisfy(program -> {
                        Cli ran = Cli.run("run", program);
                        String stem = program.toString().replace(".x2017", "");
                        assertThat(Path.of(stem + ".out")).hasContent(ran.out());
                        assertThat(Path.of(stem + ".exit")).hasContent(Integer.toString(ran.status()));
                    });
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsAnError() throws IOException {
        Cli result = check("-m", "susan", "--export", Files.createFile(folder.resolve("file")));

        assertThat(result.err()).containsOnlyOnce("cannot make the folder");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aLibraryThatChangesItsCallersRegisterIsToldSo() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.arch").equals("amd64"), "needs x86-64");
        Path library = Emulators.build(folder, "careless.s", List.of(), "-shared");

        assertThat(check("-m", "grasm", "--library", library, "--cases", 1).out())
                .containsPattern("not restored +\\(nothing\\) +r15");
    }
}
