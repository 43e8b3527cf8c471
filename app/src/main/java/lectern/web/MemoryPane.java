package lectern.web;

import java.util.ArrayList;
import java.util.List;
import lectern.debug.Mistake;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.debug.Symbols;
import lectern.machine.AddressSpace;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.SourceMap;
import org.jspecify.annotations.Nullable;

/**
 * A few rows of memory: around an address that the user gives, or else around the latest write. It wraps at the end.
 */
final class MemoryPane {
    private static final int MAX_ROWS = 200;
    private static final int ROW_BITS = 64;

    /**
     * What the page wants to see.
     *
     * @param at an expression for the address, or nothing
     * @param scroll how many rows to move by, once
     */
    record Window(String at, long scroll, int rows, boolean inWords) {
        Window {
            Refusal.requireAll(at);
            rows = Math.clamp(rows, 1, MAX_ROWS);
        }
    }

    record Row(String address, List<Cells.Cell> cells, String text, String label) {}

    record Shown(
            List<Row> rows,
            int cellBits,
            boolean hasWords,
            @Nullable String problem) {}

    private final Session session;
    private final Execution execution;
    private final Cells cells;
    private final AddressSpace space;
    private final long mask;
    private final int perRow;

    private Window window = new Window("", 0, 1, false);
    private long top;

    /** The address that the expression last gave. The rows stay where they are scrolled to until it gives another. */
    private @Nullable Long wanted;

    MemoryPane(Session session, Cells cells) {
        this.session = session;
        this.execution = session.execution();
        this.cells = cells;
        this.space = execution.memory();
        this.mask = -1L >>> (Long.SIZE - space.addressBits());
        this.perRow = ROW_BITS / space.cellBits();
        this.top = startOfRow(session.program().sourceMap().statements().stream()
                .filter(statement -> space.holdsCode() && !statement.isInstruction())
                .mapToLong(SourceMap.Statement::address)
                .findFirst()
                .orElse(0));
    }

    /** The window as it stands. */
    Window window() {
        return new Window(window.at, 0, window.rows, window.inWords);
    }

    /** Brings the last of these places into view, unless the user has asked for an address. */
    void follow(List<Place> written) {
        if (window.at.isBlank()
                && !written.isEmpty()
                && written.getLast().first() instanceof Location.InMemory(long address)) {
            bringIntoView(address);
        }
    }

    private void bringIntoView(long address) {
        long ahead = (address - top) & mask;
        if (Long.compareUnsigned(ahead, (long) window.rows * perRow) >= 0) {
            // A row above it is shown too, but the window does not wrap unless it is scrolled.
            long lastTop = mask - Math.min((long) window.rows * perRow - 1, Long.MAX_VALUE & mask);
            long row = startOfRow(address);
            long start = row == 0 || window.rows < 3 ? row : row - perRow;
            top = Long.compareUnsigned(start, lastTop) > 0 ? lastTop : start;
        }
    }

    private long startOfRow(long address) {
        return address & mask & -perRow;
    }

    /** Gives null if the machine has no memory. */
    @Nullable
    Shown draw(Window asked) {
        if (space.addressBits() == 0) {
            return null;
        }
        if (!asked.at.equals(window.at)) {
            wanted = null;
        }
        window = asked;
        int width = asked.inWords ? space.cellsPerWord() : 1;
        List<Row> rows = new ArrayList<>();
        String problem = null;
        try {
            aim();
            top = (top + asked.scroll * perRow) & mask;
            for (long i = 0; i < asked.rows && (i == 0 || ((i * perRow) & mask) != 0); i++) {
                rows.add(row((top + i * perRow) & mask, width));
            }
        } catch (Mistake mistake) {
            problem = mistake.message();
        }
        return new Shown(rows, width * space.cellBits(), space.cellsPerWord() > 1, problem);
    }

    private void aim() throws Mistake {
        if (!window.at.isBlank()) {
            long address = session.parse(window.at).evaluate(execution) & mask;
            if (wanted == null || wanted != address) {
                wanted = address;
                bringIntoView(address);
            }
        }
    }

    private Row row(long start, int width) {
        List<Cells.Cell> shown = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < perRow; i++) {
            if (i % width == 0) {
                shown.add(cells.show(Place.memory(start + i, width)));
            }
            long value = execution.read(new Location.InMemory(start + i));
            if (space.cellBits() == Byte.SIZE) {
                text.append(value >= ' ' && value <= '~' ? (char) value : '·');
            }
            session.symbols()
                    .labelBefore(start + i)
                    .filter(offset -> space.holdsCode() && offset.distance() == 0)
                    .map(Symbols.Offset::label)
                    .ifPresent(labels::add);
        }
        return new Row(Value.hex(start, addressBits()), shown, text.toString(), String.join(" ", labels));
    }

    /** Wide enough for every row on show, and no wider than that needs, in steps of 16 bits. */
    private int addressBits() {
        long both = top | ((top + (long) window.rows * perRow - 1) & mask);
        int needed = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(both));
        return Math.min(space.addressBits(), Math.ceilDiv(needed, Short.SIZE) * Short.SIZE);
    }
}
