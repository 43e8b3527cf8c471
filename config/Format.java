import com.palantir.javaformat.java.Main;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the formatter over every Java file: {@code check} lists those that differ, {@code write} rewrites them. Maven's
 * formatter plugins run inside Maven's own JVM, which may be too old to parse this project.
 */
final class Format {
    private Format() {}

    public static void main(String[] args) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("--palantir", "--skip-reflowing-long-strings"));
        arguments.addAll(
                args[0].equals("write") ? List.of("--replace") : List.of("--dry-run", "--set-exit-if-changed"));
        try (Stream<Path> tree = Files.walk(Path.of(""))) {
            tree.map(Path::toString)
                    .filter(name -> name.endsWith(".java") && !name.matches("(.*\\W)?(target|node_modules)\\W.*"))
                    .forEach(arguments::add);
        }
        PrintWriter out = new PrintWriter(System.err, true);
        int status = new Main(out, out, System.in).format(arguments.toArray(String[]::new));
        if (status != 0) {
            out.println("To format the files above, run: mvn -N validate -Dformat=write");
        }
        System.exit(status);
    }
}
