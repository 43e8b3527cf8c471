package lectern.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lectern.machine.AddressSpace;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.source.Numbers;

/**
 * What holds one value: a register, or some neighbouring cells of memory that are read in the machine's byte order.
 *
 * @param cells 1 for a register
 */
public record Place(Location first, int cells) {
    public static Place register(int index) {
        return new Place(new Location.InRegister(index), 1);
    }

    public static Place memory(long address, int cells) {
        return new Place(new Location.InMemory(address), cells);
    }

    public List<Location> locations() {
        List<Location> locations = new ArrayList<>(cells);
        for (int i = 0; i < cells; i++) {
            locations.add(cell(i));
        }
        return locations;
    }

    boolean overlaps(Place other) {
        return !Collections.disjoint(locations(), other.locations());
    }

    private Location cell(int index) {
        return first instanceof Location.InMemory(long address) ? new Location.InMemory(address + index) : first;
    }

    /** The value, zero-extended. */
    public long read(Execution execution) {
        if (cells == 1) {
            return execution.read(first);
        }
        long value = 0;
        for (int i = 0; i < cells; i++) {
            value |= execution.read(cell(i)) << shift(i, execution.memory());
        }
        return value;
    }

    /** Gives false, and changes nothing, if the machine refuses. */
    boolean write(Execution execution, long value) {
        long before = read(execution);
        for (int i = 0; i < cells; i++) {
            if (!execution.write(cell(i), value >>> shift(i, execution.memory()))) {
                for (int undone = 0; undone < i; undone++) {
                    execution.write(cell(undone), before >>> shift(undone, execution.memory()));
                }
                return false;
            }
        }
        return true;
    }

    private int shift(int index, AddressSpace memory) {
        return memory.cellBits() * (memory.bigEndian() ? cells - 1 - index : index);
    }

    /** The place's name, width and signedness. Memory is described as if it were a register. */
    public Register shape(Execution execution) {
        return switch (first) {
            case Location.InRegister(int index) -> execution.registers().get(index);
            case Location.InMemory(long address) -> {
                int bits = cells * execution.memory().cellBits();
                String name = cells == 1 ? execution.describe(first) : "[" + Numbers.hex(address) + "]";
                yield new Register(name, bits, bits >= Integer.SIZE, Register.Role.GENERAL);
            }
        };
    }
}
