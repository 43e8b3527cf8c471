package lectern.machine.corewar;

import java.util.Arrays;
import lectern.machine.Execution;
import org.jspecify.annotations.Nullable;

/** A battle at one moment. The core is kept in pages, and those that have not changed are an earlier snapshot's. */
final class BattleSnapshot implements Execution.Snapshot {
    private static final int PAGE_SIZE = 128;
    private static final int PAGE_BYTES = PAGE_SIZE * (Integer.BYTES + Short.BYTES);

    /** Roughly what the objects of one player take, beyond its processes. */
    private static final int PLAYER_BYTES = 100;

    private record Page(int[] words, short[] marks) {
        static Page of(Core core, int from) {
            return new Page(
                    Arrays.copyOfRange(core.words, from, from + PAGE_SIZE),
                    Arrays.copyOfRange(core.marks, from, from + PAGE_SIZE));
        }

        boolean matches(Core core, int from) {
            return Arrays.equals(words, 0, PAGE_SIZE, core.words, from, from + PAGE_SIZE)
                    && Arrays.equals(marks, 0, PAGE_SIZE, core.marks, from, from + PAGE_SIZE);
        }

        void copyTo(Core core, int from) {
            System.arraycopy(words, 0, core.words, from, PAGE_SIZE);
            System.arraycopy(marks, 0, core.marks, from, PAGE_SIZE);
        }
    }

    private final Page[] pages = new Page[Core.SIZE / PAGE_SIZE];
    private final Contexts contexts;
    private final Player[] players;
    private final long turns;

    BattleSnapshot(Battle battle, @Nullable BattleSnapshot earlier) {
        Core core = battle.core();
        for (int i = 0; i < pages.length; i++) {
            pages[i] = earlier != null && earlier.pages[i].matches(core, i * PAGE_SIZE)
                    ? earlier.pages[i]
                    : Page.of(core, i * PAGE_SIZE);
        }
        contexts = new Contexts(battle.maxMemory());
        contexts.copyFrom(battle.contexts());
        players = new Player[battle.playerCount()];
        for (int number = 0; number < players.length; number++) {
            players[number] = new Player(number, core, contexts);
            players[number].copyFrom(battle.player(number));
        }
        turns = battle.turns();
    }

    void restore(Battle battle) {
        for (int i = 0; i < pages.length; i++) {
            pages[i].copyTo(battle.core(), i * PAGE_SIZE);
        }
        battle.contexts().copyFrom(contexts);
        for (int number = 0; number < players.length; number++) {
            battle.player(number).copyFrom(players[number]);
        }
        battle.resumeAt(turns);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // an equal page that is a copy still takes room
    public long bytesBeyond(Execution.@Nullable Snapshot earlier) {
        long bytes = (long) contexts.words.length * Integer.BYTES;
        for (int i = 0; i < pages.length; i++) {
            boolean shared = earlier instanceof BattleSnapshot other && other.pages[i] == pages[i];
            bytes += shared ? Long.BYTES : PAGE_BYTES;
        }
        for (Player player : players) {
            bytes += PLAYER_BYTES + player.queue.ring.length * (long) Long.BYTES;
        }
        return bytes;
    }
}
