package lectern.engine.jit;

import java.util.Objects;
import lectern.engine.CallStack;
import lectern.engine.Effect;
import lectern.engine.Memory;
import lectern.engine.State;
import lectern.machine.Console;
import org.jspecify.annotations.Nullable;

/** What every generated class extends: the fields that its bytecode reads, and the {@link Service}s that it calls. */
abstract class Code {
    final long[] registers;
    final Memory memory;
    final Fence[] fences;
    final Effect.HostFunction[] hosts;

    private final Watched watched;
    private final Console console;
    private final @Nullable CallStack calls;

    Code(Knowledge knowledge, Effect.HostFunction[] hosts) {
        State state = knowledge.state;
        this.registers = state.registers;
        this.memory = state.memory;
        this.fences = knowledge.watched.fences;
        this.hosts = hosts;
        this.watched = knowledge.watched;
        this.console = state.console;
        this.calls = state.calls;
    }

    /**
     * Runs from an entry, taking 1 from the budget for each step, and starts no further round of any loop once the
     * budget is negative. Gives what is left of it in the high half, and the number of the {@link Exit} in the low
     * half.
     */
    abstract long run(int entry, int budget);

    final long hasRoomFor(long bytes) {
        return console.hasRoomFor((int) bytes) ? 1 : 0;
    }

    final long print(long value) {
        console.writeAtOnce((int) value);
        return 0;
    }

    final long canRead() {
        return console.canReadAtOnce() ? 1 : 0;
    }

    final long read() {
        return console.readAtOnce();
    }

    final long load(long address, long size) {
        return memory.load(address, (int) size);
    }

    final long mayStore(long address, long size) {
        return memory.isAllocated(address, (int) size) && !watched.touches(address, (int) size) ? 1 : 0;
    }

    final long store(long address, long size, long value) {
        memory.overwrite(address, (int) size, value);
        return 0;
    }

    final long mayTrackJump() {
        return Objects.requireNonNull(calls).isRoutine() ? 1 : 0;
    }

    final long trackJump(long pc, long next, long target, long isCall) {
        Objects.requireNonNull(calls).jumpedAtOnce(pc, next, target, isCall != 0);
        return 0;
    }
}
