import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command that a benchmark runs as a whole process, with its standard output going to a file. */
final class Job {
    static final String LECTERN = "./lectern";

    final Path output;

    private final List<String> words = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private int expectedStatus;

    /** A string is split at blanks, a path is one word, and a list is each of its elements. */
    Job(Bench bench, Object... command) throws IOException {
        output = Files.createTempFile(bench.scratch, "output", "");
        add(Arrays.asList(command));
    }

    private void add(Object part) {
        switch (part) {
            case List<?> parts -> parts.forEach(this::add);
            case String text -> words.addAll(List.of(text.split(" +")));
            default -> words.add(part.toString());
        }
    }

    Job endingIn(int status) {
        expectedStatus = status;
        return this;
    }

    /** Runs once more, and notes how long that took. */
    Job run() throws IOException, InterruptedException {
        Files.deleteIfExists(output);
        long started = System.nanoTime();
        finish(start(), started);
        return this;
    }

    /** Like {@link #run}, but gives the peak memory too. Looking for it costs a little time. */
    String runForMemory() throws IOException, InterruptedException {
        long started = System.nanoTime();
        Process process = start();
        long peak = 0;
        do {
            peak = Math.max(peak, peakKibibytes(process));
        } while (!process.waitFor(System.nanoTime() - started < 200_000_000 ? 1 : 20, TimeUnit.MILLISECONDS));
        finish(process, started);
        return mebibytes(peak);
    }

    private Process start() throws IOException {
        Process process = new ProcessBuilder(words)
                .redirectOutput(output.toFile())
                .redirectError(errors().toFile())
                .start();
        process.getOutputStream().close();
        return process;
    }

    private void finish(Process process, long started) throws IOException, InterruptedException {
        int status = process.waitFor();
        times.add((System.nanoTime() - started) / 1e9);
        if (status != expectedStatus) {
            throw new IOException(this + " ended with status " + status + "\n" + Files.readString(errors()));
        }
    }

    private Path errors() {
        return Path.of(output + ".errors");
    }

    double medianSeconds() {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    String printed() throws IOException {
        return Files.readString(output);
    }

    /** The most that a running process has had in memory; 0 if that is not known, as it is only on Linux. */
    static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException _) {
            return 0;
        }
    }

    static String mebibytes(long kibibytes) {
        return kibibytes == 0 ? "unknown" : kibibytes / 1024 + " MiB";
    }

    @Override
    public String toString() {
        return "`" + String.join(" ", words.subList(0, Math.min(words.size(), 12))) + "`";
    }
}
