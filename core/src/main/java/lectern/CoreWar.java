package lectern;

import static lectern.InvalidInputException.require;

import java.nio.file.Path;
import java.util.List;
import lectern.machine.Settings;
import lectern.machine.corewar.Battle;
import lectern.machine.corewar.Core;
import lectern.machine.corewar.Disassembler;
import lectern.machine.corewar.Warrior;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/**
 * Plays Core War battles one after another in the same memory, for programs that breed or rank warriors. A warrior is
 * an array of words; any words will do, and a battle neither changes nor keeps the array. Once the process queues have
 * grown, a battle of two allocates nothing. Each thread needs an instance of its own.
 *
 * {@snippet :
 * int[] imp = CoreWar.assemble("imp", "MOV @0 @1");
 * int[] quitter = CoreWar.assemble("quitter", "DIE");
 * CoreWar game = new CoreWar(10_000);
 * int winner = game.battle(imp, quitter); // 0
 * }
 */
public final class CoreWar {
    /** The number of words in the core. */
    public static final int CORE_SIZE = Core.SIZE;

    /** The result of a battle that nobody won. */
    public static final int TIE = Core.NOBODY;

    /** The result of a battle that was stopped because its processes needed more memory than the limit. */
    public static final int OUT_OF_MEMORY = -2;

    private final long maxTurns;
    private final Settings settings;
    private Battle battle;

    /**
     * Makes a game whose processes may take 1 GiB.
     *
     * @param maxTurns the turns after which a battle is a tie
     */
    public CoreWar(long maxTurns) {
        this(maxTurns, Settings.DEFAULT.maxMemory());
    }

    /**
     * Makes a game with a limit on its memory.
     *
     * @param maxTurns the turns after which a battle is a tie
     * @param maxMemory the most bytes that the processes of a battle may take
     */
    public CoreWar(long maxTurns, long maxMemory) {
        this.maxTurns = Run.notNegative(maxTurns);
        this.settings = Settings.DEFAULT.withMaxMemory(Run.notNegative(maxMemory));
        this.battle = newBattle(2, settings);
    }

    /**
     * {@return the words of a warrior's source}
     *
     * @param name what problems call the source
     * @param source the text
     * @throws InvalidInputException if the source is wrong
     */
    public static int[] assemble(String name, String source) {
        Diagnostics diagnostics = new Diagnostics();
        return require(Warrior.ofSource(InputFile.ofText(name, source), diagnostics), diagnostics)
                .words();
    }

    /**
     * {@return the words of a warrior's file}
     *
     * @param file a source or a {@code .cor} binary
     * @throws InvalidInputException if the file is unreadable or wrong
     */
    public static int[] read(Path file) {
        Diagnostics diagnostics = new Diagnostics();
        return require(Warrior.read(Toolchain.read(file), diagnostics), diagnostics)
                .words();
    }

    /**
     * {@return source that assembles to these words}
     *
     * @param warrior any words
     */
    public static String disassemble(int[] warrior) {
        return Disassembler.listing(warrior);
    }

    /**
     * {@return the winner, 0 or 1, of two who start half the core apart; or {@link #TIE} or {@link #OUT_OF_MEMORY}}
     *
     * @param first player 0
     * @param second player 1
     * @throws IllegalArgumentException if a warrior is longer than half the core
     */
    public int battle(int[] first, int[] second) {
        return battle(first, second, Battle.address(1, 2));
    }

    /**
     * {@return the winner, 0 or 1, of two who start at a chosen distance; or {@link #TIE} or {@link #OUT_OF_MEMORY}}
     *
     * @param first player 0, who starts at address 0
     * @param second player 1
     * @param distance where player 1 starts, from 1 to 4095
     * @throws IllegalArgumentException if the distance is out of range, or the warriors would overlap
     */
    public int battle(int[] first, int[] second, int distance) {
        if (distance < 1 || distance >= CORE_SIZE) {
            throw new IllegalArgumentException("a distance is from 1 to " + (CORE_SIZE - 1) + ", not " + distance);
        }
        checkFit(0, first, distance);
        checkFit(1, second, CORE_SIZE - distance);
        battleOf(2).start(first, second, distance);
        return play();
    }

    /**
     * {@return the index of the winner among several who start evenly spaced; or {@link #TIE} or {@link
     * #OUT_OF_MEMORY}}
     *
     * @param warriors from 2 to 4096
     * @throws IllegalArgumentException if there are too few or too many, or one is longer than its share of the core
     */
    public int battle(List<int[]> warriors) {
        int count = warriors.size();
        if (count < 2 || count > Battle.MAX_PLAYERS) {
            throw new IllegalArgumentException(
                    "a battle has from 2 to " + Battle.MAX_PLAYERS + " players, not " + count);
        }
        for (int player = 0; player < count; player++) {
            checkFit(player, warriors.get(player), Battle.room(player, count));
        }
        battleOf(count).start(warriors);
        return play();
    }

    private static void checkFit(int player, int[] warrior, int room) {
        if (warrior.length > room) {
            throw new IllegalArgumentException(
                    "player " + player + " has " + warrior.length + " words, but there is room for only " + room);
        }
    }

    private Battle battleOf(int players) {
        if (battle.playerCount() != players) {
            battle = newBattle(players, settings);
        }
        return battle;
    }

    private static Battle newBattle(int players, Settings settings) {
        Battle battle = new Battle(players, settings);
        battle.ignoreOwners();
        return battle;
    }

    private int play() {
        return battle.play(maxTurns) ? battle.winner() : OUT_OF_MEMORY;
    }

    /** {@return how many turns the last battle took} */
    public long turns() {
        return battle.turns();
    }

    /**
     * {@return how many processes a player had when the last battle ended}
     *
     * @param player counted from 0
     */
    public int processes(int player) {
        return battle.processes(player);
    }

    /**
     * {@return a word of the core as the last battle left it}
     *
     * @param address taken modulo 4096
     */
    public int word(int address) {
        return battle.core().word(address);
    }
}
