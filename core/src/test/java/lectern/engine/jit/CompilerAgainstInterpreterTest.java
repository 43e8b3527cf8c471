package lectern.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import org.junit.jupiter.api.Test;

/** Random effects, stopped at random steps. {@code -Dlectern.seeds=N} tries more programs. */
class CompilerAgainstInterpreterTest {
    private static final int SEEDS = Integer.getInteger("lectern.seeds", 240);

    @Test
    void codeCompiledAtOnceAgreesAtEveryStop() {
        for (long seed = 0; seed < SEEDS; seed++) {
            compare(seed, Settings.Engine.JIT, 1500, false);
        }
    }

    @Test
    void codeCompiledFromAProfileAgreesAtEveryStop() {
        for (long seed = 1_000_000; seed < 1_000_000 + SEEDS / 8; seed++) {
            compare(seed, Settings.Engine.AUTO, 40_000, seed % 2 == 0);
        }
    }

    @Test
    void trapsSnapshotsAndEditsAgree() {
        for (long seed = 2_000_000; seed < 2_000_000 + SEEDS / 2; seed++) {
            compare(seed, Settings.Engine.JIT, 1500, true);
        }
    }

    private static void compare(long seed, Settings.Engine engine, int longestRun, boolean debugs) {
        Driver plain = new Driver(seed, Settings.Engine.INTERPRETER, debugs);
        Driver compiled = new Driver(seed, engine, debugs);
        for (int round = 0; round < 25; round++) {
            assertThat(compiled.next(longestRun))
                    .as("seed %s, round %s", seed, round)
                    .isEqualTo(plain.next(longestRun));
        }
    }

    /** Does the same things to a machine whatever its engine. */
    private static final class Driver {
        private final RandomMachine.Shape shape;
        private final Random random;
        private final boolean debugs;
        private final ByteArrayOutputStream output = new ByteArrayOutputStream();
        private final Console console;
        private final RandomMachine machine;
        private Execution.Snapshot snapshot;

        Driver(long seed, Settings.Engine engine, boolean debugs) {
            this.debugs = debugs;
            shape = RandomMachine.Shape.of(seed);
            random = new Random(seed);
            byte[] input = new byte[random.nextInt(6000)];
            random.nextBytes(input);
            long maxOutput = random.nextInt(10) == 0 ? random.nextInt(500) : Long.MAX_VALUE;
            console = Console.of(new ByteArrayInputStream(input), output, maxOutput, Console.Display.PLAIN);
            long maxMemory = random.nextInt(10) == 0 ? 4096L * random.nextInt(2, 24) : 1 << 26;
            machine = new RandomMachine(shape, console, new Settings(engine, maxMemory, debugs));
            snapshot = machine.snapshot();
        }

        /** Runs on, and gives all that can be seen of the machine then. */
        List<Object> next(int longestRun) {
            if (debugs) {
                meddle();
            }
            Stop stop = machine.run(random.nextInt(longestRun));
            console.flush();
            List<Object> seen = new ArrayList<>(List.of(stop, machine.steps(), Registers.values(machine)));
            seen.add(machine.depth() < 50 ? machine.frames() : machine.depth());
            seen.addAll(List.of(console.inputPosition(), output.toString(StandardCharsets.ISO_8859_1)));
            output.reset();
            for (long zone : RandomEffects.ZONES) {
                long hash = 0;
                for (long address = zone - 0x400; address != zone + 0x400; address += 8) {
                    hash = Long.rotateLeft(hash * 31, 7) + machine.word(address);
                }
                seen.add(hash);
            }
            if (stop.isFinal() || random.nextInt(4) == 0) {
                machine.write(new Location.InRegister(0), someInstruction());
            }
            return seen;
        }

        private void meddle() {
            Location register = new Location.InRegister(1 + random.nextInt(RandomEffects.LINK + 4));
            long zone = RandomEffects.ZONES[random.nextInt(RandomEffects.ZONES.length)];
            Location cell = new Location.InMemory(zone + random.nextInt(0x28));
            switch (random.nextInt(12)) {
                case 0 -> machine.setTraps(new Traps(Set.of(someInstruction()), Set.of(), 0));
                case 1 -> machine.setTraps(new Traps(Set.of(), Set.of(register), 0));
                case 2, 3 -> machine.setTraps(new Traps(Set.of(), Set.of(cell), 0));
                case 4 -> machine.setTraps(new Traps(Set.of(), Set.of(), machine.depth()));
                case 5, 6 -> machine.setTraps(Traps.NONE);
                case 7 -> snapshot = machine.snapshot();
                case 8 -> machine.restore(snapshot);
                case 9 -> machine.write(cell, random.nextInt());
                default -> {}
            }
        }

        private long someInstruction() {
            return 4L * random.nextInt(shape.instructions());
        }
    }
}
