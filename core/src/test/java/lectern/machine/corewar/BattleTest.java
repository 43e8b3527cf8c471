package lectern.machine.corewar;

import static lectern.machine.corewar.Warriors.IMP;
import static lectern.machine.corewar.Warriors.MACHINE;
import static lectern.machine.corewar.Warriors.SITTER;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lectern.machine.Settings;
import lectern.machine.Settings.Engine;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Vectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BattleTest {
    static List<Named<JsonObject>> vectors() {
        return Vectors.of("corewar");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void matchesTheRecordedCase(JsonObject vector) throws NoSuchAlgorithmException {
        JsonObject expect = vector.getAsJsonObject("expect");
        List<String> sources = strings(vector, "sources");
        List<String> programs = strings(vector, "programs");
        for (int i = 0; i < sources.size(); i++) {
            Diagnostics diagnostics = new Diagnostics();
            var binary = MACHINE.assemble(List.of(InputFile.ofText("w.asm", sources.get(i))), diagnostics);
            if (expect.has("error")) {
                assertThat(binary).isEmpty();
                assertThat(diagnostics.list().getFirst().line())
                        .isEqualTo(expect.get("line").getAsInt());
                return;
            }
            assertThat(binary.map(HexFormat.of()::formatHex)).contains(programs.get(i));
        }
        List<int[]> warriors = programs.stream()
                .map(hex -> Warrior.wordsOf(HexFormat.of().parseHex(hex)))
                .toList();
        for (Engine engine : Engine.values()) {
            Battle battle = Warriors.start(Settings.DEFAULT.withEngine(engine), warriors)
                    .battle();
            battle.play(vector.get("turns").getAsLong());
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(Warriors.binary(battle.core().words).bytes());
            assertThat(battle.result()).isEqualTo(expect.get("result").getAsString());
            assertThat(battle.turns()).isEqualTo(expect.get("turns").getAsLong());
            assertThat(IntStream.range(0, warriors.size()).mapToObj(n -> "" + battle.processes(n)))
                    .isEqualTo(strings(expect, "processes"));
            assertThat(HexFormat.of().formatHex(hash))
                    .isEqualTo(expect.get("memory_sha256").getAsString());
        }
    }

    private static List<String> strings(JsonObject object, String key) {
        return object.has(key)
                ? object.getAsJsonArray(key).asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of();
    }

    @Test
    void bothEnginesAgreeWithThePlainModelOnRandomWarriors() {
        List<Battle> duels = List.of(battle(2, Engine.INTERPRETER), battle(2, Engine.JIT), battle(2, Engine.JIT));
        duels.get(1).ignoreOwners();
        long turns = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            int players = seed % 5 == 0 ? 3 + random.nextInt(4) : 2;
            List<int[]> warriors = Warriors.random(random, players);
            Model model = new Model(warriors);
            model.play(1500);
            turns += model.turns;
            List<Battle> battles =
                    players == 2 ? duels : List.of(battle(players, Engine.INTERPRETER), battle(players, Engine.JIT));
            for (Battle battle : battles) {
                battle.start(warriors);
                while (!battle.isOver() && battle.turns() < 1500) {
                    battle.play(Math.min(1 + random.nextInt(700), 1500 - battle.turns()));
                }
                assertSame(battle, model, "seed " + seed);
            }
            assertThat(Arrays.mismatch(
                            battles.getFirst().core().marks, battles.getLast().core().marks))
                    .isNegative();
            assertThat(battles.getFirst().contexts().bytes())
                    .isEqualTo(battles.getLast().contexts().bytes());
            assertThat(battles.getFirst().death(0)).isEqualTo(battles.getLast().death(0));
        }
        assertThat(turns).as("the warriors live long enough to show something").isGreaterThan(500_000);
    }

    private static Battle battle(int players, Engine engine) {
        return new Battle(players, Settings.DEFAULT.withEngine(engine));
    }

    private static void assertSame(Battle battle, Model model, String seed) {
        assertThat(battle.turns()).as(seed).isEqualTo(model.turns);
        assertThat(Arrays.mismatch(battle.core().words, model.memory)).as(seed).isNegative();
        for (int number = 0; number < battle.playerCount(); number++) {
            Player player = battle.player(number);
            assertThat(player.processes())
                    .as(seed)
                    .isEqualTo(model.players.get(number).size());
            int place = -1;
            for (Model.Task task : model.players.get(number)) {
                int pc = place < 0 ? player.pc : ProcessQueue.pc(player.queue.get(place));
                int state = place < 0 ? player.state : ProcessQueue.state(player.queue.get(place));
                boolean same = pc == task.pc
                        && ((state & Contexts.Z) != 0) == task.z
                        && battle.contexts().get(state, Contexts.SP) == task.sp;
                for (int i = 0; i < 16; i++) {
                    same &= battle.contexts().get(state, i) == task.registers[i]
                            && battle.contexts().get(state, Contexts.STACK + i) == task.stack[i];
                }
                if (!same) {
                    throw new AssertionError(seed + ": process " + (place + 1) + " of player " + number + " differs");
                }
                place++;
            }
        }
    }

    @Test
    void theCompiledLoopIsSmallEnoughForHotSpot() {
        assertThat(ClassFile.of()
                        .parse(DuelCompiler.classFile(Duel.Kind.GUARDED))
                        .methods())
                .map(method ->
                        method.findAttribute(Attributes.code()).orElseThrow().codeLength())
                .allMatch(bytes -> bytes < 8000);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aForkCostsEightBytesOfTheMemoryLimit(Engine engine) {
        long limit = 2 * Contexts.BYTES + 5000 * Long.BYTES;
        BattleExecution forker =
                Warriors.start(Settings.DEFAULT.withEngine(engine).withMaxMemory(limit), "", SITTER);
        assertThat(forker.run(4998)).isEqualTo(new Stop.OutOfSteps());
        assertThat(forker.run(1)).isEqualTo(new Stop.OutOfMemory(limit));
        assertThat(forker.steps()).isEqualTo(4998);
        assertThat(forker.battle().processes(0)).isEqualTo(4999);
        assertThat(forker.closingLine(forker.run(1))).isEmpty();
    }

    @Test
    void registersAreCopiedOnlyWhenAProcessThatSharesThemWritesOne() {
        long exact = 3 * Contexts.BYTES + 3 * Long.BYTES;
        String source = "FORK\nMOV $1 r1\nJMP $0";
        assertThat(Warriors.start(Settings.DEFAULT.withMaxMemory(exact), source, SITTER)
                        .run(100))
                .isEqualTo(new Stop.OutOfSteps());
        BattleExecution tight = Warriors.start(Settings.DEFAULT.withMaxMemory(exact - 1), source, SITTER);
        assertThat(tight.run(100)).isEqualTo(new Stop.OutOfMemory(exact - 1));
        assertThat(tight.steps()).isEqualTo(1);
    }

    @Test
    void deadProcessesGiveTheirMemoryBack() {
        String source = "&a: FORK\nBZ $2\nJMP $&a\nPUSH $1\nDIE";
        assertThat(Warriors.start(Settings.DEFAULT.withMaxMemory(1024), source, SITTER)
                        .run(20_000))
                .isEqualTo(new Stop.OutOfSteps());
    }

    @Test
    void aGenerousMemoryLimitIsCappedAtWhatArraysHold() {
        assertThat(new Battle(2, Settings.DEFAULT.withMaxMemory(Long.MAX_VALUE)).maxMemory())
                .isEqualTo(Battle.MAX_MEMORY);
    }

    @Test
    void aDeathNamesTheAuthorOfTheFatalWord() {
        Battle battle = Warriors.start("JMP $1\nDIE", "MOV $1 @1024\nJMP $0", SITTER, "JMP $1024")
                .battle();
        battle.play(10);
        assertThat(battle.death(0)).contains(new Death(2, 1, 15, 0, Death.Origin.LOADED));
        assertThat(battle.death(1)).isEmpty();
        assertThat(battle.death(2)).contains(new Death(2, 2048, 1, 1, Death.Origin.WRITTEN));
        assertThat(battle.death(3)).contains(new Death(3, 1, 15, 0, Death.Origin.LOADED));
        assertThat(battle.instructions()).isEqualTo(2 + 3 + 2 + 3);
    }

    @Test
    void everyWordOfTheCoreCanHoldAPlayer() {
        List<InputFile> files =
                new ArrayList<>(Collections.nCopies(Battle.MAX_PLAYERS, InputFile.ofText("imp.asm", IMP)));
        assertThat(MACHINE.load(files, new Diagnostics())).isPresent();
        files.add(files.getFirst());
        assertThat(refusal(files)).containsExactly("a battle has at most 4096 players, not 4097");
    }

    @Test
    void allPlayersAtOnceMayVoteOnOneWord() {
        String[] voters = IntStream.range(0, Battle.MAX_PLAYERS)
                .mapToObj(n -> "MOV $" + (n % 3 == 0 ? 6 : 3) + " @" + (Core.SIZE - n) % Core.SIZE)
                .toArray(String[]::new);
        BattleExecution execution = Warriors.start(voters);
        execution.run(1);
        assertThat(execution.battle().core().word(0)).isEqualTo(3);
        assertThat(execution.battle().core().owner(0)).isEqualTo(Battle.MAX_PLAYERS - 1);
    }

    @Test
    void aWarriorMayFillItsRoomButNotOverflowIt() {
        InputFile fills = InputFile.ofText("fills.asm", "DIE\n".repeat(1365));
        InputFile longer = InputFile.ofText("longer.asm", "DIE\n".repeat(1366));
        assertThat(MACHINE.load(List.of(fills, fills, longer), new Diagnostics()))
                .isPresent();
        assertThat(refusal(List.of(fills, longer, fills)))
                .containsExactly("this warrior has 1366 words, but there is room for only 1365");
    }

    @Test
    void aBinaryIsWholeWords() {
        InputFile cut = new InputFile("cut.cor", new byte[7]);
        assertThat(refusal(List.of(cut, cut)))
                .containsExactly("a binary is made of 4-byte words, but this file has 7 bytes");
    }

    private static List<String> refusal(List<InputFile> files) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(MACHINE.load(files, diagnostics)).isEmpty();
        return diagnostics.list().stream().map(Diagnostic::message).toList();
    }
}
