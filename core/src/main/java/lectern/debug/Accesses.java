package lectern.debug;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;

/** Joins the cells of a wide access into one place again. As an observer, it collects what a step writes. */
final class Accesses implements Observer {
    private final int cellsPerWord;
    private final List<Place> places = new ArrayList<>();

    Accesses(Execution execution) {
        cellsPerWord = execution.memory().cellsPerWord();
    }

    @Override
    public void read(Location location) {}

    @Override
    public void wrote(Location location) {
        add(location);
    }

    void add(Location location) {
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

    /** In the order in which they were added. */
    List<Place> places() {
        return places;
    }
}
