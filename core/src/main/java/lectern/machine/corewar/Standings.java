package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** The outcome of a {@link Tournament}: the table, and who beat whom. */
public final class Standings {
    public static final int POINTS_FOR_A_WIN = 3;
    public static final int POINTS_FOR_A_TIE = 1;

    /** The games of one warrior, against one other or against all. */
    public record Score(long wins, long ties, long losses) {
        public long points() {
            return POINTS_FOR_A_WIN * wins + POINTS_FOR_A_TIE * ties;
        }
    }

    /**
     * One line of the table.
     *
     * @param rank from 1; equal points share a rank
     * @param entrant the warrior's number in the tournament
     */
    public record Row(int rank, String name, Score score, int entrant) {}

    private final int count;
    private final Tournament.Rules rules;
    private final AtomicIntegerArray wins;
    private final long instructions;
    private final long cutShort;
    private final List<Row> rows = new ArrayList<>();

    /** {@code wins} holds, row by row, how often each warrior beat each other. */
    Standings(List<String> names, Tournament.Rules rules, AtomicIntegerArray wins, long instructions, long cutShort) {
        this.count = names.size();
        this.rules = rules;
        this.wins = wins;
        this.instructions = instructions;
        this.cutShort = cutShort;
        for (int entrant = 0; entrant < count; entrant++) {
            rows.add(new Row(0, names.get(entrant), total(entrant), entrant));
        }
        rows.sort(Comparator.comparingLong(row -> -row.score.points()));
        for (int i = 0; i < count; i++) {
            Row row = rows.get(i);
            boolean level = i > 0 && rows.get(i - 1).score.points() == row.score.points();
            rows.set(i, new Row(level ? rows.get(i - 1).rank : i + 1, row.name, row.score, row.entrant));
        }
    }

    private Score total(int entrant) {
        long won = 0;
        long lost = 0;
        for (int other = 0; other < count; other++) {
            won += wins(entrant, other);
            lost += wins(other, entrant);
        }
        return new Score(won, (count - 1L) * rules.rounds() - won - lost, lost);
    }

    private int wins(int winner, int loser) {
        return wins.get(winner * count + loser);
    }

    /** The most points first; where they are equal, in the order of the names. */
    public List<Row> rows() {
        return rows;
    }

    /** How one warrior did against another. */
    public Score between(Row one, Row other) {
        int won = wins(one.entrant, other.entrant);
        int lost = wins(other.entrant, one.entrant);
        return new Score(won, rules.rounds() - won - lost, lost);
    }

    public Tournament.Rules rules() {
        return rules;
    }

    /** The instructions executed in all the games. */
    public long instructions() {
        return instructions;
    }

    /** How many games reached the memory limit, and count as ties. */
    public long cutShort() {
        return cutShort;
    }
}
