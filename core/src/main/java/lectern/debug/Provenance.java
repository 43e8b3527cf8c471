package lectern.debug;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lectern.machine.Execution;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.machine.Traps;

/** Works out where the value of a place came from. It leaves the timeline at any step. */
final class Provenance {
    private final Timeline timeline;
    private final Execution execution;
    private final Place place;
    private final BooleanSupplier interrupted;

    Provenance(Timeline timeline, Execution execution, Place place, BooleanSupplier interrupted) {
        this.timeline = timeline;
        this.execution = execution;
        this.place = place;
        this.interrupted = interrupted;
    }

    Origin find() {
        // The last step is looked at first and by itself: the end of a program hides a trap, and every step writes the
        // program counter without setting one off.
        Optional<Origin> latest = originAt(timeline.now());
        if (latest.isPresent()) {
            return latest.get();
        }
        Traps traps = new Traps(Set.of(), Set.copyOf(place.locations()), 0);
        BackwardSearch.Probe<Stop> probe = stop ->
                stop instanceof Stop.Trapped || isEditedAt(timeline.now()) ? Optional.of(stop) : Optional.empty();
        Optional<BackwardSearch.Hit<Stop>> hit = new BackwardSearch<>(timeline, traps, probe, interrupted).find();
        if (interrupted.getAsBoolean()) {
            return new Origin.Unknown();
        }
        return originAt(hit.map(BackwardSearch.Hit::step).orElse(0L)).orElseGet(Origin.Untouched::new);
    }

    private boolean isEditedAt(long step) {
        List<Timeline.Edit> edits = timeline.editsAt(step);
        return !edits.isEmpty() && edits.stream().anyMatch(edit -> edit.place().overlaps(place));
    }

    /** What the user or the step wrote to the place on arriving at that step, if anything. */
    private Optional<Origin> originAt(long step) {
        if (isEditedAt(step)) {
            return Optional.of(new Origin.Edited(step));
        }
        if (step == 0) {
            return Optional.empty();
        }
        timeline.seek(step - 1);
        Accesses writes = new Accesses(execution);
        timeline.step(writes);
        Optional<Place> written = place.shape(execution).role() == Register.Role.PROGRAM_COUNTER
                ? Optional.of(place)
                : writes.places().reversed().stream().filter(place::overlaps).findFirst();
        return written.map(found -> {
            long after = found.read(execution);
            timeline.seek(step - 1);
            return new Origin.Written(
                    step, List.copyOf(execution.pcs()), new Change(found, found.read(execution), after));
        });
    }
}
