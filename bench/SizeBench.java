import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Assembles large ULM sources and runs them once through, to show how time and memory grow with size. */
final class SizeBench {
    private SizeBench() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Lines", "Time", "Peak memory");
        for (int lines : new int[] {3_000, 30_000, 300_000}) {
            Path source = Files.writeString(bench.scratch.resolve("large.s"), source(lines));
            Job job = new Job(bench, Job.LECTERN, "run", source);
            String memory = "";
            for (int round = 0; round < bench.runs; round++) {
                memory = job.runForMemory();
            }
            if (job.printed().length() != lines / 6) {
                throw new IOException(job + " gave a wrong result");
            }
            Bench.row("%,d".formatted(lines), Bench.seconds(job.medianSeconds()), memory);
        }
    }

    /** Every six lines have two labels, a forward reference and a datum, and print one letter. */
    private static String source(int lines) {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < lines / 6; i++) {
            source.append("""
                    code%1$d: ldzwq @w1(data%1$d), %%4  # the address
                            shldwq @w0(data%1$d), %%4
                            movzbq (%%4), %%5
                            putc %%5
                            jmp code%2$d
                    data%1$d: .long ('a' + %1$d %% 26) * 0x1000000
                    """.formatted(i, i + 1));
        }
        return source + "code" + lines / 6 + ": halt 0\n";
    }
}
