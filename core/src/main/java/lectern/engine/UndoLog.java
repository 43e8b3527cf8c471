package lectern.engine;

import java.util.ArrayList;
import java.util.List;

/** Takes back a half-done step that found no input, so that it can start over when there is some. */
final class UndoLog {
    private record Overwritten(long address, int size, long value) {}

    private final State state;
    private final long[] registers;
    private final List<Overwritten> stores = new ArrayList<>();
    private long inputPosition;
    private long outputPosition;
    private boolean recording;

    UndoLog(State state) {
        this.state = state;
        this.registers = new long[state.registers.length];
    }

    void begin(boolean mayWait) {
        recording = mayWait;
        if (mayWait) {
            System.arraycopy(state.registers, 0, registers, 0, registers.length);
            stores.clear();
            inputPosition = state.console.inputPosition();
            outputPosition = state.console.outputPosition();
        }
    }

    void beforeStore(long address, int size) {
        if (recording) {
            stores.add(new Overwritten(address, size, state.memory.load(address, size)));
        }
    }

    void backOut() {
        System.arraycopy(registers, 0, state.registers, 0, registers.length);
        for (Overwritten store : stores.reversed()) {
            state.memory.overwrite(store.address, store.size, store.value);
        }
        state.console.seek(inputPosition, outputPosition);
    }
}
