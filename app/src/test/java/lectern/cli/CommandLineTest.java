package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.command.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What scripts rely on in {@code run}, {@code asm} and {@code disasm}: streams, exit statuses and the report. */
class CommandLineTest {
    @TempDir
    Path folder;

    /** Writes a source in which a slash ends a line. */
    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), " " + lines.replace("/", "\n") + "\n");
    }

    private Path reportFile() {
        return folder.resolve("report.json");
    }

    private JsonObject report() throws IOException {
        return JsonParser.parseString(Files.readString(reportFile())).getAsJsonObject();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.s     | halt 0                  |                   | 0   | ok      | 1
            a.s     | nop / halt 1            |                   | 1   | ok      | 2
            a.s     | halt 124                |                   | 124 | ok      | 1
            a.s     | nop / .long 0           |                   | 1   | fault   | 1
            a.s     | hlat 0                  |                   | 1   | invalid | 0
            a.s     | nop /loop: nop / jmp loop | --max-steps=100 | 124 | limit   | 100
            a.grasm | stop                    | --engine=jit      | 0   | ok      | 1
            a.grasm | nop                     |                   | 1   | fault   | 1
            """)
    void theReportTellsApartWhatTheStatusCannot(
            String name, String source, String option, int status, String outcome, long steps) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", file(name, source), "--report", reportFile()));
        if (option != null) {
            words.add(option);
        }
        Cli cli = Cli.run(words.toArray());
        assertThat(cli.status()).isEqualTo(status);
        assertThat(cli.err().isEmpty()).isEqualTo(outcome.equals("ok"));
        assertThat(report().get("outcome").getAsString()).isEqualTo(outcome);
        assertThat(report().get("steps").getAsLong()).isEqualTo(steps);
    }

    @Test
    void theMemoryLimitEndsIn124() throws IOException {
        Path hog = file("hog.s", "nop /loop: addq 248, %4, %4 / movq %4, (%4) / jmp loop");
        Cli cli = Cli.run("run", hog, "--max-memory", "1M");
        assertThat(cli.status()).isEqualTo(124);
        assertThat(cli.err()).contains("memory");
    }

    @Test
    void grasmEndsWithItsResultAndReportsRegistersInHex() throws IOException {
        Path factorial = Cli.ROOT.resolve("examples/grasm/factorial.grasm");
        assertThat(Cli.run("run", factorial, "--set", "r0=5", "--report", reportFile()))
                .isEqualTo(new Cli(0, "ac = 120 (0x78)\n", ""));
        assertThat(report().get("machine").getAsString()).isEqualTo("grasm");
        assertThat(report().get("status").getAsInt()).isZero();
        assertThat(report().getAsJsonObject("registers").get("ac").getAsString())
                .isEqualTo("0x78");
    }

    @Test
    void asmShowsAndReportsEveryErrorAndWritesNothing() throws IOException {
        Path source = file("bad.s", "hlat 0 / nop / jmp");
        Cli cli = Cli.run("asm", source, "-o", folder.resolve("bad.o"), "--report", reportFile());
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).startsWith(source + ":1:2: error: ").contains("hlat 0", "^", source + ":3:");
        assertThat(folder.resolve("bad.o")).doesNotExist();
        assertThat(report().getAsJsonArray("diagnostics"))
                .extracting(
                        diagnostic -> diagnostic.getAsJsonObject().get("line").getAsInt())
                .containsExactly(1, 3);
    }

    @Test
    void aMissingFileIsInvalidInput() throws IOException {
        Cli cli = Cli.run("run", folder.resolve("none.s"), "--report", reportFile());
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("none.s: error: ");
        assertThat(report().get("outcome").getAsString()).isEqualTo("invalid");
    }

    @ParameterizedTest
    @CsvSource({"ulm, hello.s, o", "grasm, factorial.grasm, bin", "x2017, sum.asm, x2017", "corewar, dwarf.asm, cor"})
    void whatDisasmPrintsAssemblesToTheSameProgram(String machine, String example, String extension)
            throws IOException {
        Path source = Cli.ROOT.resolve("examples").resolve(machine).resolve(example);
        Path first = folder.resolve("first." + extension);
        Path second = folder.resolve("second." + extension);
        assertThat(Cli.run("asm", source, "-o", first)).isEqualTo(new Cli(0, "", ""));
        String listing = Cli.run("disasm", "-m", machine, first).out();
        Path again = Files.writeString(folder.resolve("again.txt"), listing);
        assertThat(Cli.run("asm", "-m", machine, again, "-o", second)).isEqualTo(new Cli(0, "", ""));
        assertThat(listing).isNotBlank();
        assertThat(Cli.run("disasm", "-m", machine, second).out()).isEqualTo(listing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu a.s                 | did you mean 'run'
            run                     | missing
            run a.s --max-step 1    | did you mean '--max-steps'
            run a.s --max-steps     | needs a value
            run a.s --max-steps -1  | takes a whole number
            run a.s --max-memory x  | takes a size
            run a.s --engine fast   | auto, interpreter or jit
            run a.s -m z80          | z80
            asm a.s                 | missing -o
            disasm a.o b.o          | unexpected argument
            """)
    void aWrongCommandLineEndsIn2(String line, String complaint) {
        Cli cli = Cli.run((Object[]) line.split(" "));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).contains(complaint, "--help");
    }

    @Test
    void theOverviewIsOutputOnlyWhenAskedFor() {
        Cli asked = Cli.run("--help");
        assertThat(asked.status()).isZero();
        assertThat(asked.out()).contains(Commands.words());
        assertThat(Cli.run()).isEqualTo(new Cli(2, "", asked.out()));
    }

    @ParameterizedTest
    @EnumSource
    void everyCommandExplainsAllItsOptions(Commands command) {
        Cli cli = Cli.run(command.word(), "--help");
        assertThat(cli.status()).isZero();
        assertThat(cli.out()).startsWith("Usage: lectern " + command.word());
        for (Option option : command.create().usage().options()) {
            assertThat(cli.out()).contains(option.name(), option.help());
        }
        assertThat(Cli.run("help", command.word())).isEqualTo(cli);
    }
}
