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

    /** An access to a known address, which has no guard. */
    private record Fixed(int window, long address, int size, boolean isStore) {}

    private final Memory memory;
    private final List<Content> contents = new ArrayList<>();
    private final List<Fixed> fixed = new ArrayList<>();
    private final List<Site> instructions = new ArrayList<>();

    /** By their index in {@link lectern.engine.Architecture#registers}. */
    private final BitSet writtenRegisters = new BitSet();

    private final BitSet indexedWindows = new BitSet();
    private final BitSet unfencedWindows = new BitSet();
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

    void accessible(int window, long address, int size, boolean isStore) {
        fixed.add(new Fixed(window, address, size, isStore));
    }

    void noBreakpointAt(Site site) {
        instructions.add(site);
    }

    void notWatched(int register) {
        writtenRegisters.set(register);
    }

    /** The window is not empty, and perhaps has nothing that stores must be kept from. */
    void indexes(int window, boolean ignoresFence) {
        indexedWindows.set(window);
        if (ignoresFence) {
            unfencedWindows.set(window);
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
        for (Fixed access : fixed) {
            if (!memory.window(access.window).contains(access.address)
                    || (access.isStore && watched.touches(access.address, access.size))) {
                return false;
            }
        }
        for (int slot = 0; slot < Memory.WINDOWS; slot++) {
            if ((indexedWindows.get(slot) && memory.window(slot).words.length == 0)
                    || (unfencedWindows.get(slot) && !watched.fences[slot].isEmpty())) {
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
