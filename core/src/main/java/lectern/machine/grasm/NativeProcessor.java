package lectern.machine.grasm;

import lectern.machine.Console;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Settings;
import lectern.machine.Stop;

/**
 * A program being run in native mode. C's buffers are flushed whenever control returns to Lectern, so that the output
 * of both arrives in order. Tools see the memory of the process, in which an unmapped address reads as 0.
 */
final class NativeProcessor extends GrasmProcessor {
    NativeProcessor(GrasmProgram program, Console console, Settings settings) {
        super(program, console, settings);
    }

    @Override
    public Stop run(long maxSteps) {
        return flushed(super.run(maxSteps));
    }

    @Override
    public Stop step(Observer observer) {
        return flushed(super.step(observer));
    }

    private static Stop flushed(Stop stop) {
        CLibrary.flush();
        CLibrary.checkOutput();
        return stop;
    }

    /** There is no telling what C has written, or which of the six arguments it reads. */
    @Override
    public boolean isInitialised(Location location) {
        return true;
    }

    @Override
    public long read(Location location) {
        if (location instanceof Location.InMemory(long address)) {
            return NativeMemory.canRead(address, 1) ? NativeMemory.loadByte(address) : 0;
        }
        return super.read(location);
    }

    @Override
    public boolean write(Location location, long value) {
        if (!(location instanceof Location.InMemory(long address))) {
            return super.write(location, value);
        }
        boolean writable = NativeMemory.canWrite(address, 1);
        if (writable) {
            NativeMemory.store(address, new byte[] {(byte) value});
        }
        return writable;
    }
}
