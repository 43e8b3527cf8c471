package lectern.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.Cli;
import lectern.cli.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** C writes to the real standard output and can end the process, so these run the real command. */
class NativeModeIT {
    @TempDir
    Path folder;

    private Cli run(String source, String options) throws Exception {
        Files.writeString(folder.resolve("t.grasm"), source);
        List<Object> words = new ArrayList<>(List.of(Processes.LECTERN, "run", "--native", "t.grasm"));
        words.addAll(List.of(options.split(" ")));
        return Processes.run(folder, "", words.toArray());
    }

    @Test
    void outputFromCComesBeforeTheResult() throws Exception {
        Files.writeString(folder.resolve("text"), "hello");
        Cli cli = run("ecall puts\n ecall r7\n stop", "--buffer r0=@text --set r7=strlen");
        assertThat(cli).isEqualTo(new Cli(0, "hello\nac = 5 (0x5)\n", ""));
    }

    @Test
    void buffersAreZeroedAndMayFillTheMemoryLimit() throws Exception {
        Cli cli = run("not\n st r0\n add r1 1023\n ld r1\n stop", "--max-memory 2K --buffer r0=1K --buffer r1=0x400");
        assertThat(cli).isEqualTo(new Cli(0, "ac = 0 (0x0)\n", ""));
    }

    @Test
    void aCrashInCIsAFaultAtItsLineAndLeavesNoDump() throws Exception {
        Cli cli = run("set r0 65\n ecall putchar\n ecall strlen\n stop", "--report report.json");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEqualTo("A");
        assertThat(cli.err()).startsWith("t.grasm:3:2: error: the C function called at offset 0x13 crashed");
        assertThat(folder.resolve("report.json")).content().contains("\"outcome\": \"fault\"");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.grasm", "report.json");
    }
}
