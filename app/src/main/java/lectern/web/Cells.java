package lectern.web;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import lectern.debug.Mistake;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.source.Numbers;

/** The values that the page shows, whether in registers or in memory, and which of them the latest move changed. */
final class Cells {
    /** A long run shows ever new memory, and only this much of it is remembered. */
    private static final int MAX_REMEMBERED = 1 << 14;

    /**
     * A value.
     *
     * @param location {@code #} and a register's index, or an address followed, if it has several, by {@code +} and the
     *     number of its cells
     */
    record Cell(String name, String location, Value value, boolean changed) {}

    private final Session session;
    private final Execution execution;
    private final Set<Location> shown = new HashSet<>();
    private final Map<Location, Long> before = new HashMap<>();

    Cells(Session session) {
        this.session = session;
        this.execution = session.execution();
    }

    /** Notes, before a move, what the values on show are. */
    void remember() {
        before.clear();
        shown.forEach(location -> before.put(location, execution.read(location)));
        shown.clear();
    }

    Cell show(Place place) {
        return show(place, place.shape(execution).name());
    }

    Cell show(Place place, String name) {
        Register shape = place.shape(execution);
        boolean changed = false;
        for (Location location : place.locations()) {
            if (shown.size() < MAX_REMEMBERED) {
                shown.add(location);
            }
            Long old = before.get(location);
            changed |= old == null ? wasWritten(location) : old != execution.read(location);
        }
        String location = switch (place.first()) {
            case Location.InRegister(int index) -> "#" + index;
            case Location.InMemory(long address) ->
                Numbers.hex(address) + (place.cells() > 1 ? "+" + place.cells() : "");
        };
        // The program counter changes at every step, which is no news.
        boolean isNews = changed && shape.role() != Register.Role.PROGRAM_COUNTER;
        return new Cell(name, location, Value.of(place.read(execution), shape), isNews);
    }

    private boolean wasWritten(Location location) {
        return session.writtenMemory().stream()
                .anyMatch(place -> place.locations().contains(location));
    }

    /** The place of a cell that {@link #show} gave. */
    Place placeOf(String location) throws Mistake {
        if (location.startsWith("#")) {
            long index = Numbers.parse(location.substring(1)).orElse(-1);
            if (index >= 0 && index < execution.registers().size()) {
                return Place.register((int) index);
            }
        } else {
            int word = execution.memory().cellsPerWord();
            int cells = location.endsWith("+" + word) ? word : 1;
            OptionalLong address = Numbers.parse(location.replace("+" + word, ""));
            if (address.isPresent() && execution.memory().contains(address.getAsLong())) {
                return Place.memory(address.getAsLong(), cells);
            }
        }
        throw new Mistake("the machine has no such place", "");
    }
}
