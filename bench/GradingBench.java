import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times the grading of 1,000 submissions with 10 small cases each, through the real command, start-up and all three
 * reports included. The submissions are the four of examples/grading in turn, so three in four fail somewhere.
 */
final class GradingBench {
    private static final Path EXAMPLE = Path.of("examples/grading").toAbsolutePath();
    private static final List<String> MODELS = List.of("1001.s", "1002.s", "1003.s", "1004/upper.s");
    private static final int SUBMISSIONS = 1000;
    private static final int CASES = 10;

    /** Every this many submissions of the second class, one loops for ever, prints for ever or fills its memory. */
    private static final int RUNAWAY_EVERY = 50;

    private static final List<String> RUNAWAYS = List.of("", "putc %4", "subq 248, %9, %9\n movq %9, (%9)");

    private GradingBench() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Class", "Submissions", "Cases each", "Time", "Peak memory");
        for (boolean runaways : new boolean[] {false, true}) {
            measure(bench, Files.createTempDirectory(bench.scratch, "class"), runaways);
        }
    }

    private static void measure(Bench bench, Path folder, boolean runaways) throws IOException, InterruptedException {
        List<Object> words = new ArrayList<>(List.of(Job.LECTERN, "grade", gradingFile(folder)));
        int right = 0;
        for (int i = 0; i < SUBMISSIONS; i++) {
            boolean runsAway = runaways && i % RUNAWAY_EVERY == 0;
            String source = runsAway
                    ? " .global upper\nupper: " + RUNAWAYS.get(i % RUNAWAYS.size()) + "\n jmp upper\n"
                    : Files.readString(EXAMPLE.resolve("submissions/" + MODELS.get(i % MODELS.size())));
            right += !runsAway && i % MODELS.size() == 0 ? 1 : 0;
            words.add(Files.writeString(folder.resolve(i + ".s"), source));
        }
        for (String format : List.of("json", "csv", "junit")) {
            words.addAll(List.of("--" + format, folder.resolve("grades." + format)));
        }
        Job job = new Job(bench, words).endingIn(1);
        String memory = "";
        for (int round = 0; round < bench.peerRuns; round++) {
            memory = job.runForMemory();
        }
        String last = Files.readAllLines(job.output).getLast();
        if (!last.startsWith(right + " of " + SUBMISSIONS)) {
            throw new IOException(right + " submissions should have passed, but: " + last);
        }
        String kind = runaways ? "one in " + RUNAWAY_EVERY + " runs into a limit" : "ordinary";
        Bench.row(kind, "%,d".formatted(SUBMISSIONS), CASES, Bench.seconds(job.medianSeconds()), memory);
    }

    private static Path gradingFile(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("machine = 'ulm'\nlink = ['" + EXAMPLE.resolve("main.s") + "']\n");
        for (int i = 0; i < CASES; i++) {
            String input = "the quick brown fox jumps over the lazy dog".substring(4 * i);
            text.append("[[case]]\nname = 'case %d'\nstdin = '%s'\nstdout = '%s'\nexit = 0\nexpect = { '%%20' = 0 }\n"
                    .formatted(i, input, input.toUpperCase(Locale.ROOT)));
        }
        return Files.writeString(folder.resolve("grading.toml"), text);
    }
}
