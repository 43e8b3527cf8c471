package lectern.cli.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.Cli;
import lectern.cli.Processes;

/** Builds the emulators in C that {@code lectern check} is tried on. They share no code with Lectern. */
final class Emulators {
    private static final Path SOURCES = Cli.ROOT.resolve("app/src/test/resources/emulators");

    private Emulators() {}

    /** Compiles a source with these bugs planted. Without gcc, the test is skipped. */
    static Path build(Path folder, String source, List<String> bugs, String... flags)
            throws IOException, InterruptedException {
        Path binary = Files.createTempFile(folder, "emulator", "");
        List<Object> command = new ArrayList<>(List.of("gcc", "-o", binary, SOURCES.resolve(source)));
        command.add("-DBUGS=\"" + String.join(" ", bugs) + "\"");
        command.addAll(List.of(flags));
        Cli compiled;
        try {
            compiled = Processes.run(folder, "", command.toArray());
        } catch (IOException e) {
            return abort("gcc is needed to build the emulators: " + e.getMessage());
        }
        assertThat(compiled.status()).as(compiled.err()).isZero();
        return binary;
    }
}
