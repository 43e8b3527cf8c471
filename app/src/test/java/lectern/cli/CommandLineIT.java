package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the packaged command, as a process, can show. */
class CommandLineIT {
    @TempDir
    Path folder;

    @Test
    void theVersionIsThatOfThePom() throws IOException, InterruptedException {
        Cli cli = Processes.run(folder, "", Processes.LECTERN, "--version");
        assertThat(cli.out()).matches("lectern \\d\\S+\n");
        assertThat(Cli.ROOT.resolve("pom.xml"))
                .content()
                .contains("<version>" + cli.out().substring("lectern ".length()).strip() + "</version>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpreter", "jit"})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPromptAppearsBeforeTheProgramWaitsForInput(String engine) throws IOException, InterruptedException {
        Path program = Files.writeString(folder.resolve("ask.s"), " putc '?'\n getc %4\n halt %4\n");
        Process process =
                new ProcessBuilder(Processes.LECTERN.toString(), "run", program.toString(), "--engine", engine).start();
        try {
            assertThat(process.getInputStream().read()).isEqualTo('?');
            try (OutputStream input = process.getOutputStream()) {
                input.write(42);
            }
            assertThat(process.waitFor()).isEqualTo(42);
        } finally {
            process.destroyForcibly();
        }
    }
}
