package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Location;
import lectern.machine.Traps;
import org.jspecify.annotations.Nullable;

/** A debugger's traps, laid out over the core so that testing a turn against them takes a look-up for each player. */
final class Tripwires {
    private final Battle battle;
    private final boolean[] breakpoints = new boolean[Core.SIZE];
    private final boolean[] watchedCells = new boolean[Core.SIZE];
    private final List<RegisterWatch> watchedRegisters = new ArrayList<>();
    private final boolean watches;

    Tripwires(Battle battle, Traps traps) {
        this.battle = battle;
        this.watches = !traps.writes().isEmpty();
        for (long address : traps.breakpoints()) {
            mark(breakpoints, address);
        }
        for (Location location : traps.writes()) {
            switch (location) {
                case Location.InMemory(long address) -> mark(watchedCells, address);
                case Location.InRegister(int index) -> watchedRegisters.add(new RegisterWatch(battle, index));
            }
        }
    }

    private static void mark(boolean[] cells, long address) {
        if (address >= 0 && address < cells.length) {
            cells[(int) address] = true;
        }
    }

    /** Plays one turn, which must be affordable, and gives the trap that it set off, if any. */
    Traps.@Nullable Kind playTurn() {
        if (!watches) {
            battle.playUnchecked(1);
        } else if (playWatchedTurn()) {
            return Traps.Kind.WRITE;
        }
        for (int i = 0; i < battle.alive(); i++) {
            if (breakpoints[battle.living(i).pc]) {
                return Traps.Kind.BREAKPOINT;
            }
        }
        return null;
    }

    private boolean playWatchedTurn() {
        boolean written = false;
        for (int i = 0; i < battle.alive(); i++) {
            int target = Move.target(battle.core(), battle.living(i));
            written |= target != Move.NOWHERE && watchedCells[target];
        }
        for (RegisterWatch watch : watchedRegisters) {
            watch.beforeTurn();
        }
        battle.playUnchecked(1);
        for (RegisterWatch watch : watchedRegisters) {
            written |= watch.wasWritten();
        }
        return written;
    }
}
