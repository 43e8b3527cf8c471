package lectern.cli.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lectern.debug.Change;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Execution;
import lectern.machine.Register;
import lectern.source.Colour;
import lectern.source.Numbers;

/** Shows the registers, as a list on request and as a panel at every stop, with the changed ones marked. */
final class RegisterView {
    /** On a machine with more registers than this, those that hold 0 are shown only on request. */
    private static final int FEW_REGISTERS = 32;

    /** What a stop shows unasked must leave room for the source. */
    static final int VALUES_AT_A_STOP = 40;

    private static final int SCREEN_COLUMNS = 80;

    private final Session session;
    private final Execution execution;
    private final Screen screen;

    RegisterView(Session session, Screen screen) {
        this.session = session;
        this.execution = session.execution();
        this.screen = screen;
    }

    /** All the registers, or those of interest, one a line. */
    String list(boolean all) {
        List<Place> shown = registersToShow(all);
        Set<Place> changed = changed();
        List<String> lines = new ArrayList<>();
        for (Place register : shown) {
            String line = Text.assignment(execution, register);
            lines.add(changed.contains(register) ? screen.paint(Colour.YELLOW, line) : line);
        }
        if (shown.size() < execution.registers().size()) {
            lines.add("The other registers hold 0.");
        }
        return String.join("\n", lines);
    }

    private List<Place> registersToShow(boolean all) {
        List<Register> registers = execution.registers();
        Set<Place> changed = changed();
        List<Place> shown = new ArrayList<>();
        for (int i = 0; i < registers.size(); i++) {
            Place place = Place.register(i);
            if (all
                    || registers.size() <= FEW_REGISTERS
                    || registers.get(i).role() != Register.Role.GENERAL
                    || place.read(execution) != 0
                    || changed.contains(place)) {
                shown.add(place);
            }
        }
        return shown;
    }

    /** The registers that the latest move changed. The program counter always does, so it is no news. */
    Set<Place> changed() {
        return session.changedRegisters().stream()
                .map(Change::place)
                .filter(place -> place.shape(execution).role() != Register.Role.PROGRAM_COUNTER)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The registers side by side. The changed ones have a star as well as colour, for screens without any. */
    String panel() {
        Set<Place> changed = changed();
        List<Place> registers = registersToShow(false).stream()
                .filter(place -> place.shape(execution).role() != Register.Role.PROGRAM_COUNTER)
                .toList();
        Comparator<Place> changedFirst = Comparator.comparing(place -> !changed.contains(place));
        Set<Place> shown =
                registers.stream().sorted(changedFirst).limit(VALUES_AT_A_STOP).collect(Collectors.toSet());
        StringBuilder text = new StringBuilder();
        int column = 0;
        for (Place place : registers.stream().filter(shown::contains).toList()) {
            String cell = brief(place) + (changed.contains(place) ? "*" : "");
            if (column > 0 && column + cell.length() + 2 > SCREEN_COLUMNS) {
                text.append('\n');
                column = 0;
            }
            text.append("  ").append(changed.contains(place) ? screen.paint(Colour.YELLOW, cell) : cell);
            column += cell.length() + 2;
        }
        return text + leftOut(registers.size());
    }

    /** Small numbers read best in decimal, and large ones are mostly addresses or bit patterns. */
    private String brief(Place place) {
        Register register = place.shape(execution);
        long value = place.read(execution);
        return register.name() + "=" + (value >>> Integer.SIZE == 0 ? register.decimal(value) : Numbers.hex(value));
    }

    static String leftOut(int values) {
        return values > VALUES_AT_A_STOP ? " and " + (values - VALUES_AT_A_STOP) + " more" : "";
    }
}
