import java.io.IOException;
import java.lang.management.ManagementFactory;
import lectern.Engine;
import lectern.Toolchain;

/** Runs 10,000 different programs in one JVM, each compiled, and tells what is left after a collection. */
final class LeakBench {
    private LeakBench() {}

    static void run(Bench bench) throws IOException {
        Bench.heading("Programs run", "Heap", "Classes loaded", "Classes unloaded");
        Toolchain ulm = Toolchain.of("ulm");
        for (int count = 1; count <= 10_000; count++) {
            String source = " ldzwq " + count
                    + ", %4\nloop: addq 3, %5, %5\n movq %5, -8(%0)\n subq 1, %4, %4\n jnz loop\n halt 0\n";
            if (ulm.loadSource("count.s", source)
                            .newRun()
                            .engine(Engine.JIT)
                            .execute()
                            .registers()
                            .get("%5")
                    != 3L * count) {
                throw new IOException("program " + count + " gave a wrong result");
            }
            if (count == 100 || count == 1000 || count == 10_000) {
                System.gc();
                long heap =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                Bench.row(
                        "%,d".formatted(count),
                        "%.1f MiB".formatted(heap / 1048576.0),
                        "%,d"
                                .formatted(ManagementFactory.getClassLoadingMXBean()
                                        .getLoadedClassCount()),
                        "%,d"
                                .formatted(ManagementFactory.getClassLoadingMXBean()
                                        .getUnloadedClassCount()));
            }
        }
    }
}
