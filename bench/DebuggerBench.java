import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * Times the debugger on programs of up to 10^9 steps, through the real command and a pipe, as a user meets it. From the
 * top of the repository, with Java 25:
 *
 * <pre>java bench/DebuggerBench.java [NAME]...</pre>
 *
 * The environment variable LECTERN names another launcher. Peak memory is known on Linux only.
 */
public final class DebuggerBench {
    private static final String LECTERN = Objects.requireNonNullElse(System.getenv("LECTERN"), "./lectern");
    private static final int JUMPS = 12;

    /**
     * A program to debug.
     *
     * @param old a place that is written early or never, so that {@code who} must search the whole run
     * @param hot a place that is written in every round of an inner loop
     * @param cold where a breakpoint is reached late or never
     */
    private record Case(String name, String arguments, String old, String hot, String cold) {}

    private static final List<Case> CASES = List.of(
            new Case("ulm-fib", "bench/ulm/fib.s", "%9", "%4", "digit"),
            new Case("ulm-sieve", "bench/ulm/sieve.s", "mark+5000000", "%9", "digit"),
            new Case("grasm-collatz", "bench/grasm/collatz.grasm --set r0=1000000", "r7", "r1", "done"),
            new Case("grasm-sieve", "bench/grasm/sieve.grasm --set r0=32", "0x100", "0x10000080", "done"),
            new Case("x2017-loops", "bench/x2017/loops.asm", "200", "r0", "15"),
            new Case(
                    "corewar-bomber",
                    "bench/corewar/bomber.asm bench/corewar/scanner.asm --max-steps 100000000",
                    "r9",
                    "aim",
                    "*1000"));

    private DebuggerBench() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        System.out.println("| Program | Steps | `run` | `continue` | Ratio | Slowest `back` | Slowest `goto` "
                + "| `who`, old | `who`, hot | Peak memory |\n" + "|---".repeat(10) + "|");
        for (Case each : CASES) {
            if (names.length == 0 || List.of(names).contains(each.name)) {
                measure(each);
            }
        }
    }

    private static void measure(Case each) throws IOException, InterruptedException {
        // The first start may build Lectern. The second is the cost of starting, which `continue` does not include.
        millisToRun(each.arguments + " --max-steps 0");
        long startUp = millisToRun(each.arguments + " --max-steps 0");
        long plain = millisToRun(each.arguments) - startUp;
        try (Debugger debugger = new Debugger(each.arguments)) {
            debugger.millisFor("break " + each.cold);
            long forwards = debugger.millisFor("continue");
            long steps = debugger.step;
            long back = 0;
            for (long distance = 1; distance < steps / 2; distance *= 10) {
                back = Math.max(back, debugger.millisFor("back " + distance));
            }
            long jump = 0;
            Random random = new Random(1);
            for (int i = 0; i <= JUMPS; i++) {
                jump = Math.max(jump, debugger.millisFor("goto " + (i < JUMPS ? random.nextLong(steps) : steps)));
            }
            long old = debugger.millisFor("who " + each.old);
            long hot = debugger.millisFor("who " + each.hot);
            System.out.printf(
                    "| %s | %,d | %d ms | %d ms | %.2f | %d ms | %d ms | %d ms | %d ms | %s |%n",
                    each.name,
                    steps,
                    plain,
                    forwards,
                    (double) forwards / plain,
                    back,
                    jump,
                    old,
                    hot,
                    debugger.peakMemory());
        }
    }

    private static ProcessBuilder lectern(String command, String arguments) {
        List<String> words = new ArrayList<>(List.of(LECTERN, command));
        words.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(words).redirectErrorStream(true);
    }

    private static long millisToRun(String arguments) throws IOException, InterruptedException {
        long started = System.nanoTime();
        lectern("run", arguments)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return (System.nanoTime() - started) / 1_000_000;
    }

    /** A running {@code lectern debug}. */
    private static final class Debugger implements AutoCloseable {
        private static final String MARK = "424242";

        private final Process process;
        private final PrintStream commands;
        private final BufferedReader answers;
        private long step;

        Debugger(String arguments) throws IOException {
            process = lectern("debug", arguments).start();
            commands = new PrintStream(process.getOutputStream(), true);
            answers = process.inputReader();
            millisFor("info program");
        }

        /** An answer has no end of its own, so a second command marks it. */
        long millisFor(String command) throws IOException {
            long started = System.nanoTime();
            commands.println(command + "\nprint " + MARK);
            for (String line = answers.readLine(); line == null || !line.startsWith(MARK); line = answers.readLine()) {
                if (line == null || line.contains("error:")) {
                    throw new IOException("`" + command + "` failed: " + line);
                }
                if (line.matches("Step \\d+:.*")) {
                    step = Long.parseLong(line.substring("Step ".length(), line.indexOf(':')));
                }
            }
            return (System.nanoTime() - started) / 1_000_000;
        }

        String peakMemory() throws IOException {
            Path status = Path.of("/proc/" + process.pid() + "/status");
            List<String> lines = Files.exists(status) ? Files.readAllLines(status) : List.of();
            return lines.stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                    .findFirst()
                    .orElse("unknown");
        }

        @Override
        public void close() {
            commands.close();
            process.onExit().join();
        }
    }
}
