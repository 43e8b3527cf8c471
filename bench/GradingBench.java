import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times the grading of 1,000 submissions with 10 small cases each, through the real command, start-up and all three
 * reports included. The submissions are the four of examples/grading in turn, so three in four fail somewhere. From the
 * top of the repository, with Java 25:
 *
 * <pre>java bench/GradingBench.java</pre>
 *
 * The environment variable LECTERN names another launcher. Peak memory is known on Linux only.
 */
public final class GradingBench {
    private static final String LECTERN = Objects.requireNonNullElse(System.getenv("LECTERN"), "./lectern");
    private static final Path EXAMPLE = Path.of("examples/grading").toAbsolutePath();
    private static final List<String> MODELS = List.of("1001.s", "1002.s", "1003.s", "1004/upper.s");
    private static final int SUBMISSIONS = 1000;
    private static final int CASES = 10;

    /** Every this many submissions of the second class, one loops for ever, prints for ever or fills its memory. */
    private static final int RUNAWAY_EVERY = 50;

    private static final List<String> RUNAWAYS = List.of("", "putc %4", "subq 248, %9, %9\n movq %9, (%9)");

    private GradingBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        // The first start may build Lectern.
        new ProcessBuilder(LECTERN, "--version").start().waitFor();
        System.out.println("| Class | Submissions | Cases each | Time | Peak memory |\n" + "|---".repeat(5) + "|");
        for (boolean runaways : new boolean[] {false, true}) {
            Path folder = Files.createTempDirectory("lectern-grading");
            try {
                measure(folder, runaways);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        }
    }

    private static void measure(Path folder, boolean runaways) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(LECTERN, "grade", gradingFile(folder)));
        int right = 0;
        for (int i = 0; i < SUBMISSIONS; i++) {
            boolean runsAway = runaways && i % RUNAWAY_EVERY == 0;
            String source = runsAway
                    ? " .global upper\nupper: " + RUNAWAYS.get(i % RUNAWAYS.size()) + "\n jmp upper\n"
                    : Files.readString(EXAMPLE.resolve("submissions/" + MODELS.get(i % MODELS.size())));
            right += !runsAway && i % MODELS.size() == 0 ? 1 : 0;
            words.add(Files.writeString(folder.resolve(i + ".s"), source).toString());
        }
        for (String format : List.of("json", "csv", "junit")) {
            words.addAll(
                    List.of("--" + format, folder.resolve("grades." + format).toString()));
        }
        Path output = folder.resolve("output");
        long started = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        long peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKibibytes(process));
        }
        long millis = (System.nanoTime() - started) / 1_000_000;
        String last = Files.readAllLines(output).getLast();
        if (!last.startsWith(right + " of " + SUBMISSIONS)) {
            throw new IOException(right + " submissions should have passed, but: " + last);
        }
        System.out.printf(
                "| %s | %,d | %d | %d ms | %s |%n",
                runaways ? "one in " + RUNAWAY_EVERY + " runs into a limit" : "ordinary",
                SUBMISSIONS,
                CASES,
                millis,
                peak == 0 ? "unknown" : peak / 1024 + " MiB");
    }

    private static String gradingFile(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("machine = 'ulm'\nlink = ['" + EXAMPLE.resolve("main.s") + "']\n");
        for (int i = 0; i < CASES; i++) {
            String input = "the quick brown fox jumps over the lazy dog".substring(4 * i);
            text.append("[[case]]\nname = 'case %d'\nstdin = '%s'\nstdout = '%s'\nexit = 0\nexpect = { '%%20' = 0 }\n"
                    .formatted(i, input, input.toUpperCase(Locale.ROOT)));
        }
        return Files.writeString(folder.resolve("grading.toml"), text).toString();
    }

    private static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException _) {
            return 0; // the process has just ended, or this is not Linux
        }
    }
}
