package lectern.machine;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A picture of a battle.
 *
 * @param owners for each cell, the player who last wrote it, or -1
 */
public record Arena(List<Player> players, int[] owners) {
    /**
     * One program in the battle.
     *
     * @param occupied the cells at which it has a process, each once
     */
    public record Player(String name, long processes, int[] occupied) {}

    /** The number of the one player who has outlived all the others, if there is one. */
    public OptionalInt winner() {
        int[] living = IntStream.range(0, players.size())
                .filter(number -> players.get(number).processes > 0)
                .toArray();
        return living.length == 1 && players.size() > 1 ? OptionalInt.of(living[0]) : OptionalInt.empty();
    }
}
