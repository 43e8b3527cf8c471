package lectern.engine.jit;

import lectern.engine.Memory;
import lectern.engine.Window;

/**
 * The bytes that only the interpreter may store into: those that compiled code was made from, and a debugger's
 * watchpoints. It must be cleared and filled again when the windows change.
 */
final class Watched {
    /** Counts how often an area was replaced. */
    int version;

    private final Memory memory;
    private final Area[] areas = new Area[Memory.WINDOWS];
    private ByteSet bytes = new ByteSet();

    Watched(Memory memory) {
        this.memory = memory;
        for (int slot = 0; slot < areas.length; slot++) {
            areas[slot] = new Area(new Window(), 0, 0);
        }
    }

    Area area(int slot) {
        return areas[slot];
    }

    boolean touches(long address, int size) {
        return bytes.touches(address, size);
    }

    void add(long address, int size) {
        for (int done = 0; done < size; done += 64) {
            bytes.add(address + done, Math.min(size - done, 64));
        }
        for (int slot = 0; slot < areas.length; slot++) {
            int low = Math.max(areas[slot].indexOf(address), 0);
            int high = Math.min(areas[slot].indexOf(address + size - 1), areas[slot].words.length - 1);
            if (low <= high) {
                enclose(slot, low, high);
                areas[slot].watch(low, high);
            }
        }
    }

    /**
     * A fence that must move goes further than it has to, since each move outdates all the code that uses the window.
     */
    private void enclose(int slot, int low, int high) {
        Area old = areas[slot];
        if (!old.hasFence()) {
            replace(slot, low, high + 1);
        } else if (!old.encloses(low) || !old.encloses(high)) {
            int spare = Math.min(old.fenceEnd - old.fenceStart, 1 << 12);
            int start = low < old.fenceStart ? low - spare : old.fenceStart;
            replace(slot, start, high >= old.fenceEnd ? high + 1 + spare : old.fenceEnd);
            Area wider = areas[slot];
            System.arraycopy(old.nearness, 0, wider.nearness, old.fenceStart - wider.fenceStart, old.nearness.length);
        }
    }

    private void replace(int slot, int fenceStart, int fenceEnd) {
        areas[slot].isOutdated = true;
        areas[slot] = new Area(memory.window(slot), fenceStart, fenceEnd);
        version++;
    }

    /** Watches nothing, in the windows as they are now. All that was loaded is fenced at once, as it may be code. */
    void clear() {
        bytes = new ByteSet();
        for (int slot = 0; slot < areas.length; slot++) {
            Window window = memory.window(slot);
            if (areas[slot].shows(window)) {
                areas[slot].watchNothing();
            } else {
                Area bare = new Area(window, 0, 0);
                boolean holdsProgram = window.contains(0) && memory.loadedEnd() > 0;
                replace(slot, bare.indexOf(0), holdsProgram ? bare.indexOf(memory.loadedEnd() - 1) + 1 : 0);
            }
        }
    }
}
