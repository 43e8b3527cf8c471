package lectern.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import lectern.cli.command.Terminal;

/** A command line that a test has run inside its own JVM. */
public record Cli(int status, String out, String err) {
    /** The top of the repository. */
    public static final Path ROOT = Path.of(System.getProperty("lectern.root")).normalize();

    public static Cli run(Object... words) {
        return runWithInput("", words);
    }

    public static Cli runWithInput(String input, Object... words) {
        return runWithInput(input.getBytes(StandardCharsets.UTF_8), words);
    }

    public static Cli runWithInput(byte[] input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, "", Map.of("LECTERN_DEBUG", "1"));
        int status = Main.run(Arrays.stream(words).map(Object::toString).toList(), terminal);
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
