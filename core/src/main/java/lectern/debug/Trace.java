package lectern.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.machine.SourceMap;
import lectern.source.Span;

/** Tells of every step which instruction it was and what it wrote. */
public final class Trace implements Inspector {
    /** An instruction as it was when it was executed. */
    public record Instruction(long address, String text, Optional<Span> span) {}

    /** A place that a step wrote, and what it holds afterwards. */
    public record Written(Register shape, long value) {}

    /**
     * One step, counting from 1.
     *
     * @param instructions one, unless players move at once
     * @param writes without the program counter, and without the flags that kept their values
     */
    public record Entry(long step, List<Instruction> instructions, List<Written> writes) {}

    private final Execution execution;
    private final SourceMap map;
    private final Consumer<Entry> listener;
    private final long[] flags;

    // Disassembling costs more than the rest of a step, so it is kept until something stores among the code.
    private final Map<Long, Instruction> known = new HashMap<>();
    private long lowestKnown = Long.MAX_VALUE;
    private long highestKnown = Long.MIN_VALUE;

    private List<Instruction> instructions = List.of();
    private Accesses writes;

    public Trace(Execution execution, SourceMap map, Consumer<Entry> listener) {
        this.execution = execution;
        this.map = map;
        this.listener = listener;
        this.writes = new Accesses(execution);
        this.flags = new long[execution.registers().size()];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = execution.read(new Location.InRegister(i));
        }
    }

    @Override
    public void beforeStep() {
        instructions = new ArrayList<>(1);
        for (Long pc : execution.pcs()) {
            instructions.add(known.computeIfAbsent(pc, this::disassemble));
        }
        writes = new Accesses(execution);
    }

    private Instruction disassemble(long address) {
        Optional<Disassembly> found = execution.instructionAt(address);
        lowestKnown = Math.min(lowestKnown, address);
        highestKnown =
                Math.max(highestKnown, address + found.map(Disassembly::size).orElse(1) - 1);
        return new Instruction(address, found.map(Disassembly::text).orElse("?"), map.spanAt(address));
    }

    @Override
    public void wrote(Location location) {
        writes.add(location);
        if (location instanceof Location.InMemory(long address)
                && address >= lowestKnown
                && address <= highestKnown
                && execution.memory().holdsCode()) {
            known.clear();
        }
    }

    @Override
    public void afterStep() {
        List<Written> written = new ArrayList<>(writes.places().size());
        for (Place place : writes.places()) {
            Written write = new Written(place.shape(execution), place.read(execution));
            if (isNews(place, write) && !written.contains(write)) {
                written.add(write);
            }
        }
        listener.accept(new Entry(execution.steps(), instructions, written));
    }

    private boolean isNews(Place place, Written write) {
        if (write.shape.role() != Register.Role.FLAG || !(place.first() instanceof Location.InRegister(int index))) {
            return true;
        }
        boolean changed = flags[index] != write.value;
        flags[index] = write.value;
        return changed;
    }
}
