package lectern.machine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A program being run, by one thread at a time. It is deterministic: the same input gives the same state after the same
 * number of steps, whatever the engine and however the steps are divided among calls.
 *
 * <p>A step that halts is counted; one that faults, exceeds the memory limit or waits for input is not. Once the
 * program has ended, running gives the same stop again until the state is written to or restored.
 */
public interface Execution {
    /** A copy of the whole state, the step count included, but not the console. */
    interface Snapshot {
        /** Roughly how many bytes this holds that it does not share with an earlier snapshot, or with none if null. */
        long bytesBeyond(@Nullable Snapshot earlier);
    }

    /**
     * Takes at most {@code maxSteps} steps and says why it stopped; the caller flushes the console. A program that ends
     * with the last allowed step has ended, and is not out of steps.
     */
    Stop run(long maxSteps);

    /** Like {@code run(1)} without traps, telling the observer all that the step reads and writes. */
    Stop step(Observer observer);

    /** Sets where {@link #run} stops early from now on. Traps are no part of a snapshot. */
    void setTraps(Traps traps);

    /** The steps completed so far. */
    long steps();

    /** The address of the next instruction. */
    long pc();

    /** The addresses of all the instructions that the next step executes: several, where players move at once. */
    default List<Long> pcs() {
        return List.of(pc());
    }

    /** The registers, the program counter and flags among them. {@link Location.InRegister} indexes this list. */
    List<Register> registers();

    AddressSpace memory();

    /** The value of a register or of one memory cell, zero-extended. */
    long read(Location location);

    /** Sets a location to the low bits of the value. Gives false, and changes nothing, if it cannot be set so. */
    boolean write(Location location, long value);

    /** Whether the location had a meaningful value before the first step, as loaded code and data do. */
    boolean isInitialised(Location location);

    /** The location in the user's terms, as things stand now. */
    default String describe(Location location) {
        return switch (location) {
            case Location.InRegister(int index) -> registers().get(index).name();
            case Location.InMemory(long address) -> "[0x" + Long.toHexString(address) + "]";
        };
    }

    /** The instruction at an address now, or nothing where no code can be. */
    Optional<Disassembly> instructionAt(long address);

    /** The calls under way, the innermost first. The outermost frame is the program itself. */
    default List<Frame> frames() {
        return List.of(new Frame(pc(), "", List.of()));
    }

    /** The number of frames, without the cost of listing them. */
    default int depth() {
        return 1;
    }

    /** The field of play, on a machine where programs fight. */
    default Optional<Arena> arena() {
        return Optional.empty();
    }

    /** Why this run cannot be repeated from a snapshot, if it cannot. */
    default Optional<String> irreversibleBecause() {
        return Optional.empty();
    }

    Snapshot snapshot();

    /** Returns to a snapshot of this execution, which stays usable. */
    void restore(Snapshot snapshot);

    /** The line that the machine adds to the program's output when a run is over, such as a result. */
    default Optional<String> closingLine(Stop stop) {
        return Optional.empty();
    }

    /** The machine's own keys for the report. Values are numbers, strings and lists of them. */
    default Map<String, Object> reportKeys(Stop stop) {
        return Map.of();
    }
}
