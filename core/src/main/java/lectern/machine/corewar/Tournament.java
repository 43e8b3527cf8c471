package lectern.machine.corewar;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import lectern.machine.Crew;
import lectern.machine.Settings;

/**
 * A round robin. The games are numbered, and threads take the next few numbers as they become free. A game depends on
 * nothing but its two warriors, its round and the rules, so the results are the same however the work is shared.
 */
public final class Tournament {
    /** The results take memory in the square of this. */
    public static final int MAX_WARRIORS = 2000;

    public static final int MAX_ROUNDS = 100_000;

    private static final int GAMES_AT_A_TIME = 16;

    /**
     * The pairs are visited this far apart, so that the first games are a fair sample: the JVM tunes the loop to them.
     * As a prime above {@link #MAX_WARRIORS}, it shares no factor with the number of pairs, and reaches each once.
     */
    private static final int STRIDE = 1_000_003;

    /** A warrior that fits into half of the core, with a name that no other has. */
    public record Entrant(String name, int[] words) {}

    /**
     * How the games are played.
     *
     * @param rounds how often each pair meets
     * @param atRandom whether the distances come from the seed; otherwise the two start half the core apart
     * @param maxMemory for each game; one that needs more counts as a tie
     */
    public record Rules(long turns, int rounds, boolean atRandom, long seed, long maxMemory) {}

    private final List<Entrant> entrants;
    private final Rules rules;
    private final AtomicIntegerArray wins;
    private final AtomicLong nextGame = new AtomicLong();
    private final AtomicLong instructions = new AtomicLong();
    private final AtomicLong cutShort = new AtomicLong();

    public Tournament(List<Entrant> entrants, Rules rules) {
        this.entrants =
                entrants.stream().sorted((a, b) -> a.name.compareTo(b.name)).toList();
        this.rules = rules;
        this.wins = new AtomicIntegerArray(entrants.size() * entrants.size());
    }

    public long games() {
        return pairsAmong(entrants.size()) * rules.rounds;
    }

    private static long pairsAmong(long count) {
        return count * (count - 1) / 2;
    }

    /** Plays every game, once. The threads tell {@code progress} how many more they have finished. */
    public Standings play(int threads, LongConsumer progress) {
        Crew.run(Math.min(threads, Math.ceilDiv(games(), GAMES_AT_A_TIME)), () -> work(progress));
        List<String> names = entrants.stream().map(Entrant::name).toList();
        return new Standings(names, rules, wins, instructions.get(), cutShort.get());
    }

    private void work(LongConsumer progress) {
        Battle battle = new Battle(2, Settings.DEFAULT.withMaxMemory(rules.maxMemory));
        battle.ignoreOwners();
        long pairs = pairsAmong(entrants.size());
        try {
            for (long from; (from = nextGame.getAndAdd(GAMES_AT_A_TIME)) < games(); ) {
                long to = Math.min(from + GAMES_AT_A_TIME, games());
                long executed = 0;
                for (long game = from; game < to; game++) {
                    playGame(battle, game % pairs * STRIDE % pairs, (int) (game / pairs));
                    executed += battle.instructions();
                }
                instructions.addAndGet(executed);
                progress.accept(to - from);
            }
        } finally {
            nextGame.set(games()); // after a failure, the other threads need not go on
        }
    }

    /** The pairs are numbered in the order 0-1, 0-2, 1-2, 0-3, 1-3, 2-3 and so on. */
    private void playGame(Battle battle, long pair, int round) {
        int second = (int) ((1 + Math.sqrt(1 + 8.0 * pair)) / 2);
        int first = (int) (pair - pairsAmong(second));
        Entrant one = entrants.get(first);
        Entrant other = entrants.get(second);
        battle.start(one.words, other.words, distance(one, other, round));
        if (!battle.play(rules.turns)) {
            cutShort.incrementAndGet();
        }
        if (battle.winner() != Core.NOBODY) {
            wins.incrementAndGet(
                    battle.winner() == 0 ? first * entrants.size() + second : second * entrants.size() + first);
        }
    }

    /** Drawn from the names and not from the places in the list, so that a late entry changes no other pair's games. */
    private int distance(Entrant one, Entrant other, int round) {
        if (!rules.atRandom) {
            return Battle.address(1, 2);
        }
        long seed = rules.seed;
        for (int part : new int[] {one.name.hashCode(), other.name.hashCode(), round, 0}) {
            seed = new Random(seed).nextLong() + part;
        }
        int least = Math.max(1, one.words.length);
        int most = Core.SIZE - Math.max(1, other.words.length);
        return least + new Random(seed).nextInt(most - least + 1);
    }
}
