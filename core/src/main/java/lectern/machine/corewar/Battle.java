package lectern.machine.corewar;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import lectern.machine.Settings;
import lectern.machine.Settings.Engine;

/**
 * The game: players who move at once in a shared core, turn after turn. A battle can be started again with other
 * warriors, and keeps the memory that it has, so that playing allocates nothing once the queues have grown.
 */
public final class Battle {
    public static final long DEFAULT_TURNS = 100_000;

    /** Each player needs a word to start at. */
    public static final int MAX_PLAYERS = Core.SIZE;

    /** The most that processes may take whatever the user allows, since Java's arrays hold no more. */
    public static final long MAX_MEMORY = 4L << 30;

    /** Turns are played in slices, so that the JVM compiles the loop as a whole method and not from its middle. */
    private static final int SLICE = 1 << 10;

    /** Compiling costs about as much as interpreting this many turns in a JVM that has just started. */
    private static final long TURNS_BEFORE_COMPILING = 2 * DEFAULT_TURNS;

    /** Counts for all battles together, since they all share the compiled loop. */
    private static final AtomicLong INTERPRETED_TURNS = new AtomicLong();

    private final Core core = new Core();
    private final Contexts contexts;
    private final Ballot ballot;
    private final Engine engine;
    private final long maxMemory;
    private final Player[] players;

    /** Those who are alive come first, in the order of their numbers. */
    private final Player[] living;

    private int alive;
    private long turns;
    private boolean keepsOwners = true;

    /** A battle that is yet to be started. The memory limit is for all players' processes together. */
    public Battle(int playerCount, Settings settings) {
        maxMemory = Math.min(settings.maxMemory(), MAX_MEMORY);
        engine = settings.engine();
        contexts = new Contexts(maxMemory);
        ballot = new Ballot(core, playerCount);
        players = new Player[playerCount];
        living = new Player[playerCount];
        for (int number = 0; number < playerCount; number++) {
            players[number] = new Player(number, core, contexts);
        }
    }

    /** Trades the record of who wrote which word for speed. Owners, and the author of a death, then mean nothing. */
    public void ignoreOwners() {
        keepsOwners = false;
    }

    /** Where a player starts when the core is divided evenly. */
    public static int address(int player, int playerCount) {
        return player * (Core.SIZE / playerCount);
    }

    /** The most words that a player may have when the core is divided evenly. The last one gets what is left over. */
    public static int room(int player, int playerCount) {
        return player == playerCount - 1 ? Core.SIZE - address(player, playerCount) : Core.SIZE / playerCount;
    }

    /** Starts afresh with the core divided evenly. Each warrior must fit its {@link #room}. */
    public void start(List<int[]> warriors) {
        core.clear();
        contexts.clear();
        for (int number = 0; number < players.length; number++) {
            place(number, address(number, players.length), warriors.get(number));
        }
        resumeAt(0);
    }

    /** Starts a battle of two afresh, with the first at 0 and the second at a distance that keeps them apart. */
    public void start(int[] first, int[] second, int distance) {
        core.clear();
        contexts.clear();
        place(0, 0, first);
        place(1, distance, second);
        resumeAt(0);
    }

    private void place(int number, int address, int[] words) {
        core.load(number, address, words);
        players[number].startAt(address);
    }

    /** Goes on from the state that the core and the players have been given. */
    void resumeAt(long turn) {
        turns = turn;
        alive = 0;
        for (Player player : players) {
            if (player.isAlive()) {
                living[alive++] = player;
            }
        }
    }

    /** Plays until it is over, or for that many more turns. Gives false if the next turn needs too much memory. */
    public boolean play(long maxTurns) {
        for (long left = maxTurns; left > 0 && !isOver(); ) {
            int slice = (int) Math.min(Math.min(left, SLICE), affordableTurns());
            if (slice == 0) {
                return false;
            }
            left -= playUnchecked(slice);
        }
        return true;
    }

    /** How many turns are sure to stay within the memory limit. It is 0 only if the very next one does not. */
    long affordableTurns() {
        long spare = maxMemory - contexts.bytes();
        for (int i = 0; i < alive; i++) {
            spare -= (long) living[i].processes() * Long.BYTES;
        }
        long worstTurn = (long) alive * Player.MAX_GROWTH;
        if (spare >= worstTurn) {
            return spare / worstTurn;
        }
        for (int i = 0; i < alive; i++) {
            spare -= living[i].growth();
        }
        return spare >= 0 ? 1 : 0;
    }

    /** Plays from one turn up to that many, which must be affordable, and stops if a player dies. Gives the count. */
    int playUnchecked(int maxTurns) {
        return settle(compiles(maxTurns) ? duel(living[0], living[1], maxTurns) : interpret(maxTurns));
    }

    /** Like {@link #playUnchecked}, but plays no turn after one that may have set off one of the core's traps. */
    int playGuarded(int maxTurns) {
        return settle(
                maxTurns > 1 && compiles(1)
                        ? Duel.Kind.GUARDED
                                .loop()
                                .play(core, contexts, ballot, living[0], living[1], Math.min(maxTurns, SLICE))
                        : interpret(1));
    }

    /** Counts the turns that were played, and drops the players who died in the last of them. */
    private int settle(int played) {
        turns += played;
        int survivors = 0;
        for (int i = 0; i < alive; i++) {
            Player player = living[i];
            if (!player.isAlive()) {
                player.lastTurn = turns;
            } else if (survivors++ < i) {
                living[survivors - 1] = player;
            }
        }
        alive = survivors;
        return played;
    }

    private boolean compiles(int comingTurns) {
        return alive == 2
                && switch (engine) {
                    case INTERPRETER -> false;
                    case JIT -> true;
                    case AUTO ->
                        INTERPRETED_TURNS.get() > TURNS_BEFORE_COMPILING
                                || INTERPRETED_TURNS.addAndGet(comingTurns) > TURNS_BEFORE_COMPILING;
                };
    }

    private int duel(Player first, Player second, int maxTurns) {
        Duel duel = (keepsOwners ? Duel.Kind.MARKING : Duel.Kind.PLAIN).loop();
        int played = 0;
        do {
            played += duel.play(core, contexts, ballot, first, second, maxTurns - played);
        } while (played < maxTurns && first.isAlive() && second.isAlive());
        return played;
    }

    private int interpret(int maxTurns) {
        int played = 0;
        boolean allAlive = true;
        do {
            for (int i = 0; i < alive; i++) {
                living[i].move(ballot);
                allAlive &= living[i].isAlive();
            }
            ballot.close();
        } while (++played < maxTurns && allAlive);
        return played;
    }

    /** Whether at most one player is left; for a warrior alone, whether it has died. */
    public boolean isOver() {
        return alive < Math.min(2, players.length);
    }

    /** The one player who has outlived all others, or {@link Core#NOBODY}. */
    public int winner() {
        if (alive == 1 && isOver()) {
            for (int number = 0; number < players.length; number++) {
                if (players[number].isAlive()) {
                    return number;
                }
            }
        }
        return Core.NOBODY;
    }

    /** The result line, were the battle to end now. */
    public String result() {
        return winner() == Core.NOBODY ? "TIE" : "WINNER = " + winner();
    }

    public Core core() {
        return core;
    }

    public long maxMemory() {
        return maxMemory;
    }

    public long turns() {
        return turns;
    }

    /** The instructions that all players together have executed. */
    public long instructions() {
        long sum = 0;
        for (Player player : players) {
            sum += player.isAlive() ? turns : player.lastTurn;
        }
        return sum;
    }

    public int playerCount() {
        return players.length;
    }

    public int processes(int player) {
        return players[player].processes();
    }

    /** How a player's last process died, if it has. */
    public Optional<Death> death(int number) {
        Player player = players[number];
        return player.isAlive() ? Optional.empty() : Optional.of(player.death());
    }

    Contexts contexts() {
        return contexts;
    }

    Player player(int number) {
        return players[number];
    }

    int alive() {
        return alive;
    }

    /** One of the {@link #alive} players. */
    Player living(int index) {
        return living[index];
    }
}
