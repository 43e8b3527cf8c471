package lectern.cli.course;

import static lectern.cli.course.Classroom.oneCase;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class GradeCommandTest {
    private static final String PASSED = "passed";
    private static final String MISALIGNED = " ldzwq 1, %4\n movq (%4), %5\n halt 0";
    private static final Path EXAMPLES = Cli.ROOT.resolve("examples");

    private final Classroom room;

    GradeCommandTest(@TempDir Path folder) {
        room = new Classroom(folder);
    }

    private String outcome(String machine, String lines, Path submission) {
        Cli cli = room.grade(oneCase(machine, lines), submission);
        assertThat(cli.err()).doesNotContain("error");
        return cli.status() == 0 ? PASSED : cli.out();
    }

    private String ulm(String lines, String source) {
        return outcome("ulm", lines, room.file("a.s", source));
    }

    @Test
    void gradesOnEveryMachine() {
        assertThat(ulm("stdin = 'x'\nstdout = 'x'\nexit = 3", " getc %4\n putc %4\n halt 3"))
                .isEqualTo(PASSED);
        assertThat(outcome("x2017", "stdout = \"42\\n\"", EXAMPLES.resolve("x2017/answer.asm")))
                .isEqualTo(PASSED);
        assertThat(outcome("susan", "expect.r1 = 5", EXAMPLES.resolve("susan/stars.susan")))
                .isEqualTo(PASSED);
        assertThat(Cli.run(
                                "grade",
                                EXAMPLES.resolve("grading/factorial.toml"),
                                EXAMPLES.resolve("grasm/factorial.grasm"))
                        .status())
                .isZero();
        assertThat(Cli.run("grade", EXAMPLES.resolve("grading/warrior.toml"), EXAMPLES.resolve("corewar/hydra.asm"))
                        .status())
                .isZero();
    }

    @Test
    void aFaultOrALimitIsNoExitStatus() {
        assertThat(ulm("exit = 1", " halt 1")).isEqualTo(PASSED);
        assertThat(ulm("exit = 1", MISALIGNED)).contains("a.s:2:2: error");
        assertThat(ulm("exit = 124", " halt 124")).isEqualTo(PASSED);
        assertThat(ulm("exit = 124", "a: jmp a")).contains("still running after 10000000 steps");
        assertThat(ulm("exit = 0", " halt 2")).contains("expected exit status 0, got 2");
    }

    @Test
    void status1MeansAFaultWhereProgramsCannotChooseTheirStatus() {
        Path faulty = room.file("faulty.asm", "FUNC LABEL 0\nPRINT VAL 7\nCAL VAL 3\nRET\n");
        Path sound = room.file("sound.asm", "FUNC LABEL 0\nRET\n");
        assertThat(outcome("x2017", "exit = 1\nstdout = \"7\\n\"", faulty)).isEqualTo(PASSED);
        assertThat(outcome("x2017", "exit = 1\nfault = 'overflow'", faulty)).contains("a fault that says 'overflow'");
        assertThat(outcome("x2017", "exit = 1", sound)).contains("expected a fault");
        assertThat(room.grade(oneCase("x2017", "exit = 2"), sound).err()).contains("0, or 1 for a fault");
    }

    @Test
    void aFaultCanBeExpected() {
        assertThat(ulm("fault = true", MISALIGNED)).isEqualTo(PASSED);
        assertThat(ulm("fault = 'align'", MISALIGNED)).isEqualTo(PASSED);
        assertThat(ulm("fault = 'zero'", MISALIGNED)).contains("expected a fault that says 'zero'");
        assertThat(ulm("fault = true", " halt 1")).contains("ended normally");
        assertThat(ulm("fault = true\nmax-steps = 9", "a: jmp a")).contains("still running");
    }

    @Test
    void limitsAreExact() {
        String two = " putc 65\n putc 66\n halt 0";
        assertThat(ulm("exit = 0\nmax-steps = 3\nmax-output = 2", two)).isEqualTo(PASSED);
        assertThat(ulm("exit = 0\nmax-steps = 2", two)).contains("still running after 2 steps");
        assertThat(ulm("stdout = 'A'\nmax-output = 1", two)).contains("prints more than the limit of 1 byte");
        assertThat(ulm("exit = 0", "a: putc 65\n jmp a")).contains("limit of 1 MiB");
        assertThat(ulm("exit = 0", "a: subq 248, %9, %9\n movq %9, (%9)\n jmp a"))
                .contains("limit of 64 MiB");
    }

    @Test
    void registersTakeAllOf64BitsAndLabels() {
        String source = " subq 1, %4, %4\n ldzwq end, %5\nend: halt 0";
        assertThat(ulm("set.'%4' = 0\nexpect = { '%4' = '0xffffffffffffffff', '%5' = 'end' }", source))
                .isEqualTo(PASSED);
        assertThat(ulm("set.'%4' = -1\nexpect.'%4' = -1", source)).contains("%4 = -1 (0xffffffffffffffff), got -2");
        assertThat(ulm("expect.'%5' = 'fin'", source)).contains("no such label");
        assertThat(ulm("set.'%5' = 'fin'\nexit = 0", source)).contains("cannot set %5");
    }

    @Test
    void recordedOutputMayEndInTheClosingLine() {
        Path program = room.file("a.grasm", "set 7\nstop\n");
        assertThat(outcome("grasm", "stdout = ''", program)).isEqualTo(PASSED);
        assertThat(outcome("grasm", "stdout = \"ac = 7 (0x7)\\n\"", program)).isEqualTo(PASSED);
        assertThat(outcome("grasm", "stdout = \"ac = 8 (0x8)\\n\"", program)).contains("got      \"ac = 7 (0x7)\\n\"");
    }

    @Test
    void aBattleIsJudgedForTheStudent() {
        Path dies = room.file("dies.asm", "DIE");
        Path imp = room.file("imp.asm", "MOV @0 @1");
        assertThat(outcome("corewar", "opponents = ['dies.asm']\nresult = 'win'", imp))
                .isEqualTo(PASSED);
        assertThat(outcome("corewar", "opponents = ['imp.asm']\nresult = 'tie'\nexpect.p1.r0 = 0", imp))
                .isEqualTo(PASSED);
        assertThat(outcome("corewar", "opponents = ['imp.asm', 'imp.asm']\nresult = ['win', 'tie']", dies))
                .contains("expected a win or a tie, got a loss");
    }

    @Test
    void aFolderGivesItsProgramButNotItsCopyOfTheTeachersFile() throws IOException {
        room.file("main.s", " .global _start\n_start: jmp f");
        room.file("s/main.s", " .global _start\n_start: halt 9");
        room.file("s/deep/f.s", " .global f\nf: halt 5");
        room.file("s/notes.txt", "It works.");
        room.file("s/._f.s", "\0");
        Files.createSymbolicLink(room.folder().resolve("s/link.s"), room.file("solution.s", " what"));
        assertThat(outcome("ulm", "link = ['main.s']\nexit = 5", room.folder().resolve("s")))
                .isEqualTo(PASSED);
    }

    @Test
    void aCaseMayChooseAmongAFoldersPrograms() {
        room.file("s/one.grasm", "set 1\nstop");
        Path student = room.file("s/two.grasm", "set 2\nstop").getParent();
        assertThat(outcome("grasm", "expect.ac = 2", student)).contains("the folder has 2 programs");
        assertThat(outcome("grasm", "expect.ac = 2\nfiles = ['two.grasm']", student))
                .isEqualTo(PASSED);
        assertThat(outcome("grasm", "expect.ac = 2\nfiles = ['tow.grasm']", student))
                .contains("did you mean 'two.grasm'");
    }

    @Test
    void aBadSubmissionStopsNoOther() {
        Cli cli = room.grade(
                oneCase("ulm", "exit = 0"),
                room.file("a.pdf", "%PDF-1.4"),
                room.folder().resolve("gone.s"),
                room.file("b.susan", "LDI r1, 2"),
                room.file("c.s", " halt 0"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).contains("a PDF document", "no such file", "a program for susan", "1 of 4 submissions");
    }

    @Test
    void anEmptyFileEarnsNothing() {
        assertThat(outcome("susan", "exit = 0", room.file("a.susan", ""))).contains("the submission is empty");
        assertThat(outcome("susan", "exit = 0", Path.of("/dev/null"))).contains("a pipe or a device");
    }

    @Test
    void aWarriorMayHaveItsOpponentsName() {
        room.file("imp.asm", "DIE");
        room.file("s/imp.asm", "MOV @0 @1");
        Path student = room.file("s/notes.md", "It walks.").getParent();
        assertThat(outcome("corewar", "opponents = ['imp.asm']\nresult = 'win'", student))
                .isEqualTo(PASSED);
    }

    @Test
    void pointsSumExactly() {
        String cases = oneCase("ulm", "exit = 0\npoints = 0.1\n[[case]]\nname = 'd'\nexit = 0\npoints = 0.2")
                + "[[case]]\nname = 'e'\nexit = 1\npoints = 99.7";
        JsonObject grade = JsonParser.parseString(
                        room.grade(cases, room.file("a.s", " halt 0"), "--json", "/dev/stdout")
                                .out())
                .getAsJsonObject()
                .getAsJsonArray("submissions")
                .get(0)
                .getAsJsonObject();
        assertThat(grade.toString())
                .startsWith(
                        "{\"file\":\"a.s\",\"points\":0.3,\"max_points\":100,\"cases\":[{\"name\":\"c\",\"passed\":true,")
                .contains("\"passed\":false,\"reason\":\"expected exit status 1, got 0\"");
    }

    @Test
    void namesAndOutputStayText() throws Exception {
        Path xml = room.folder().resolve("r.xml");
        Path csv = room.folder().resolve("r.csv");
        Cli cli = room.grade(
                "machine = 'ulm'\n[[case]]\nname = '=1+1'\nstdout = ''",
                room.file("<a>,\"\033.s", " putc 27\n putc '<'\n halt 0"),
                "--junit",
                xml,
                "--csv",
                csv);
        assertThat(cli.out()).doesNotContain("\033");
        assertThat(Files.readString(csv))
                .doesNotContain("\033")
                .startsWith("file,points,max_points,'=1+1\n\"")
                .endsWith(".s\",0,1,0\n");
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getDocumentElement();
        assertThat(suites.getAttribute("failures")).isEqualTo("1");
        assertThat(suites.getTextContent()).contains("\"\\x1b<\"");
    }

    @Test
    void threadsChangeNothing() {
        List<Object> words = new ArrayList<>(List.of("--json", "/dev/stdout"));
        for (int i = 0; i < 40; i++) {
            words.add(room.file(i + ".s", " ldzwq " + 999 * i + ", %4\na: subq 1, %4, %4\n jnz a\n halt " + i % 2));
        }
        String cases = oneCase("ulm", "exit = 0\nmax-steps = 50_000");
        words.addAll(List.of("--threads", 1));
        Cli alone = room.grade(cases, words.toArray());
        words.addAll(List.of("--threads", 8));
        assertThat(room.grade(cases, words.toArray())).isEqualTo(alone);
        assertThat(alone.out()).contains("\"passed\": true", "\"passed\": false");
    }

    @Test
    void aReportNeverReplacesAnInput() {
        Path program = room.file("a.s", " halt 0");
        assertThat(room.grade(oneCase("ulm", "exit = 0"), program, "--csv", program)
                        .status())
                .isEqualTo(2);
        assertThat(program).hasContent(" halt 0");
    }
}
