package lectern.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import lectern.debug.Checkpoints.Checkpoint;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Observer;
import lectern.machine.Stop;
import lectern.machine.Traps;
import org.jspecify.annotations.Nullable;

/**
 * A run that can be put at any of its steps. Going back is restoring an earlier checkpoint and running forwards again,
 * which gives the same states because the machine is deterministic and the input and the user's edits are logged.
 *
 * <p>The clock decides only where checkpoints fall and how long a slice of running is, never what a state is.
 */
final class Timeline {
    /** The running time between two checkpoints, which is what going back costs. */
    private static final long NANOS_BETWEEN_CHECKPOINTS = 10_000_000;

    /** Where checkpoints are costly, the program runs this many times as long as the last one took. */
    private static final int RUNNING_PER_CHECKPOINT = 5;

    /** It also runs this long for each byte that the last one copied, since the collector has to move those too. */
    private static final int NANOS_PER_COPIED_BYTE = 8;

    /** A slice of running should be about this short, so that an interrupt is soon noticed. */
    private static final long NANOS_PER_SLICE = 4_000_000;

    /** This bounds the one slice in which fast code turns slow. */
    private static final long MAX_SLICE = 1 << 20;

    /** Changing the traps discards compiled code, so a replay bears with them for this long before it clears them. */
    private static final long NANOS_WITH_IDLE_TRAPS = 3 * NANOS_BETWEEN_CHECKPOINTS;

    private static final long MAX_GARBAGE_BYTES = 64L << 20;

    private static final Stop OUT_OF_STEPS = new Stop.OutOfSteps();

    /** A value that the user set. */
    record Edit(Place place, long value) {}

    private final Execution execution;
    private final Transcript transcript;
    private final Console console;
    private final Checkpoints checkpoints;
    private final NavigableMap<Long, List<Edit>> edits = new TreeMap<>();

    private Traps traps = Traps.NONE;
    private @Nullable Stop ending;
    private long furthest;
    private long slice = 1 << 10;
    private long nanosSinceCheckpoint;
    private long nanosSinceFlush;
    private long nanosToCheckpoint;
    private long nanosAskedFor;
    private long allocatedBytes;

    /** The execution must have been started on the transcript's console, and have taken no step. */
    Timeline(Execution execution, Transcript transcript, long maxCheckpointBytes) {
        this.execution = execution;
        this.transcript = transcript;
        this.console = transcript.console();
        this.checkpoints = new Checkpoints(maxCheckpointBytes);
        noteStop(execution.run(0), true);
        checkpoint();
    }

    long now() {
        return execution.steps();
    }

    long furthest() {
        return furthest;
    }

    /** Why the program cannot go on from the present step, if it cannot. */
    Optional<Stop> ending() {
        return Optional.ofNullable(ending);
    }

    Checkpoints checkpoints() {
        return checkpoints;
    }

    void setTraps(Traps wanted) {
        if (!wanted.equals(traps)) {
            traps = wanted;
            execution.setTraps(wanted);
        }
    }

    /** Runs towards a later step for a few milliseconds at most, so {@link Stop.OutOfSteps} need not mean arrival. */
    Stop advance(long target) {
        Long nextEdit = edits.isEmpty() ? null : edits.higherKey(now());
        long steps = Math.min(slice, (nextEdit == null ? target : Math.min(target, nextEdit)) - now());
        long before = now();
        long started = System.nanoTime();
        Stop stop = execution.run(steps);
        long nanos = System.nanoTime() - started;
        // Only a whole slice tells how fast the program runs.
        if (now() - before == slice) {
            slice = Math.clamp(nanos < NANOS_PER_SLICE ? 2 * slice : slice * NANOS_PER_SLICE / nanos, 1, MAX_SLICE);
        }
        noteStop(stop, now() > before);
        noteRunningTime(nanos);
        return stop;
    }

    /** Takes one step, without traps. */
    Stop step(Observer observer) {
        long before = now();
        Stop stop = execution.step(observer);
        noteStop(stop, now() > before);
        return stop;
    }

    private void noteStop(Stop stop, boolean arrived) {
        furthest = Math.max(furthest, now());
        ending = stop.isFinal() ? stop : null;
        if (arrived && !editsAt(now()).isEmpty()) {
            editsAt(now()).forEach(edit -> edit.place.write(execution, edit.value));
            ending = null;
        }
    }

    private void noteRunningTime(long nanos) {
        nanosSinceFlush += nanos;
        if (nanosSinceFlush > NANOS_PER_SLICE) {
            nanosSinceFlush = 0;
            console.flush();
        }
        nanosSinceCheckpoint += nanos;
        if (nanosSinceCheckpoint > nanosToCheckpoint && ending == null) {
            checkpoint();
        }
    }

    /** Makes the present step quick to return to. */
    void checkpoint() {
        long started = System.nanoTime();
        long copied = execution.irreversibleBecause().isPresent()
                ? 0
                : checkpoints.add(
                        new Checkpoint(now(), execution.snapshot(), console.inputPosition(), console.outputPosition()));
        long asked = Math.max(RUNNING_PER_CHECKPOINT * (System.nanoTime() - started), NANOS_PER_COPIED_BYTE * copied);
        collectIfDue(copied);
        // One costly checkpoint may be chance, such as a collection, and must not leave a gap. Two in a row are not.
        nanosToCheckpoint = Math.max(NANOS_BETWEEN_CHECKPOINTS, Math.min(asked, nanosAskedFor));
        nanosAskedFor = asked;
        nanosSinceCheckpoint = 0;
    }

    /**
     * Dropped checkpoints are old objects, and the JVM would rather grow its heap to most of the computer's memory than
     * collect those. Nothing else keeps a long session near the size of what it holds.
     */
    private void collectIfDue(long copied) {
        allocatedBytes += copied;
        if (allocatedBytes - checkpoints.bytes() > MAX_GARBAGE_BYTES) {
            System.gc();
            allocatedBytes = checkpoints.bytes();
        }
    }

    /**
     * Goes to a step, whatever the traps; it may clear them. It falls short if the program ends or waits for input, or
     * when interrupted. An irreversible run can only go forwards.
     */
    Stop seek(long target, BooleanSupplier interrupted) {
        if (execution.irreversibleBecause().isEmpty()) {
            Checkpoint checkpoint = checkpoints.atOrBefore(target);
            // A fault leaves the step count as it was, but may have left half an instruction done.
            if (target < now() || checkpoint.step() > now() || (target == now() && isStuck())) {
                restore(checkpoint);
            }
        }
        Stop stop = ending == null ? OUT_OF_STEPS : ending;
        long started = System.nanoTime();
        while (now() < target && !stop.isFinal() && !(stop instanceof Stop.NeedsInput) && !interrupted.getAsBoolean()) {
            if (!traps.isEmpty() && System.nanoTime() - started > NANOS_WITH_IDLE_TRAPS) {
                setTraps(Traps.NONE);
            }
            stop = advance(target);
        }
        return stop;
    }

    /** Goes to a step that has been reached before. */
    void seek(long target) {
        seek(target, () -> false);
    }

    /** Whether the next step has been tried, and failed. */
    boolean isStuck() {
        return ending instanceof Stop.Faulted || ending instanceof Stop.OutOfMemory;
    }

    private void restore(Checkpoint checkpoint) {
        console.seek(checkpoint.inputPosition(), checkpoint.outputPosition());
        execution.restore(checkpoint.snapshot());
        nanosSinceCheckpoint = 0;
        noteStop(execution.run(0), true);
    }

    /** Sets a value, which discards the future. Gives false, and changes nothing, if the machine refuses. */
    boolean edit(Place place, long value) {
        seek(now());
        if (!place.write(execution, value)) {
            return false;
        }
        ending = null;
        furthest = now();
        checkpoints.discardAfter(now());
        edits.tailMap(now(), false).clear();
        edits.computeIfAbsent(now(), _ -> new ArrayList<>()).add(new Edit(place, value));
        console.flush();
        transcript.discardFuture();
        return true;
    }

    /** Whether a watched place may have been written on arriving at the present step with this stop. */
    boolean mayHaveWritten(Stop stop) {
        return (stop instanceof Stop.Trapped(Traps.Kind kind) && kind == Traps.Kind.WRITE)
                || !editsAt(now()).isEmpty();
    }

    /** What the user set after that many steps, in order. */
    List<Edit> editsAt(long step) {
        return edits.isEmpty() ? List.of() : edits.getOrDefault(step, List.of());
    }
}
