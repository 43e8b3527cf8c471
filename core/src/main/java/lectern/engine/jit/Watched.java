package lectern.engine.jit;

import lectern.engine.Memory;
import lectern.engine.Window;

/**
 * The bytes that only the interpreter may store into: those that compiled code was made from, and a debugger's
 * watchpoints. It must be filled again when the windows change.
 */
final class Watched {
    /** One for each window. */
    final Fence[] fences = new Fence[Memory.WINDOWS];

    private final Memory memory;
    private ByteSet bytes = new ByteSet();

    Watched(Memory memory) {
        this.memory = memory;
        for (int slot = 0; slot < fences.length; slot++) {
            fences[slot] = new Fence();
        }
    }

    void add(long address, int size) {
        for (int done = 0; done < size; done += 64) {
            bytes.add(address + done, Math.min(size - done, 64));
        }
        for (int slot = 0; slot < fences.length; slot++) {
            Window window = memory.window(slot);
            long offset = address - window.start;
            if (offset > -size && offset < 8L * window.words.length) {
                fences[slot].add((int) (offset >> 3), (int) ((offset + size - 1) >> 3));
            }
        }
    }

    boolean touches(long address, int size) {
        return bytes.touches(address, size);
    }

    /** One bit for each window that has a fence. */
    int fencedWindows() {
        int bits = 0;
        for (Fence fence : fences) {
            bits = 2 * bits + (fence.isEmpty() ? 0 : 1);
        }
        return bits;
    }

    void clear() {
        bytes = new ByteSet();
        for (Fence fence : fences) {
            fence.clear();
        }
    }
}
