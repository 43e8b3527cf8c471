package lectern.machine.x2017;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.machine.WriteTrap;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;

/** Holds {@code run}, which uses the fast loop, to {@code step}, which uses the plain interpreter. */
class FastLoopTest {
    private static final int PROGRAMS = Integer.getInteger("lectern.programs", 800);

    private static final class Subject {
        final ByteArrayOutputStream output = new ByteArrayOutputStream();
        final Console console;
        final Execution execution;

        Subject(Program program, long maxOutput) {
            console = Console.of(InputStream.nullInputStream(), output, maxOutput, Console.Display.PLAIN);
            execution = program.start(console, Settings.DEFAULT);
        }

        /** What {@code run} promises, spelt out. */
        Stop stepUpTo(long maxSteps, Traps traps) {
            for (long i = 0; i < maxSteps; i++) {
                int depth = execution.depth();
                WriteTrap watch = new WriteTrap(traps);
                Stop stop = execution.step(watch);
                if (stop.isFinal()) {
                    return stop;
                } else if (watch.isSetOff()) {
                    return new Stop.Trapped(Traps.Kind.WRITE);
                } else if (execution.depth() < depth && execution.depth() < traps.belowDepth()) {
                    return new Stop.Trapped(Traps.Kind.RETURN);
                } else if (traps.breakpoints().contains(execution.pc())) {
                    return new Stop.Trapped(Traps.Kind.BREAKPOINT);
                }
            }
            return new Stop.OutOfSteps();
        }

        List<Object> stateAfter(Stop stop) {
            console.flush();
            long[] values = new long[8 + 256];
            Arrays.setAll(values, i -> execution.read(location(i)));
            return List.of(stop, execution.steps(), execution.depth(), Arrays.toString(values), output.toString(UTF_8));
        }
    }

    private static Location location(int index) {
        return index < 8 ? new Location.InRegister(index) : new Location.InMemory(index - 8);
    }

    private static Program load(String source) {
        return Ran.load(new X2017Machine(), InputFile.ofText("p.asm", source));
    }

    private static Traps randomTraps(Random random) {
        Set<Long> breakpoints = new HashSet<>();
        Set<Location> writes = new HashSet<>();
        while (random.nextBoolean()) {
            breakpoints.add(256L * random.nextInt(3) + random.nextInt(28));
        }
        while (random.nextBoolean()) {
            writes.add(location(random.nextInt(random.nextBoolean() ? 7 : 24) + (random.nextBoolean() ? 8 : 0)));
        }
        writes.remove(location(7));
        return new Traps(breakpoints, writes, random.nextInt(4));
    }

    private static long compare(int seed, boolean withTraps) {
        Random random = new Random(seed);
        String source = RandomPrograms.source(random);
        Program program = load(source);
        long maxOutput = random.nextInt(4) == 0 ? random.nextInt(300) : Long.MAX_VALUE;
        Subject fast = new Subject(program, maxOutput);
        Subject plain = new Subject(program, maxOutput);
        Traps traps = Traps.NONE;
        for (int round = 0; round < 10; round++) {
            if (withTraps && random.nextBoolean()) {
                traps = randomTraps(random);
                fast.execution.setTraps(traps);
            }
            int maxSteps = 1 + random.nextInt(random.nextBoolean() ? 150 : 1000);
            Stop stop = plain.stepUpTo(maxSteps, traps);
            assertThat(fast.stateAfter(fast.execution.run(maxSteps)))
                    .as("seed %d, round %d, %s%n%s", seed, round, traps, source)
                    .isEqualTo(plain.stateAfter(stop));
            if (stop.isFinal()) {
                break;
            }
        }
        return plain.execution.steps();
    }

    @Test
    void agreesWithThePlainInterpreterAtAnyStepLimit() {
        long steps = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            steps += compare(seed, false);
        }
        assertThat(steps / PROGRAMS)
                .as("the programs run long enough to matter")
                .isGreaterThan(500);
    }

    @Test
    void stopsAtTheSameTraps() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            compare(-seed, true);
        }
    }

    @Test
    void survivesDroppingItsBlocks() {
        // Nearly every step ends a block, and none is taken twice with its frame in the same place.
        String calls = "12345670".replaceAll("[0-7]", "CAL VAL $0\n");
        StringBuilder source = new StringBuilder();
        for (int label = 0; label < 8; label++) {
            source.append("FUNC LABEL " + label + "\n")
                    .append("ADD REG 7 REG 0\n".repeat(label == 0 ? 22 : 30))
                    .append(label == 0 ? calls + "RET\n" : "RET\n");
        }
        Program program = load(source.toString());
        Subject fast = new Subject(program, Long.MAX_VALUE);
        Subject plain = new Subject(program, Long.MAX_VALUE);
        assertThat(fast.stateAfter(fast.execution.run(Long.MAX_VALUE)))
                .isEqualTo(plain.stateAfter(plain.stepUpTo(Long.MAX_VALUE, Traps.NONE)));
        assertThat(fast.execution.steps()).isGreaterThan(Blocks.MAX_WORDS / Code.CALL_WORDS);
    }
}
