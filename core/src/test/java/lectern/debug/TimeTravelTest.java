package lectern.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lectern.catalog.Machines;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Register;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.testing.Ran;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On every machine, the debugger's past is held to what the plain interpreter does going forwards. */
class TimeTravelTest {
    private static final int STEPS = 1500;
    private static final String INPUT = "the quick brown fox\n".repeat(5);
    private static final Settings ORACLE =
            Settings.DEFAULT.withEngine(Settings.Engine.INTERPRETER).trackingCalls();

    static Stream<Arguments> seeds() {
        return Machines.names().stream()
                .flatMap(machine -> LongStream.range(0, 6).mapToObj(seed -> Arguments.of(machine, seed)));
    }

    private static Settings engineFor(long seed) {
        return Settings.DEFAULT
                .withEngine(seed % 3 == 0 ? Settings.Engine.JIT : Settings.Engine.AUTO)
                .trackingCalls();
    }

    private static void giveInput(Transcript transcript) {
        transcript.supply(INPUT.getBytes(StandardCharsets.UTF_8));
        transcript.endInput();
    }

    /** All the memory that the random programs use. */
    private static List<Location> cells(Execution execution) {
        return LongStream.of(0, 2048, 4096)
                .flatMap(start -> LongStream.range(start, start + 48))
                .filter(execution.memory()::contains)
                .<Location>mapToObj(Location.InMemory::new)
                .toList();
    }

    private static List<Object> state(Execution execution) {
        return List.of(
                execution.steps(),
                Registers.values(execution),
                execution.frames(),
                cells(execution).stream().map(execution::read).toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStateAfterGoingToAStepIsThatOfAFreshRun(String machine, long seed) {
        Random random = new Random(seed);
        Program program = new RandomPrograms(random).of(machine);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Transcript transcript = new Transcript(printed, Console.Display.PLAIN);
        giveInput(transcript);
        Execution execution = program.start(transcript.console(), engineFor(seed));
        // The room is small enough for the checkpoints to thin out along the way.
        Timeline timeline = new Timeline(execution, transcript, 20_000);

        for (int i = 0; i < 25; i++) {
            int step = random.nextInt(STEPS);
            timeline.seek(step);
            if (random.nextBoolean()) {
                timeline.checkpoint();
            }
            assertThat(state(execution))
                    .isEqualTo(state(Ran.run(program, ORACLE, INPUT, step).execution()));
        }
        transcript.console().flush();
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .isEqualTo(Ran.run(program, ORACLE, INPUT, timeline.furthest()).output());
    }

    /** A plain run that notes the last step to write each location, and every step's instructions. */
    private static final class History implements Inspector {
        final Map<Location, Long> lastWrite = new HashMap<>();
        final List<List<Long>> pcs = new ArrayList<>();
        private final Execution execution;

        History(Program program, long steps) {
            ByteArrayInputStream input = new ByteArrayInputStream(INPUT.getBytes(StandardCharsets.UTF_8));
            execution = program.start(Console.of(input, OutputStream.nullOutputStream()), ORACLE);
            follow(execution, steps);
        }

        @Override
        public void beforeStep() {
            pcs.add(execution.pcs());
        }

        @Override
        public void wrote(Location location) {
            lastWrite.put(location, (long) pcs.size());
        }
    }

    private static Session sessionAt(Program program, long seed, long step) throws Mistake {
        Session session = Debugged.of(program, engineFor(seed), Long.MAX_VALUE).session();
        giveInput(session.transcript());
        session.goTo(step);
        return session;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whoNamesTheLastWriteAndLeavesTheStateAlone(String machine, long seed) throws Mistake {
        Random random = new Random(seed);
        Program program = new RandomPrograms(random).of(machine);
        int step = random.nextInt(STEPS);
        History history = new History(program, step);
        Session session = sessionAt(program, seed, step);
        List<Object> before = state(session.execution());

        List<Location> asked = new ArrayList<>(cells(session.execution()).stream()
                .filter(_ -> random.nextInt(12) == 0)
                .toList());
        for (int i = 0; i < Math.min(session.execution().registers().size(), 10); i++) {
            if (session.execution().registers().get(i).role() != Register.Role.PROGRAM_COUNTER) {
                asked.add(new Location.InRegister(i));
            }
        }
        for (Location location : asked) {
            Origin origin = session.who(new Place(location, 1));
            long found = origin instanceof Origin.Written written ? written.step() : 0;
            assertThat(found).as("%s", location).isEqualTo(history.lastWrite.getOrDefault(location, 0L));
        }
        assertThat(state(session.execution())).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void continuingInEitherDirectionStopsAtEveryVisitOfABreakpoint(String machine, long seed) throws Mistake {
        Random random = new Random(seed);
        Program program = new RandomPrograms(random).of(machine);
        int steps = STEPS / 5;
        List<List<Long>> pcs = new History(program, steps).pcs;
        Long address = pcs.get(random.nextInt(steps)).getFirst();
        List<Long> visits = LongStream.range(0, steps)
                .filter(step -> pcs.get((int) step).contains(address))
                .boxed()
                .toList();
        Session session = sessionAt(program, seed, steps);
        session.breakpoints().add(new Breakpoint.Arrival(List.of(address)), Optional.empty());

        List<Long> stops = new ArrayList<>();
        while (session.reverseContinue() instanceof Pause.AtBreakpoint) {
            stops.addFirst(session.now());
        }
        assertThat(stops).isEqualTo(visits);
        for (long visit : visits.stream().filter(visit -> visit > 0).toList()) {
            assertThat(session.proceed()).isInstanceOf(Pause.AtBreakpoint.class);
            assertThat(session.now()).isEqualTo(visit);
        }
    }
}
