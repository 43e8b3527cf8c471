package lectern.debug;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lectern.machine.Arena;
import lectern.machine.Execution;
import lectern.machine.Location;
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
        if (written.isEmpty()) {
            return Optional.empty();
        }
        long after = written.get().read(execution);
        int player = writer(written.get());
        timeline.seek(step - 1);
        Change change = new Change(written.get(), written.get().read(execution), after);
        return Optional.of(new Origin.Written(step, instructionsOf(player), change));
    }

    /** The player who has just written a place, or -1. Each player's registers start with its program counter. */
    private int writer(Place written) {
        return switch (written.first()) {
            case Location.InMemory(long address) ->
                execution.arena().map(arena -> arena.owners()[(int) address]).orElse(-1);
            case Location.InRegister(int index) ->
                (int) execution.registers().subList(0, index + 1).stream()
                                .filter(register -> register.role() == Register.Role.PROGRAM_COUNTER)
                                .count()
                        - 1;
        };
    }

    /** The next instruction of that player; or all the next ones, if no one player can be blamed. */
    private List<Long> instructionsOf(int player) {
        List<Long> pcs = execution.pcs();
        List<Arena.Player> players = execution.arena().map(Arena::players).orElse(List.of());
        if (player < 0 || player >= players.size() || players.get(player).processes() == 0) {
            return List.copyOf(pcs);
        }
        long livingBefore = players.subList(0, player).stream()
                .filter(other -> other.processes() > 0)
                .count();
        return List.of(pcs.get((int) livingBefore));
    }
}
