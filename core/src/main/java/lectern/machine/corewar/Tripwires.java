package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lectern.machine.Location;
import lectern.machine.Traps;
import org.jspecify.annotations.Nullable;

/** A debugger's traps. Those on addresses are laid out over the core, where the battle's own loops test them. */
final class Tripwires {
    private final Battle battle;
    private final Core core;
    private final List<RegisterWatch> watchedRegisters = new ArrayList<>();

    /** Replaces the traps that the core had. */
    Tripwires(Battle battle, Traps traps) {
        this.battle = battle;
        this.core = battle.core();
        Arrays.fill(core.traps, (byte) 0);
        for (long address : traps.breakpoints()) {
            lay(Core.BREAKPOINT, address);
        }
        for (Location location : traps.writes()) {
            switch (location) {
                case Location.InMemory(long address) -> lay(Core.WATCHED, address);
                case Location.InRegister(int index) -> watchedRegisters.add(new RegisterWatch(battle, index));
            }
        }
    }

    private void lay(int trap, long address) {
        if (address >= 0 && address < Core.SIZE) {
            core.traps[(int) address] |= (byte) trap;
        }
    }

    /** Plays from one turn up to that many, which must be affordable. Gives the trap that the last set off, if any. */
    Traps.@Nullable Kind play(int maxTurns) {
        core.setOff = 0;
        for (RegisterWatch watch : watchedRegisters) {
            watch.beforeTurn();
        }
        battle.playGuarded(watchedRegisters.isEmpty() ? maxTurns : 1);
        boolean written = core.setOff != 0;
        for (RegisterWatch watch : watchedRegisters) {
            written |= watch.wasWritten();
        }
        if (written) {
            return Traps.Kind.WRITE;
        }
        for (int i = 0; i < battle.alive(); i++) {
            if ((core.traps[battle.living(i).pc] & Core.BREAKPOINT) != 0) {
                return Traps.Kind.BREAKPOINT;
            }
        }
        return null;
    }
}
