import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Times the debugger on programs of up to 10^9 steps, through the real command and a pipe, as a user meets it.
 */
final class DebuggerBench {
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

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading(
                "Program",
                "M steps",
                "`run`",
                "`continue`",
                "Ratio",
                "Slowest `back` or `goto`",
                "`who`, old",
                "`who`, hot",
                "Peak memory");
        for (Case each : CASES) {
            if (bench.wants(each.name)) {
                measure(bench, each);
            }
        }
    }

    /** Both `run` and `continue` are timed as whole processes. */
    private static void measure(Bench bench, Case each) throws IOException, InterruptedException {
        Job plain = new Job(bench, Job.LECTERN, "run", each.arguments);
        List<Long> forwards = new ArrayList<>();
        for (int round = 0; round < bench.runs; round++) {
            plain.run();
            long started = System.nanoTime();
            try (Debugger debugger = new Debugger(each.arguments)) {
                debugger.runTo(each.cold);
            }
            forwards.add((System.nanoTime() - started) / 1_000_000);
        }
        forwards.sort(null);
        double debugged = forwards.get(forwards.size() / 2) / 1000.0;
        try (Debugger debugger = new Debugger(each.arguments)) {
            debugger.runTo(each.cold);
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
            Bench.row(
                    each.name,
                    "%,d".formatted(steps / 1_000_000),
                    Bench.seconds(plain.medianSeconds()),
                    Bench.seconds(debugged),
                    Bench.times(debugged / plain.medianSeconds()),
                    Math.max(back, jump) + " ms",
                    old + " ms",
                    hot + " ms",
                    Job.mebibytes(Job.peakKibibytes(debugger.process)));
        }
    }

    /** A running {@code lectern debug}. */
    private static final class Debugger implements AutoCloseable {
        private static final String MARK = "424242";

        private final Process process;
        private final PrintStream commands;
        private final BufferedReader answers;
        private long step;

        Debugger(String arguments) throws IOException {
            process = new ProcessBuilder((Job.LECTERN + " debug " + arguments).split(" "))
                    .redirectErrorStream(true)
                    .start();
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

        void runTo(String place) throws IOException {
            millisFor("break " + place);
            millisFor("continue");
        }

        @Override
        public void close() {
            commands.close();
            process.onExit().join();
        }
    }
}
