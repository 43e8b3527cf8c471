import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Times programs of about 10^9 instructions, from source, beside their equivalents in C and beside the peers. The runs
 * alternate, so that all meet the same noise. Every run's result is checked against that of the C program.
 */
final class SpeedBench {
    private static final String LAB = "--isa examples/ulm/lab/lab.isa";
    private static final long TURNS = 500_000_000;

    /** The ways to run one program. A battle has no equivalent in C. */
    private record Race(Job lectern, Optional<Job> c, Optional<Job> peer) {}

    private interface SetUp {
        Race in(Bench bench) throws IOException, InterruptedException;
    }

    private static final Map<String, SetUp> PROGRAMS = new LinkedHashMap<>();

    static {
        for (String name : List.of("fib", "sieve", "sort", "hash", "matrix", "chase", "output")) {
            PROGRAMS.put("ulm-" + name, bench -> ulm(bench, name));
        }
        PROGRAMS.put("ulm-naive", SpeedBench::naive);
        PROGRAMS.put("grasm-collatz", bench -> grasm(bench, "collatz", "1000000"));
        PROGRAMS.put("grasm-hash", bench -> grasm(bench, "hash", "50000000"));
        PROGRAMS.put("grasm-sieve", bench -> grasm(bench, "sieve", "32"));
        PROGRAMS.put("grasm-sort", bench -> grasm(bench, "sort", "60"));
        PROGRAMS.put("x2017-loops", bench -> x2017(bench, "loops"));
        PROGRAMS.put("x2017-calls", bench -> x2017(bench, "calls"));
        PROGRAMS.put("corewar-imps", bench -> battle(bench, "imp", "imp"));
        PROGRAMS.put("corewar-bomber", bench -> battle(bench, "bomber", "scanner"));
    }

    private SpeedBench() {}

    static List<String> names() {
        return List.copyOf(PROGRAMS.keySet());
    }

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Program", "M steps", "Lectern", "M steps/s", "Peer", "Speed-up", "`gcc -O2`", "Time over C");
        Map<String, List<Double>> speedUps = new LinkedHashMap<>();
        for (Map.Entry<String, SetUp> program : PROGRAMS.entrySet()) {
            if (bench.wants(program.getKey())) {
                Race race = program.getValue().in(bench);
                measure(bench, program.getKey(), race);
                race.peer.ifPresent(
                        peer -> speedUps.computeIfAbsent(program.getKey().split("-")[0], _ -> new ArrayList<>())
                                .add(peer.medianSeconds() / race.lectern.medianSeconds()));
            }
        }
        speedUps.forEach((machine, ratios) -> System.out.printf(
                "%nGeometric mean of the speed-ups on %s: %s%n",
                machine,
                Bench.times(Math.exp(
                        ratios.stream().mapToDouble(Math::log).average().orElseThrow()))));
    }

    private static void measure(Bench bench, String name, Race race) throws IOException, InterruptedException {
        for (int round = 0; round < Math.max(bench.runs, bench.peerRuns); round++) {
            if (round < bench.runs) {
                if (race.c.isPresent()) {
                    race.c.get().run();
                }
                check(race.lectern.run(), race);
            }
            if (round < bench.peerRuns && race.peer.isPresent()) {
                check(race.peer.get().run(), race);
            }
        }
        double millions = Long.parseLong(lastMatch("(?<=\"steps\": ?)\\d+", Files.readString(report(bench)))) / 1e6;
        double time = race.lectern.medianSeconds();
        Bench.row(
                name,
                "%,.0f".formatted(millions),
                Bench.seconds(time),
                "%,.0f".formatted(millions / time),
                race.peer.map(job -> Bench.seconds(job.medianSeconds())).orElse(""),
                race.peer.map(job -> Bench.times(job.medianSeconds() / time)).orElse(""),
                race.c.map(job -> Bench.seconds(job.medianSeconds())).orElse(""),
                race.c.map(job -> Bench.times(time / job.medianSeconds())).orElse(""));
    }

    /** A battle must be a tie, or it has not lasted all its turns. GRAsm's result is the last number in hex. */
    private static void check(Job job, Race race) throws IOException {
        boolean isRight;
        if (race.c.isEmpty()) {
            isRight = job.printed().matches("(?s)TIE\n|.*Results: 0 0 1\\s*");
        } else if (Files.mismatch(job.output, race.c.get().output) < 0) {
            isRight = true;
        } else {
            isRight = race.c.get().printed().equals(lastMatch("0x\\p{XDigit}+", job.printed()) + "\n");
        }
        if (!isRight) {
            throw new IOException(job + " gave a wrong result");
        }
    }

    private static String lastMatch(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .reduce("", (_, last) -> last);
    }

    private static Race ulm(Bench bench, String name) throws IOException, InterruptedException {
        Path source = Path.of("bench/ulm/" + name + ".s");
        Object program = Files.readString(source).contains("print.s") ? List.of(source, "bench/ulm/print.s") : source;
        return race(bench, "ulm", program, Path.of("bench/ulm/" + name + ".c"), "");
    }

    private static Race naive(Bench bench) throws IOException, InterruptedException {
        NaiveProgram program = new NaiveProgram(19_000, 25_000);
        Path source = Files.writeString(bench.scratch.resolve("naive.s"), program.assembly());
        Path c = Files.writeString(bench.scratch.resolve("naive.c"), program.c());
        return race(bench, "lab", List.of(LAB, source), c, "");
    }

    private static Race grasm(Bench bench, String name, String r0) throws IOException, InterruptedException {
        return race(bench, "grasm", "bench/grasm/" + name + ".grasm", Path.of("bench/grasm/" + name + ".c"), r0);
    }

    private static Race x2017(Bench bench, String name) throws IOException, InterruptedException {
        return race(bench, "x2017", "bench/x2017/" + name + ".asm", Path.of("bench/x2017/" + name + ".c"), "");
    }

    private static Race race(Bench bench, String kind, Object program, Path c, String r0)
            throws IOException, InterruptedException {
        Path compiled = bench.scratch.resolve("c");
        Path binary = bench.scratch.resolve("binary");
        new Job(bench, "gcc -O2 -o", compiled, c).run();
        new Job(bench, Job.LECTERN, "asm", program, "-o", binary).run();
        List<String> start = r0.isEmpty() ? List.of() : List.of("--set r0=" + r0);
        return new Race(
                new Job(bench, Job.LECTERN, "run", program, start, "--report", report(bench)),
                Optional.of(new Job(bench, compiled, r0.isEmpty() ? List.of() : r0)),
                peer(bench, kind, binary, "{r0}", r0));
    }

    private static Race battle(Bench bench, String first, String second) throws IOException {
        String warriors = "bench/corewar/" + first + ".asm bench/corewar/" + second + ".asm";
        return new Race(
                new Job(bench, Job.LECTERN, "battle --turns", TURNS, warriors, "--report", report(bench)),
                Optional.empty(),
                peer(bench, "corewar", warriors.replace(".asm", ".red"), "{turns}", String.valueOf(TURNS)));
    }

    private static Optional<Job> peer(Bench bench, String kind, Object program, String placeholder, String value)
            throws IOException {
        if (!bench.peers.containsKey(kind)) {
            return Optional.empty();
        }
        List<Object> words = new ArrayList<>();
        for (String word : bench.peers.get(kind).split(" +")) {
            words.add(word.equals("{}") ? program : word.replace(placeholder, value));
        }
        return Optional.of(new Job(bench, words));
    }

    private static Path report(Bench bench) {
        return bench.scratch.resolve("report.json");
    }

    /** Times code that rewrites itself, with the compiler and without. */
    static void rewriting(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Program", "With the compiler", "Interpreter alone", "Time over the interpreter");
        for (String name : List.of("patch", "rewrite")) {
            String program = "run bench/ulm/" + name + ".s bench/ulm/print.s";
            Job compiled = new Job(bench, Job.LECTERN, program);
            Job interpreted = new Job(bench, Job.LECTERN, program, "--engine interpreter");
            for (int round = 0; round < bench.runs; round++) {
                if (!compiled.run().printed().equals(interpreted.run().printed())) {
                    throw new IOException("the engines disagree on " + name);
                }
            }
            double time = compiled.medianSeconds();
            double plain = interpreted.medianSeconds();
            Bench.row(name, Bench.seconds(time), Bench.seconds(plain), Bench.times(time / plain));
        }
    }
}
