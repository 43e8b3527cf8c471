import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times a round robin of 300 warriors at 100,000 turns, on one thread and on two. */
final class TournamentBench {
    private static final int WARRIORS = 300;

    private TournamentBench() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path field = Files.createDirectory(bench.scratch.resolve("warriors"));
        Warriors.write(field, WARRIORS);
        Job one = new Job(bench, Job.LECTERN, "tournament --threads 1", field);
        Job two = new Job(bench, Job.LECTERN, "tournament --threads 2", field);
        String memory = "";
        for (int round = 0; round < bench.peerRuns; round++) {
            memory = two.runForMemory();
            if (!one.run().printed().equals(two.printed())) {
                throw new IOException("the standings depend on the number of threads");
            }
        }
        Bench.heading("Warriors", "One thread", "Two threads", "Speed-up", "Peak memory on two");
        Bench.row(
                WARRIORS,
                Bench.seconds(one.medianSeconds()),
                Bench.seconds(two.medianSeconds()),
                Bench.times(one.medianSeconds() / two.medianSeconds()),
                memory);
    }
}
