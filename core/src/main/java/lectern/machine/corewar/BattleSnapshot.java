package lectern.machine.corewar;

import java.util.Arrays;
import lectern.machine.Execution;
import org.jspecify.annotations.Nullable;

/** A battle at one moment. The core is kept in pages, and those that have not changed are an earlier snapshot's. */
final class BattleSnapshot implements Execution.Snapshot {
    private static final int PAGE_CELLS = 128;

    /** Roughly what the objects of one player take, beyond its processes. */
    private static final int PLAYER_BYTES = 160;

    private final long[][] pages = new long[Core.SIZE / PAGE_CELLS][];
    private final Player[] players;
    private final long turns;

    BattleSnapshot(Battle battle, @Nullable BattleSnapshot earlier) {
        long[] cells = battle.core().cells;
        for (int page = 0; page < pages.length; page++) {
            int from = page * PAGE_CELLS;
            pages[page] =
                    earlier != null && Arrays.equals(cells, from, from + PAGE_CELLS, earlier.pages[page], 0, PAGE_CELLS)
                            ? earlier.pages[page]
                            : Arrays.copyOfRange(cells, from, from + PAGE_CELLS);
        }
        players = new Player[battle.playerCount()];
        for (int number = 0; number < players.length; number++) {
            players[number] = new Player(battle.core(), number);
            players[number].copyFrom(battle.player(number));
        }
        turns = battle.turns();
    }

    void restore(Battle battle) {
        for (int page = 0; page < pages.length; page++) {
            System.arraycopy(pages[page], 0, battle.core().cells, page * PAGE_CELLS, PAGE_CELLS);
        }
        for (int number = 0; number < players.length; number++) {
            battle.player(number).copyFrom(players[number]);
        }
        battle.resumeAt(turns);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // an equal page that is a copy still takes room
    public long bytesBeyond(Execution.@Nullable Snapshot earlier) {
        long bytes = 0;
        for (int page = 0; page < pages.length; page++) {
            boolean shared = earlier instanceof BattleSnapshot other && other.pages[page] == pages[page];
            bytes += shared ? Long.BYTES : PAGE_CELLS * Long.BYTES;
        }
        for (Player player : players) {
            bytes += PLAYER_BYTES + player.queue.extent() + player.contexts.extent();
        }
        return bytes;
    }
}
