package lectern.machine;

import java.util.List;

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
}
