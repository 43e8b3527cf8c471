package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs real processes, for the tests named {@code *IT}, which come after packaging. */
public final class Processes {
    public static final Path LECTERN = Cli.ROOT.resolve("lectern");

    private Processes() {}

    public static Cli run(Path folder, String input, Object... words) throws IOException, InterruptedException {
        Path in = Files.writeString(Files.createTempFile("lectern", ".in"), input);
        Path out = Files.createTempFile("lectern", ".out");
        Path err = Files.createTempFile("lectern", ".err");
        Process process = new ProcessBuilder(
                        Arrays.stream(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return new Cli(process.exitValue(), text(out), text(err));
        } finally {
            process.destroyForcibly();
            for (Path file : new Path[] {in, out, err}) {
                Files.delete(file);
            }
        }
    }

    /** Runs a script with {@code sh}. In it, {@code $root} is the repository and {@code $jdk} the tests' Java. */
    public static Cli sh(Path folder, String script) throws IOException, InterruptedException {
        return run(
                folder, "", "sh", "-c", "root=$1 jdk=$2; " + script, "sh", Cli.ROOT, System.getProperty("java.home"));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
