package lectern.engine.jit;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import lectern.engine.Decoded;
import lectern.engine.State;
import lectern.engine.Window;
import lectern.machine.Location;
import lectern.machine.Traps;

/** What the compiler has learnt about a program, and what follows from it for the code that it may write. */
final class Knowledge {
    final State state;
    final Sites sites = new Sites();
    final Watched watched;
    final Services services;
    final boolean mustAlign;

    private final boolean memoryHoldsCode;

    /** The bytes that the interpreter has stored into. */
    private final ByteSet written = new ByteSet();

    /** The bytes that no code is made from: instructions that keep changing, and what is stored to without a guard. */
    private final ByteSet changeable = new ByteSet();

    private Area callArea = new Area(new Window(), 0, 0);
    private Traps traps = Traps.NONE;
    private final BitSet watchedRegisters = new BitSet();

    Knowledge(State state) {
        this.state = state;
        watched = new Watched(state.memory);
        services = new Services(state.console, state.memory, watched);
        mustAlign = state.architecture.misaligned(0, 1, 8).isPresent();
        memoryHoldsCode = state.architecture.addressSpace().holdsCode();
    }

    Area callArea() {
        return callArea;
    }

    /** Gives whether the call stack's array was replaced since this was last asked. */
    boolean callStackMoved() {
        if (state.calls == null || callArea.shows(state.calls.entries)) {
            return false;
        }
        callArea.isOutdated = true;
        callArea = new Area(state.calls.entries, 0, 0);
        return true;
    }

    Traps traps() {
        return traps;
    }

    void setTraps(Traps newTraps) {
        traps = newTraps;
        watchedRegisters.clear();
        for (Location location : traps.writes()) {
            if (location instanceof Location.InRegister(int index)) {
                watchedRegisters.set(index);
            }
        }
    }

    boolean isWatched(int register) {
        return watchedRegisters.get(register);
    }

    /**
     * Notes a store by the interpreter. Code that is patched once is compiled afresh; the second time, it is given up.
     */
    void noteStore(long address, int size, boolean changedCode) {
        if (changedCode && written.touches(address, size)) {
            changeable.add(address, size);
        }
        if (memoryHoldsCode) {
            written.add(address, size);
        }
    }

    boolean mayCompile(Site site, Decoded instruction) {
        return !isChangeable(site, instruction) && !traps.breakpoints().contains(site.pc);
    }

    private boolean isChangeable(Site site, Decoded instruction) {
        return memoryHoldsCode && changeable.touches(site.pc, instruction.size());
    }

    /**
     * Whether a load from a known address may be replaced by the value that is there now, as one from a literal pool
     * may.
     */
    boolean isLiteral(long address, int size) {
        int window = state.memory.windowOf(address);
        return memoryHoldsCode
                && window >= 0
                && watched.area(window).encloses(watched.area(window).indexOf(address))
                && !written.touches(address, size)
                && !changeable.touches(address, size)
                && state.memory.load(address, size) != 0;
    }

    /** Allows compiled code to store to a known address without a guard, unless that is watched. */
    boolean reserveForData(long address, int size) {
        if (watched.touches(address, size)) {
            return false;
        }
        changeable.add(address, size);
        return true;
    }

    /** The slot of the window that the site's next access will probably go to, or -1. */
    int likelyWindow(Site site) {
        if (site.hasAccessed) {
            return state.memory.windowOf(site.address);
        }
        return state.memory.window(0).words.length > 0 ? 0 : -1;
    }

    /** Watches the bytes that code is about to be made from. */
    void relyOn(long address, int size, Assumptions assumptions) {
        assumptions.unchanged(address, size);
        watched.add(address, size);
    }

    /** Watches a plan's instructions, each run of them as one piece. */
    void relyOn(Plan plan, Assumptions assumptions) {
        TreeMap<Long, Integer> sizes = new TreeMap<>();
        for (Map.Entry<Site, Decoded> member : plan.instructions.entrySet()) {
            if (memoryHoldsCode && !isChangeable(member.getKey(), member.getValue())) {
                sizes.put(member.getKey().pc, member.getValue().size());
            }
        }
        while (!sizes.isEmpty()) {
            long start = sizes.firstKey();
            int length = 0;
            for (Integer size = sizes.remove(start); size != null; size = sizes.remove(start + length)) {
                length += size;
            }
            relyOn(start, length, assumptions);
        }
    }
}
