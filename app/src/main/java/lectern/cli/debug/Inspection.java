package lectern.cli.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lectern.debug.Change;
import lectern.debug.Expression;
import lectern.debug.Mistake;
import lectern.debug.Origin;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Arena;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Register;
import lectern.source.Colour;
import lectern.source.Numbers;
import lectern.source.Words;

/** The commands that look at the program without moving it. Each gives the text to print. */
final class Inspection {
    static final List<String> TOPICS = List.of(
            "registers",
            "all-registers",
            "breakpoints",
            "watchpoints",
            "display",
            "frame",
            "line",
            "labels",
            "locals",
            "program");

    /** On a machine with more registers than this, those that hold 0 are shown only on request. */
    private static final int FEW_REGISTERS = 32;

    /** A backtrace shows this many frames at either end, and counts those between. */
    private static final int FRAMES_AT_EACH_END = 50;

    /** What a stop shows unasked must leave room for the source. */
    static final int VALUES_AT_A_STOP = 40;

    private static final int SCREEN_COLUMNS = 80;

    private final Session session;
    private final Execution execution;
    private final Targets targets;
    private final Listing listing;
    private final Screen screen;
    private final Set<String> displayed = new LinkedHashSet<>();

    Inspection(Session session, Targets targets, Listing listing, Screen screen) {
        this.session = session;
        this.execution = session.execution();
        this.targets = targets;
        this.listing = listing;
        this.screen = screen;
    }

    String print(String operands) throws Mistake {
        boolean formatted = operands.length() > 1 && operands.startsWith("/");
        String text = formatted ? operands.substring(2).strip() : operands;
        Expression expression = session.parse(text);
        Register shape = new Register(text, Long.SIZE, true, Register.Role.GENERAL);
        long value = expression.evaluate(execution);
        if (expression instanceof Expression.Stored stored) {
            shape = stored.place(execution).shape(execution);
            value = stored.place(execution).read(execution);
        }
        String answer = Words.printable(text) + " = ";
        if (formatted) {
            return answer + Examiner.number(value, shape.bits(), operands.charAt(1), false);
        }
        Optional<Place> data = session.program().valueOf(text).isPresent() ? targets.dataAt(value) : Optional.empty();
        return answer
                + Text.value(shape, value)
                + data.map(place -> ", which holds " + valueOf(place)).orElse("");
    }

    private String valueOf(Place place) {
        return Text.value(place.shape(execution), place.read(execution));
    }

    String assignment(Place place) {
        return Text.assignment(place.shape(execution), place.read(execution));
    }

    String display(String operands) throws Mistake {
        if (operands.isEmpty()) {
            return displayed.isEmpty() ? "Nothing is being displayed." : String.join("\n", displays());
        }
        String text = print(operands);
        displayed.add(operands);
        return text;
    }

    void undisplay(String operands) throws Mistake {
        if (operands.isEmpty()) {
            displayed.clear();
        } else if (!displayed.remove(operands)) {
            long number = Numbers.parse(operands).orElse(0);
            if (number >= 1 && number <= displayed.size()) {
                displayed.remove(List.copyOf(displayed).get((int) number - 1));
                return;
            }
            throw new Mistake(Words.quote(operands) + " is not being displayed", "`undisplay` alone removes all");
        }
    }

    List<String> displays() {
        List<String> lines = new ArrayList<>();
        for (String operands : displayed) {
            try {
                lines.add(print(operands));
            } catch (Mistake mistake) {
                lines.add(Words.printable(operands + ": " + mistake.message()));
            }
        }
        return lines;
    }

    String who(String what) throws Mistake {
        Place place = targets.narrowPlace(what);
        String name = place.shape(execution).name();
        return switch (session.who(place)) {
            case Origin.Written(long step, List<Long> pcs, Change change) -> {
                Register shape = change.place().shape(execution);
                StringBuilder text = new StringBuilder(name + " was last written at step " + step + ": "
                        + (shape.name().equals(name) ? "" : shape.name() + " ")
                        + Text.value(shape, change.before()) + " -> " + Text.value(shape, change.after()) + "\n");
                pcs.forEach(pc -> text.append("by ")
                        .append(listing.where(pc))
                        .append('\n')
                        .append(listing.quote(pc)));
                yield text.toString();
            }
            case Origin.Edited(long step) -> name + " was last written by your `set`, at step " + step;
            case Origin.Untouched _ ->
                "No step has written " + name + ": it has held " + valueOf(place) + " from the start";
            case Origin.Unknown _ -> "The search was interrupted.";
        };
    }

    String backtrace(long most) {
        List<Frame> frames = execution.frames().stream().limit(most).toList();
        int hidden = Math.max(0, frames.size() - 2 * FRAMES_AT_EACH_END);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < frames.size(); i++) {
            if (i == FRAMES_AT_EACH_END && hidden > 0) {
                text.append("... ").append(Words.count(hidden, "more call")).append(" ...\n");
                i += hidden;
            }
            text.append(describe(i, frames.get(i)));
        }
        return text.toString();
    }

    String frame(long number) throws Mistake {
        List<Frame> frames = execution.frames();
        if (number >= frames.size()) {
            throw new Mistake("there is no frame " + number, "`backtrace` lists them");
        }
        Frame frame = frames.get((int) number);
        return describe(number, frame) + listing.quote(frame.pc());
    }

    private String describe(long number, Frame frame) {
        return Text.left("#" + number, 3) + " " + (frame.function().isEmpty() ? "" : frame.function() + " at ")
                + listing.where(frame.pc())
                + (frame.variables().isEmpty() ? "" : ": " + String.join(", ", variables(frame))) + "\n";
    }

    private List<String> variables(Frame frame) {
        return frame.variables().stream()
                .map(variable -> variable.name() + " = " + valueOf(Place.memory(variable.address(), 1)))
                .toList();
    }

    String locals() {
        List<String> variables = execution.frames().stream()
                .limit(1)
                .flatMap(frame -> variables(frame).stream())
                .toList();
        return variables.isEmpty() ? "There are no stack symbols here." : String.join("\n", variables);
    }

    String labels() {
        Map<String, Long> labels = session.program().sourceMap().labels();
        return labels.isEmpty()
                ? "The program has no labels."
                : labels.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue(Long::compareUnsigned)
                                .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder())))
                        .map(label -> Words.printable(label.getKey()) + " = " + Numbers.hex(label.getValue()))
                        .collect(Collectors.joining("\n"));
    }

    String program() {
        StringBuilder text =
                new StringBuilder("Step " + session.now() + "; the furthest reached is " + session.furthest() + ".\n");
        text.append("The program has read ")
                .append(Words.count(session.transcript().console().inputPosition(), "byte"))
                .append(" and printed ")
                .append(session.transcript().console().outputPosition())
                .append(".\n");
        execution
                .irreversibleBecause()
                .ifPresent(reason ->
                        text.append("It cannot go back: ").append(reason).append(".\n"));
        List<Arena.Player> players = execution.arena().map(Arena::players).orElse(List.of());
        for (int i = 0; i < players.size(); i++) {
            text.append("Player ")
                    .append(i)
                    .append(", ")
                    .append(Words.printable(players.get(i).name()));
            text.append(", has ")
                    .append(Words.count(players.get(i).processes(), "process"))
                    .append(".\n");
        }
        return text.toString();
    }

    /** The named registers; or all, or those of interest, if there are no names. */
    String registers(List<String> names, boolean all) throws Mistake {
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            lines.add(print(name));
        }
        if (names.isEmpty()) {
            List<Place> shown = registersToShow(all);
            Set<Place> changed = changed();
            shown.forEach(register -> lines.add(
                    changed.contains(register)
                            ? screen.paint(Colour.YELLOW, assignment(register))
                            : assignment(register)));
            if (shown.size() < execution.registers().size()) {
                lines.add("The other registers hold 0.");
            }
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
    String registerPanel() {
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
