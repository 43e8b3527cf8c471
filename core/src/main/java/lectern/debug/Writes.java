package lectern.debug;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;

/** Collects what a step writes, and joins the cells of a wide store into one place again. */
final class Writes implements Observer {
    private final int cellsPerWord;
    private final List<Place> places = new ArrayList<>();

    Writes(Execution execution) {
        cellsPerWord = execution.memory().cellsPerWord();
    }

    @Override
    public void read(Location location) {}

    @Override
    public void wrote(Location location) {
        Place last = places.isEmpty() ? null : places.getLast();
        if (last != null
                && last.first() instanceof Location.InMemory(long start)
                && location instanceof Location.InMemory(long address)
                && address == start + last.cells()
                && last.cells() < cellsPerWord) {
            places.set(places.size() - 1, new Place(last.first(), last.cells() + 1));
        } else {
            places.add(new Place(location, 1));
        }
    }

    /** In the order in which they were written. */
    List<Place> places() {
        return places;
    }
}
