package lectern.engine.jit;

import lectern.engine.Memory;
import lectern.machine.Console;

/**
 * What compiled code calls on for each {@link Service}. It is a record, since HotSpot trusts a record's fields not to
 * change.
 */
record Services(Console console, Memory memory, Watched watched) {
    long hasRoomFor(long bytes) {
        return console.hasRoomFor((int) bytes) ? 1 : 0;
    }

    long print(long value) {
        console.writeAtOnce((int) value);
        return 0;
    }

    long canRead() {
        return console.canReadAtOnce() ? 1 : 0;
    }

    long read() {
        return console.readAtOnce();
    }

    long load(long address, long size) {
        return memory.load(address, (int) size);
    }

    long mayStore(long address, long size) {
        return memory.isAllocated(address, (int) size) && !watched.touches(address, (int) size) ? 1 : 0;
    }

    long store(long address, long size, long value) {
        memory.overwrite(address, (int) size, value);
        return 0;
    }
}
