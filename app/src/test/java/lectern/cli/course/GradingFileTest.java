package lectern.cli.course;

import static lectern.cli.course.Classroom.oneCase;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lectern.catalog.Machines;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradingFileTest {
    private final Classroom room;

    GradingFileTest(@TempDir Path folder) {
        room = new Classroom(folder);
    }

    private String errors(String gradingFile) {
        Cli cli = room.grade(gradingFile, room.file("a.s", " halt 0"));
        assertThat(cli.out().isEmpty())
                .as("nothing is graded after an error")
                .isEqualTo(cli.err().contains("error:"));
        return cli.err();
    }

    @Test
    void reportsEveryMistakeWithItsPlace() {
        String errors = errors("""
                machine = "ulm"
                max-step = 5
                [[case]]
                name = "a"
                exit = "0"
                set = { "%256" = 1 }
                [[case]]
                name = "a"
                stdin-file = "gone.txt"
                """);
        assertThat(errors.lines().filter(line -> line.contains("error:")).map(line -> line.split(";", -1)[0]))
                .containsExactly(
                        "g.toml:2:1: error: unknown key 'max-step'",
                        "g.toml:5:8: error: 'exit' takes a whole number from 0 to 255, not the text '0'",
                        "g.toml:6:9: error: there is no register '%256'",
                        "g.toml:7:1: error: this case expects nothing",
                        "g.toml:8:8: error: two cases have the name 'a'",
                        "g.toml:9:14: error: gone.txt: no such file");
        assertThat(errors).contains("did you mean 'max-steps'?");
    }

    @Test
    void goesOnAfterBadTomlWithoutBlamingWhatItLost() {
        assertThat(errors(oneCase("ulm", "stdout = x\npoints = -1")))
                .contains("g.toml:4:10:", "text goes in quotes", "g.toml:5:10:")
                .doesNotContain("expects nothing");
    }

    @Test
    void knowsTheRegistersOfEveryMachine() {
        for (String machine : Machines.names()) {
            assertThat(errors(oneCase(machine, "expect = { nope = 1 }"))).contains("4:12: error: there is no register");
        }
        assertThat(errors(oneCase("x2017", "expect = { r0 = 256 }"))).contains("does not fit");
        assertThat(errors(oneCase("grasm", "expect = { r0 = 1, R0 = 2 }"))).contains("given twice");
    }

    @Test
    void refusesALaterVersionAndNothingElseInIt() {
        assertThat(errors("version = 1\n" + oneCase("ulm", "exit = 0"))).isEmpty();
        assertThat(errors("version = 2\nnew-key = 1")).contains("has version 2").doesNotContain("new-key");
    }

    @Test
    void refusesWhatNoSubmissionCouldMeet() {
        assertThat(errors(oneCase("ulm", "exit = 1\nfault = true"))).contains("has no exit status");
        assertThat(errors(oneCase("ulm", "stdout = 'ab'\nmax-output = 1"))).contains("more output than the limit");
        assertThat(errors(oneCase("corewar", "result = 'win'"))).contains("needs opponents");
        assertThat(errors(oneCase("grasm", "exit = 0\nlink = ['a.s']"))).contains("has no linker");
        assertThat(errors(oneCase("grasm", "exit = 0\nnative = true"))).contains("unknown key 'native'");
        assertThat(errors("")).contains("names no machine", "has no cases");
    }

    @Test
    void theTeachersOwnProgramsAreCheckedFirst() {
        room.file("main.s", " what\n");
        assertThat(errors(oneCase("ulm", "exit = 0\nlink = ['main.s']"))).contains("main.s:1:2: error");
        room.file("big.asm", "DIE\n".repeat(3000));
        assertThat(errors(oneCase("corewar", "result = 'win'\nopponents = ['big.asm']")))
                .contains("g.toml:5:13: error");
    }

    @Test
    void valuesEndAtTheirLimits() {
        for (String good : List.of("points = 1_000_000", "points = 0.000001", "max-output = '64M'")) {
            assertThat(errors(oneCase("ulm", "exit = 0\n" + good))).isEmpty();
        }
        for (String bad : List.of("points = 1_000_001", "points = 1e-7", "points = nan", "max-output = 67108865")) {
            assertThat(errors(oneCase("ulm", "exit = 0\n" + bad))).contains("g.toml:5:");
        }
        assertThat(errors("a = " + "[".repeat(100_000))).contains("g.toml:1:");
    }

    @Test
    void readsWhatEditorsSave() throws IOException {
        Path program = room.file("a.s", " putc 0xC3\n putc 0xA9\n putc 10\n halt 0");
        String text = oneCase("ulm", "stdout = '''\né\n'''").replace("\n", "\r\n");
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Path file = Files.write(room.folder().resolve("g.toml"), text.getBytes(Charset.forName(charset)));
            assertThat(Cli.run("grade", file, program).status()).as(charset).isZero();
        }
    }

    @Test
    void straightensPastedQuotesButNotThoseInStrings() {
        Cli cli = room.grade(
                "machine = “ulm”\n[[case]]\nname = “c”\nstdout = \"\"\"\n“a” – b\"\"\"\n", room.file("a.s", " halt 0"));
        assertThat(cli.err()).contains("g.toml:1:11: warning").doesNotContain("error");
        assertThat(cli.out()).contains("expected \"“a” – b\"");
    }
}
