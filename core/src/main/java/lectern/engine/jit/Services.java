package lectern.engine.jit;

import java.util.Objects;
import lectern.engine.CallStack;
import lectern.engine.Memory;
import lectern.machine.Console;
import org.jspecify.annotations.Nullable;

/**
 * What compiled code calls on for each {@link Service}. It is a record, since HotSpot trusts a record's fields not to
 * change.
 */
record Services(
        Console console,
        Memory memory,
        Watched watched,
        @Nullable CallStack calls) {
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

    long mayTrackJump() {
        return Objects.requireNonNull(calls).isRoutine() ? 1 : 0;
    }

    long trackJump(long pc, long next, long target, long isCall) {
        Objects.requireNonNull(calls).jumpedAtOnce(pc, next, target, isCall != 0);
        return 0;
    }
}
