package lectern.machine.corewar;

import static lectern.machine.corewar.Warriors.IMP;
import static lectern.machine.corewar.Warriors.SITTER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lectern.machine.Arena;
import lectern.machine.BitField;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;

class BattleExecutionTest {
    private static final class Log implements Observer {
        final List<Location> reads = new ArrayList<>();
        final List<Location> writes = new ArrayList<>();

        @Override
        public void read(Location location) {
            reads.add(location);
        }

        @Override
        public void wrote(Location location) {
            writes.add(location);
        }
    }

    private static Settings engineFor(int seed) {
        return Settings.DEFAULT.withEngine(seed % 3 == 0 ? Settings.Engine.INTERPRETER : Settings.Engine.JIT);
    }

    private static List<Object> state(Execution execution) {
        return List.of(execution.reportKeys(new Stop.OutOfSteps()), Registers.values(execution), execution.pcs());
    }

    @Test
    void runningOutOfTurnsIsATieAndNoFailure() {
        Program battle = Warriors.load(IMP, IMP);
        Ran ran = Ran.run(battle, Settings.DEFAULT, "", 5);
        assertThat(battle.tieAfter()).hasValue(100_000);
        assertThat(ran.execution().closingLine(ran.stop())).contains("TIE");
        assertThat(Ending.of(ran.stop(), ran.execution(), battle, "").outcome()).isEqualTo(Ending.Outcome.OK);
        assertThat(ran.execution().reportKeys(ran.stop())).containsAllEntriesOf(Map.of("steps", 10L, "turns", 5L));
    }

    @Test
    void aWarriorAloneRunsUntilItDiesAndHasNoResult() {
        Program alone = Warriors.load("MOV $-7 r3\nDIE");
        Ran ran = Ran.run(alone, Settings.DEFAULT, "", 100);
        assertThat(alone.tieAfter()).isEmpty();
        assertThat(ran.stop()).isEqualTo(new Stop.Halted(0));
        assertThat(ran.execution().steps()).isEqualTo(2);
        assertThat(ran.register("r3")).isEqualTo(0xFFFFFFF9L);
        assertThat(ran.execution().closingLine(ran.stop())).isEmpty();
        assertThat(ran.execution().arena().orElseThrow().winner()).isEmpty();
    }

    @Test
    void theArenaShowsOwnersProcessesAndTheWinner() {
        Execution execution = Warriors.start("JMP $1\nJMP $1\nDIE", "MOV $1 @9\nFORK\nJMP $3");
        assertThat(execution.pcs()).containsExactly(0L, 2048L);
        assertThat(execution.run(9)).isEqualTo(new Stop.Halted(0));
        Arena arena = execution.arena().orElseThrow();
        assertThat(arena.winner()).hasValue(1);
        assertThat(arena.players()).map(Arena.Player::name).containsExactly("w0", "w1");
        assertThat(arena.players().getFirst().occupied()).isEmpty();
        assertThat(arena.players().getLast().occupied()).containsExactly(2050, 2053);
        assertThat(IntStream.of(2, 3, 2048, 2057).map(address -> arena.owners()[address]))
                .containsExactly(0, -1, 1, 1);
    }

    @Test
    void theSourceMapCoversEveryWarrior() {
        Program battle = Warriors.load("&loop: JMP $&loop", "FORK\n&loop: JMP $&loop\n&data: .word 1");
        assertThat(battle.sourceMap().spanAt(2049).orElseThrow().place()).isEqualTo("w1.asm:2");
        assertThat(battle.sourceMap().labels()).isEqualTo(Map.of("loop", 0L, "p1.loop", 2049L, "data", 2050L));
        assertThat(battle.valueOf("&data")).hasValue(2050);
    }

    @Test
    void settingARegisterChangesOnlyTheNextProcess() {
        Execution execution = Warriors.start(SITTER, "FORK\nJMP $0");
        execution.run(1);
        assertThat(Registers.set(execution, "p1.r2", 5)).isEmpty();
        execution.run(1);
        assertThat(Registers.values(execution)).containsEntry("p1.r2", 0L).containsEntry("p1.Z", 0L);
        execution.run(1);
        assertThat(Registers.values(execution)).containsEntry("p1.r2", 5L).containsEntry("p1.Z", 1L);
    }

    @Test
    void anObserverHearsBothPlayers() {
        Execution execution = Warriors.start("ADD r2 #1\n.word 7", "POP r0");
        Log log = new Log();
        execution.step(log);
        assertThat(log.reads).map(execution::describe).containsExactly("r2", "[0x1]", "[0x7]", "p1.sp", "p1.s15");
        assertThat(log.writes).map(execution::describe).containsExactly("Z", "p1.sp", "p1.r0", "[0x7]");
    }

    @Test
    void anInstructionShowsItsFields() {
        var shown = Warriors.start("ADD $-1 r1").instructionAt(0).orElseThrow();
        assertThat(shown.text()).isEqualTo("ADD $-1 r1");
        assertThat(shown.fields()).map(field -> field.value().orElseThrow()).containsExactly(1L, 4095L, 3L, 0L, 7L);
        assertThat(Warriors.MACHINE.reference().entries().get(Instruction.JMP).fields())
                .map(BitField::name)
                .containsExactly("", "value A", "", "mode A", "opcode");
    }

    @Test
    void aSnapshotReplaysTheSameBattleAgainAndAgain() {
        for (int seed = 0; seed < 60; seed++) {
            Execution execution = Warriors.start(engineFor(seed), Warriors.random(new Random(seed), 2 + seed % 2));
            execution.run(seed);
            Execution.Snapshot snapshot = execution.snapshot();
            execution.run(400);
            List<Object> expected = state(execution);
            for (int again = 0; again < 2; again++) {
                execution.restore(snapshot);
                execution.run(400);
                assertThat(state(execution)).as("seed " + seed).isEqualTo(expected);
            }
        }
    }

    @Test
    void aSnapshotSharesTheWordsThatHaveNotChanged() {
        Execution execution = Warriors.start(IMP, SITTER);
        Execution.Snapshot first = execution.snapshot();
        execution.run(10);
        assertThat(first.bytesBeyond(null)).isGreaterThan(16_384);
        assertThat(execution.snapshot().bytesBeyond(first)).isLessThan(2048);
    }

    @Test
    void trapsStopExactlyWhereSteppingShowsThem() {
        int stops = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<int[]> warriors = Warriors.random(random, seed % 5 == 0 ? 3 : 2);
            Set<Location> watched = new HashSet<>(Set.of(new Location.InMemory(100 + random.nextInt(3))));
            if (seed % 4 == 0) {
                watched.add(new Location.InRegister(random.nextInt(2) * RegisterView.PER_PLAYER + random.nextInt(6)));
            }
            Traps traps = new Traps(Set.of((long) random.nextInt(20), 2048L + random.nextInt(20)), watched, 0);
            Execution stepped = Warriors.start(Settings.DEFAULT, warriors);
            Execution trapped = Warriors.start(engineFor(seed), warriors);
            trapped.setTraps(traps);
            while (stepped.steps() < 300) {
                Log log = new Log();
                Stop expected = stepped.step(log);
                if (expected.isFinal()) {
                    assertThat(trapped.run(300)).as("seed " + seed).isEqualTo(expected);
                    break;
                }
                boolean written = log.writes.stream().anyMatch(watched::contains);
                if (written || stepped.pcs().stream().anyMatch(traps.breakpoints()::contains)) {
                    Traps.Kind kind = written ? Traps.Kind.WRITE : Traps.Kind.BREAKPOINT;
                    assertThat(trapped.run(300)).as("seed " + seed).isEqualTo(new Stop.Trapped(kind));
                    assertThat(trapped.steps()).as("seed " + seed).isEqualTo(stepped.steps());
                    stops++;
                }
            }
        }
        assertThat(stops).isGreaterThan(1000);
    }

    @Test
    void anObserverHearsOfEveryChange() {
        for (int seed = 0; seed < 30; seed++) {
            BattleExecution execution = Warriors.start(engineFor(seed), Warriors.random(new Random(seed), 2));
            for (int turn = 0; turn < 60; turn++) {
                int[] words = execution.battle().core().words.clone();
                List<Long> registers = List.copyOf(Registers.values(execution).values());
                Log log = new Log();
                execution.step(log);
                List<Location> changed = new ArrayList<>();
                IntStream.range(0, words.length)
                        .filter(address ->
                                words[address] != execution.battle().core().word(address))
                        .forEach(address -> changed.add(new Location.InMemory(address)));
                IntStream.range(0, registers.size())
                        .filter(index -> index % RegisterView.PER_PLAYER != RegisterView.PC)
                        .mapToObj(Location.InRegister::new)
                        .filter(register -> execution.read(register) != registers.get(register.index()))
                        .forEach(changed::add);
                assertThat(changed).as("seed " + seed).isSubsetOf(log.writes);
            }
        }
    }
}
