import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lectern's benchmarks. Each part prints a Markdown table, and fails if a program's result is wrong. */
final class Bench {
    private static final String USAGE = """
            usage: bench/run [PART | PROGRAM]... [--runs N] [--peer-runs N] [--peer KIND=COMMAND]...

            Parts: speed, start, size, rewriting, tournament, debugger, grading, leak; all unless some are named.
            A PROGRAM is one row of `speed` or `debugger`, such as ulm-fib.
            Times are medians of N whole-process runs (default 5, and 3 for peers).

            A peer's COMMAND is split at blanks, and {} stands for the program:
              ulm=...      runs a ULM object for the bundled ISA
              lab=...      runs one for examples/ulm/lab/lab.isa
              grasm=...    runs GRAsm bytes with r0 = {r0} and memory from 0x10000000 to 0x1fffffff; prints ac in hex
              x2017=...    runs an x2017 binary
              corewar=...  lets two Redcode warriors, 4000 cells apart, fight for {turns} turns; prints as pMARS does
            """;

    /** One table. */
    private interface Part {
        void run(Bench bench) throws Exception;
    }

    final Path scratch;
    final Map<String, String> peers = new HashMap<>();
    int runs = 5;
    int peerRuns = 3;

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final List<String> chosen = new ArrayList<>();

    private Bench(Path scratch) {
        this.scratch = scratch;
        parts.put("speed", SpeedBench::run);
        parts.put("start", StartBench::run);
        parts.put("size", SizeBench::run);
        parts.put("rewriting", SpeedBench::rewriting);
        parts.put("tournament", TournamentBench::run);
        parts.put("debugger", DebuggerBench::run);
        parts.put("grading", GradingBench::run);
        parts.put("leak", LeakBench::run);
    }

    public static void main(String[] args) throws Exception {
        Bench bench = new Bench(Files.createTempDirectory("lectern-bench"));
        int status = 0;
        try {
            if (bench.understands(List.of(args))) {
                bench.runParts();
            } else {
                System.err.print(USAGE);
                status = List.of(args).contains("--help") ? 0 : 2;
            }
        } catch (IOException e) {
            System.err.println("bench: " + e.getMessage());
            status = 1;
        } finally {
            try (Stream<Path> files = Files.walk(bench.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(status);
    }

    private boolean understands(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String value = word.startsWith("--") && i + 1 < words.size() ? words.get(++i) : "";
            if (word.equals("--runs") && value.matches("[1-9]\\d{0,3}")) {
                runs = Integer.parseInt(value);
            } else if (word.equals("--peer-runs") && value.matches("[1-9]\\d{0,3}")) {
                peerRuns = Integer.parseInt(value);
            } else if (word.equals("--peer") && value.matches("(ulm|lab|grasm|x2017|corewar)=.+")) {
                peers.put(value.split("=", 2)[0], value.split("=", 2)[1]);
            } else if (parts.containsKey(word) || SpeedBench.names().contains(word)) {
                chosen.add(word);
            } else {
                return false;
            }
        }
        return true;
    }

    private void runParts() throws Exception {
        if (chosen.stream().noneMatch(parts::containsKey)) {
            chosen.addAll(chosen.isEmpty() ? parts.keySet() : List.of("speed"));
        }
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (chosen.contains(part.getKey())) {
                System.out.println("\n## " + part.getKey() + "\n");
                part.getValue().run(this);
            }
        }
    }

    /** Whether a program was asked for, by name or by naming none. */
    boolean wants(String program) {
        return chosen.contains(program) || parts.keySet().containsAll(chosen);
    }

    static void heading(String... columns) {
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(cell -> "| " + cell + " ").reduce("", String::concat) + "|");
    }

    static String seconds(double value) {
        return "%.2f s".formatted(value);
    }

    static String times(double ratio) {
        return (ratio < 3 ? "%.2fx" : "%.1fx").formatted(ratio);
    }
}
