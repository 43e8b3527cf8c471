package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.machine.AddressSpace;
import lectern.machine.Arena;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.machine.Traps;
import org.jspecify.annotations.Nullable;

/** A battle as the tools see any running program. A step is a turn, in which every living player moves. */
public final class BattleExecution implements Execution {
    private static final AddressSpace MEMORY = new AddressSpace(Core.ADDRESS_BITS, Integer.SIZE, 1, false, true);

    private final Battle battle;
    private final Lineup lineup;
    private @Nullable List<Register> registers;
    private @Nullable List<String> names;
    private @Nullable Tripwires tripwires;
    private @Nullable BattleSnapshot latest;

    BattleExecution(Battle battle, Lineup lineup) {
        this.battle = battle;
        this.lineup = lineup;
    }

    public Battle battle() {
        return battle;
    }

    @Override
    public Stop run(long maxSteps) {
        return tripwires == null ? stop(battle.play(maxSteps)) : runInto(tripwires, maxSteps);
    }

    private Stop runInto(Tripwires traps, long maxSteps) {
        long started = battle.turns();
        long affordableUntil = started;
        while (battle.turns() - started < maxSteps && !battle.isOver()) {
            if (battle.turns() == affordableUntil) {
                affordableUntil += Math.min(battle.affordableTurns(), maxSteps - (battle.turns() - started));
                if (battle.turns() == affordableUntil) {
                    return stop(false);
                }
            }
            Traps.Kind kind = traps.play(Math.toIntExact(affordableUntil - battle.turns()));
            if (kind != null && !battle.isOver()) {
                return new Stop.Trapped(kind);
            }
        }
        return stop(true);
    }

    private Stop stop(boolean hadMemory) {
        if (!hadMemory) {
            return new Stop.OutOfMemory(battle.maxMemory());
        }
        return battle.isOver() ? new Stop.Halted(0) : new Stop.OutOfSteps();
    }

    @Override
    public Stop step(Observer observer) {
        if (battle.isOver() || battle.affordableTurns() == 0) {
            return stop(battle.isOver());
        }
        Map<Integer, RegisterWatch> watches = new LinkedHashMap<>();
        BitSet targets = new BitSet();
        for (int number = 0; number < battle.playerCount(); number++) {
            Player player = battle.player(number);
            if (player.isAlive()) {
                Move.reportReads(battle, player, number * RegisterView.PER_PLAYER, observer);
                int target = Move.target(battle.core(), player);
                if (target != Move.NOWHERE) {
                    targets.set(target);
                }
                watchChanges(number, watches);
            }
        }
        battle.playUnchecked(1);
        watches.forEach((index, watch) -> {
            if (watch.wasWritten()) {
                observer.wrote(new Location.InRegister(index));
            }
        });
        targets.stream().forEach(address -> observer.wrote(new Location.InMemory(address)));
        return stop(true);
    }

    /** Watches those of a player's registers that the coming turn can change. */
    private void watchChanges(int number, Map<Integer, RegisterWatch> watches) {
        Player player = battle.player(number);
        long slots = player.processes() == 1 ? Move.slotsWritten(battle, player) : -1;
        for (int slot = 0; slot < RegisterView.PER_PLAYER; slot++) {
            if ((slots >> slot & 1) != 0) {
                int index = number * RegisterView.PER_PLAYER + slot;
                RegisterWatch watch = new RegisterWatch(battle, index);
                watch.beforeTurn();
                watches.put(index, watch);
            }
        }
    }

    @Override
    public void setTraps(Traps traps) {
        tripwires = traps.isEmpty() ? null : new Tripwires(battle, traps);
    }

    @Override
    public long steps() {
        return battle.turns();
    }

    /** That of the first living player; where all are dead, the place where player 0 died. */
    @Override
    public long pc() {
        return (battle.alive() > 0 ? battle.living(0) : battle.player(0)).pc;
    }

    @Override
    public List<Long> pcs() {
        List<Long> pcs = new ArrayList<>(List.of(pc()));
        for (int i = 1; i < battle.alive(); i++) {
            pcs.add((long) battle.living(i).pc);
        }
        return pcs;
    }

    @Override
    public List<Register> registers() {
        if (registers == null) {
            registers = RegisterView.list(battle.playerCount());
        }
        return registers;
    }

    @Override
    public AddressSpace memory() {
        return MEMORY;
    }

    @Override
    public long read(Location location) {
        return Integer.toUnsignedLong(
                switch (location) {
                    case Location.InRegister(int index) -> RegisterView.read(battle, index);
                    case Location.InMemory(long address) -> battle.core().word((int) address);
                });
    }

    @Override
    public boolean write(Location location, long value) {
        return switch (location) {
            case Location.InRegister(int index) -> RegisterView.write(battle, index, (int) value);
            case Location.InMemory(long address) -> {
                if (MEMORY.contains(address)) {
                    battle.core().write((int) address, (int) value, Core.markOf(Core.NOBODY));
                }
                yield MEMORY.contains(address);
            }
        };
    }

    /** The rules give everything a start value, and warriors rely on it. */
    @Override
    public boolean isInitialised(Location location) {
        return true;
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        return MEMORY.contains(address)
                ? Optional.of(Disassembler.of(battle.core().word((int) address)))
                : Optional.empty();
    }

    @Override
    public Optional<Arena> arena() {
        if (names == null) {
            names = lineup.names();
        }
        List<Arena.Player> players = new ArrayList<>();
        for (int number = 0; number < battle.playerCount(); number++) {
            Player player = battle.player(number);
            BitSet occupied = new BitSet();
            occupied.set(player.pc, player.isAlive());
            for (int place = 0; place < player.queue.size(); place++) {
                occupied.set(ProcessQueue.pc(player.queue.get(place)));
            }
            players.add(new Arena.Player(
                    names.get(number), player.processes(), occupied.stream().toArray()));
        }
        int[] owners = new int[Core.SIZE];
        for (int address = 0; address < owners.length; address++) {
            owners[address] = battle.core().owner(address);
        }
        return Optional.of(new Arena(players, owners));
    }

    @Override
    public Snapshot snapshot() {
        latest = new BattleSnapshot(battle, latest);
        return latest;
    }

    @Override
    public void restore(Snapshot snapshot) {
        latest = (BattleSnapshot) snapshot;
        latest.restore(battle);
    }

    /** A warrior alone has no result, and nor has a battle that ran out of memory. */
    @Override
    public Optional<String> closingLine(Stop stop) {
        boolean hasResult =
                battle.playerCount() > 1 && (stop instanceof Stop.Halted || stop instanceof Stop.OutOfSteps);
        return hasResult ? Optional.of(battle.result()) : Optional.empty();
    }

    @Override
    public Map<String, Object> reportKeys(Stop stop) {
        List<Integer> processes = new ArrayList<>();
        for (int number = 0; number < battle.playerCount(); number++) {
            processes.add(battle.processes(number));
        }
        List<Long> words = new ArrayList<>();
        for (int address = 0; address < Core.SIZE; address++) {
            words.add(Integer.toUnsignedLong(battle.core().word(address)));
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("steps", battle.instructions()); // the report counts instructions there, and turns apart
        closingLine(stop).ifPresent(line -> keys.put("result", line));
        keys.put("turns", battle.turns());
        keys.put("processes", processes);
        keys.put("memory", words);
        return keys;
    }
}
