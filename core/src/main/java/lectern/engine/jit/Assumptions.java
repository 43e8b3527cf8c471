package lectern.engine.jit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lectern.engine.Memory;
import lectern.machine.Location;
import lectern.machine.Traps;

/** All that a region's code takes for granted. The region may run only while these hold. */
final class Assumptions {
    /** Bytes of memory that the code was made from: instructions, and constants beside them. */
    private record Content(long address, byte[] bytes) {}

    /** A store to a known address, which has no guard. */
    private record FixedStore(long address, int size) {}

    private final Memory memory;
    private final List<Content> contents = new ArrayList<>();
    private final List<FixedStore> fixedStores = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    private final List<Site> instructions = new ArrayList<>();

    /** By their index in {@link lectern.engine.Architecture#registers}. */
    private final BitSet writtenRegisters = new BitSet();

    private boolean hasSlowAccess;

    Assumptions(Memory memory) {
        this.memory = memory;
    }

    void unchanged(long address, int size) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) memory.load(address + i, 1);
        }
        contents.add(new Content(address, bytes));
    }

    void notWatched(long address, int size) {
        fixedStores.add(new FixedStore(address, size));
    }

    void noBreakpointAt(Site site) {
        instructions.add(site);
    }

    void notWatched(int register) {
        writtenRegisters.set(register);
    }

    void uses(Area area) {
        if (!areas.contains(area)) {
            areas.add(area);
        }
    }

    /** Some access goes the slow way, which may be needless once the windows have changed. */
    void noBetterLayout() {
        hasSlowAccess = true;
    }

    boolean hasSlowAccess() {
        return hasSlowAccess;
    }

    List<Site> instructions() {
        return instructions;
    }

    void watchContents(Watched watched) {
        for (Content content : contents) {
            watched.add(content.address, content.bytes.length);
        }
    }

    /** Whether the code was made from any of these bytes. */
    boolean restOn(long address, int size) {
        for (Content content : contents) {
            long offset = address - content.address;
            if (offset > -size && offset < content.bytes.length) {
                return true;
            }
        }
        return false;
    }

    boolean contentsHold() {
        for (Content content : contents) {
            for (int i = 0; i < content.bytes.length; i++) {
                if (content.bytes[i] != (byte) memory.load(content.address + i, 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean accessesHold(Watched watched) {
        for (FixedStore store : fixedStores) {
            if (watched.touches(store.address, store.size)) {
                return false;
            }
        }
        for (Area area : areas) {
            if (area.isOutdated) {
                return false;
            }
        }
        return true;
    }

    boolean allow(Traps traps) {
        for (Location location : traps.writes()) {
            if (location instanceof Location.InRegister(int index) && writtenRegisters.get(index)) {
                return false;
            }
        }
        for (int i = 0; i < instructions.size() && !traps.breakpoints().isEmpty(); i++) {
            if (traps.breakpoints().contains(instructions.get(i).pc)) {
                return false;
            }
        }
        return true;
    }
}
