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
import lectern.machine.Register;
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

    private final Session session;
    private final Execution execution;
    private final Targets targets;
    private final Listing listing;
    private final Set<String> displayed = new LinkedHashSet<>();

    Inspection(Session session, Targets targets, Listing listing) {
        this.session = session;
        this.execution = session.execution();
        this.targets = targets;
        this.listing = listing;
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
                + data.map(place -> ", which holds " + Text.value(execution, place))
                        .orElse("");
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
                "No step has written " + name + ": it has held " + Text.value(execution, place) + " from the start";
            case Origin.Unknown _ -> "The search was interrupted.";
        };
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

    String printEach(List<String> names) throws Mistake {
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            lines.add(print(name));
        }
        return String.join("\n", lines);
    }
}
