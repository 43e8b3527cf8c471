package lectern.machine.corewar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import lectern.machine.SourceMap;
import lectern.machine.corewar.Standings.Row;
import lectern.machine.corewar.Standings.Score;
import lectern.machine.corewar.Tournament.Entrant;
import lectern.machine.corewar.Tournament.Rules;
import org.junit.jupiter.api.Test;

class TournamentTest {
    private static final long MEMORY = 1 << 20;

    private static List<Entrant> field(int size) {
        List<Entrant> field = new ArrayList<>();
        for (int[] words : Warriors.random(new Random(7), size)) {
            field.add(new Entrant("w" + field.size(), words));
        }
        return field;
    }

    private static Standings play(List<Entrant> field, Rules rules, int threads) {
        return new Tournament(field, rules).play(threads, _ -> {});
    }

    private static Row row(Standings standings, Entrant entrant) {
        return standings.rows().stream()
                .filter(row -> row.name().equals(entrant.name()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyPairEndsAsItsOwnBattleDoesFromEitherSeat() {
        List<Entrant> field = field(14);
        Tournament tournament = new Tournament(field, new Rules(300, 1, false, 0, MEMORY));
        AtomicLong progress = new AtomicLong();
        Standings standings = tournament.play(3, progress::addAndGet);
        assertThat(progress).hasValue(14 * 13 / 2);
        for (Entrant one : field) {
            for (Entrant other :
                    field.stream().filter(entrant -> !entrant.equals(one)).toList()) {
                Model model = new Model(List.of(one.words(), other.words()));
                model.play(300);
                int lead = Boolean.compare(
                        model.players.getLast().isEmpty(),
                        model.players.getFirst().isEmpty());
                assertThat(standings.between(row(standings, one), row(standings, other)))
                        .isEqualTo(new Score(lead > 0 ? 1 : 0, lead == 0 ? 1 : 0, lead < 0 ? 1 : 0));
            }
        }
    }

    @Test
    void randomRoundsDependOnTheSeedButNotOnThreadsOrOrder() {
        List<Entrant> field = field(12);
        Rules rules = new Rules(2000, 5, true, 42, MEMORY);
        Standings alone = play(field, rules, 1);
        Standings shared = play(field.reversed(), rules, 7);
        assertThat(shared.rows()).isEqualTo(alone.rows());
        assertThat(shared.instructions()).isEqualTo(alone.instructions());
        assertThat(play(field, new Rules(2000, 5, true, 43, MEMORY), 1).instructions())
                .isNotEqualTo(alone.instructions());
    }

    @Test
    void theLongestWarriorsNeverOverlapAtRandomDistances() {
        int[] sits = new int[2048];
        Arrays.fill(sits, Instruction.DIE);
        sits[0] = Instruction.JMP;
        int[] shorter = Arrays.copyOf(sits, 2040);
        List<Entrant> field = List.of(new Entrant("a", sits), new Entrant("b", sits), new Entrant("c", shorter));
        assertThat(play(field, new Rules(3, 200, true, 0, MEMORY), 2).rows())
                .allMatch(row -> row.rank() == 1 && row.score().equals(new Score(0, 400, 0)));
    }

    @Test
    void warriorsAreNamedByAsLittleAsTellsThemApart() {
        List<String> files = List.of(
                "x/imp.asm",
                "a.asm",
                "a.cor",
                "class/ann/w.asm",
                "class/bo/w.asm",
                "1/d/z.asm",
                "2/d/z.asm",
                "x/imp.asm");
        assertThat(Names.of(files.stream()
                        .map(file -> new Warrior(file, new int[0], SourceMap.EMPTY))
                        .toList()))
                .containsExactly("imp", "a.asm", "a.cor", "ann/w", "bo/w", "1/d/z.asm", "2/d/z.asm", "imp (2)");
    }
}
