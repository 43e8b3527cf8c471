import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Times a tiny program from source on each machine, beside an empty program in Java and one in C. */
final class StartBench {
    /** These runs are short, so they are repeated this many times as often as the others. */
    private static final int MORE_RUNS = 8;

    private StartBench() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        Path java = Files.writeString(
                bench.scratch.resolve("Empty.java"), "class Empty { public static void main(String[] args) {} }");
        Path c = Files.writeString(bench.scratch.resolve("empty.c"), "int main(void) {}");
        new Job(bench, tools.resolve("javac"), java).run();
        new Job(bench, "gcc -O2 -o", bench.scratch.resolve("empty"), c).run();

        Job empty = new Job(bench, tools.resolve("java"), "-cp", bench.scratch, "Empty");
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("an empty C program", new Job(bench, bench.scratch.resolve("empty")));
        jobs.put("an empty Java program", empty);
        jobs.put("ULM", new Job(bench, Job.LECTERN, "run examples/ulm/primes.s"));
        jobs.put(
                "ULM with an ISA file",
                new Job(bench, Job.LECTERN, "run --isa examples/ulm/lab/lab.isa examples/ulm/lab/hello.s"));
        jobs.put("GRAsm", new Job(bench, Job.LECTERN, "run examples/grasm/factorial.grasm --set r0=5"));
        jobs.put("x2017", new Job(bench, Job.LECTERN, "run examples/x2017/sum.asm"));
        jobs.put("Susan", new Job(bench, Job.LECTERN, "run examples/susan/fibonacci.susan"));
        jobs.put("Core War", new Job(bench, Job.LECTERN, "battle examples/corewar/dwarf.asm examples/corewar/imp.asm"));
        for (int round = 0; round < MORE_RUNS * bench.runs; round++) {
            for (Job job : jobs.values()) {
                job.run();
            }
        }
        Bench.heading("Program", "Time", "Over empty Java", "Peak memory");
        double baseline = empty.medianSeconds();
        for (Map.Entry<String, Job> job : jobs.entrySet()) {
            double time = job.getValue().medianSeconds();
            Bench.row(
                    job.getKey(),
                    "%.0f ms".formatted(1000 * time),
                    Bench.times(time / baseline),
                    job.getValue().runForMemory());
        }
    }
}
