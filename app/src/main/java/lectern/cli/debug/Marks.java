package lectern.cli.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lectern.debug.Breakpoint;
import lectern.debug.Breakpoints;
import lectern.debug.Mistake;
import lectern.debug.Pause;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Register;
import lectern.machine.SourceMap;
import lectern.source.Words;

/** The commands that set and manage breakpoints and watchpoints. Each gives the text to print. */
final class Marks {
    private static final Pattern IF = Pattern.compile("(?:^|\\s)if\\b");

    private final Session session;
    private final Breakpoints breakpoints;
    private final Targets targets;
    private final Listing listing;
    private final Set<Integer> temporary = new HashSet<>();
    private Optional<Integer> latest = Optional.empty();

    Marks(Session session, Targets targets, Listing listing) {
        this.session = session;
        this.breakpoints = session.breakpoints();
        this.targets = targets;
        this.listing = listing;
    }

    /** Remembers what stopped the program, and removes it if it was to do so once. */
    void note(Pause pause) {
        latest = numberOf(pause);
        latest.filter(temporary::remove).ifPresent(breakpoints::delete);
    }

    /** Whether the pause is for what last stopped the program, or for any breakpoint if none did. */
    boolean isLatest(Pause pause) {
        return numberOf(pause).isPresent() && (latest.isEmpty() || latest.equals(numberOf(pause)));
    }

    private static Optional<Integer> numberOf(Pause pause) {
        if (pause instanceof Pause.AtWatchpoint watched) {
            return Optional.of(watched.breakpoint().number());
        }
        return pause instanceof Pause.AtBreakpoint reached
                ? Optional.of(reached.breakpoint().number())
                : Optional.empty();
    }

    String breakAt(String operands, boolean once) throws Mistake {
        List<Long> addresses = targets.code(subject(operands));
        Breakpoint breakpoint = breakpoints.add(new Breakpoint.Arrival(addresses), condition(operands));
        if (once) {
            temporary.add(breakpoint.number());
        }
        String text = describe(breakpoint);
        Optional<SourceMap.Statement> statement = session.program().sourceMap().statementAt(addresses.getFirst());
        if (statement.isPresent() && !statement.get().isInstruction()) {
            return text + "\nThat line is data. To stop when it changes, use `watch`.";
        }
        if (statement.isPresent() && statement.get().address() != addresses.getFirst()) {
            return text + "\nThat address is inside an instruction, so it may never be reached.";
        }
        return text;
    }

    String watch(String operands) throws Mistake {
        Place place = targets.place(subject(operands));
        Register shape = place.shape(session.execution());
        if (shape.role() == Register.Role.PROGRAM_COUNTER) {
            throw new Mistake(shape.name() + " changes with every step", "use `break` to stop at an instruction");
        }
        String name = session.program().valueOf(subject(operands)).isPresent() ? subject(operands) : shape.name();
        return describe(breakpoints.add(new Breakpoint.Watch(place, name), condition(operands)));
    }

    private static String subject(String operands) {
        Matcher matcher = IF.matcher(operands);
        return matcher.find() ? operands.substring(0, matcher.start()).strip() : operands;
    }

    private Optional<Breakpoint.Condition> condition(String operands) throws Mistake {
        Matcher matcher = IF.matcher(operands);
        return matcher.find()
                ? Optional.of(
                        session.condition(operands.substring(matcher.end()).strip()))
                : Optional.empty();
    }

    String setCondition(String operands) throws Mistake {
        String number = Debugger.words(operands).getFirst();
        Breakpoint old = numbered(number);
        String text = operands.substring(number.length()).strip();
        Optional<Breakpoint.Condition> condition =
                text.isEmpty() ? Optional.empty() : Optional.of(session.condition(text));
        return replace(new Breakpoint(old.number(), old.trigger(), condition, old.enabled()));
    }

    String enable(String numbers, boolean enabled) throws Mistake {
        return chosen(numbers).stream()
                .map(old -> replace(new Breakpoint(old.number(), old.trigger(), old.condition(), enabled)))
                .collect(Collectors.joining("\n"));
    }

    private String replace(Breakpoint breakpoint) {
        breakpoints.replace(breakpoint);
        return describe(breakpoint);
    }

    String delete(String numbers) throws Mistake {
        return delete(chosen(numbers));
    }

    String clear(String where) throws Mistake {
        List<Long> addresses = targets.code(where);
        List<Breakpoint> chosen = breakpoints.all().stream()
                .filter(breakpoint -> breakpoint.trigger() instanceof Breakpoint.Arrival arrival
                        && !Collections.disjoint(arrival.addresses(), addresses))
                .toList();
        if (chosen.isEmpty()) {
            throw new Mistake(
                    "there is no breakpoint at " + listing.where(addresses.getFirst()),
                    "`info breakpoints` lists them");
        }
        return delete(chosen);
    }

    private String delete(List<Breakpoint> chosen) {
        chosen.forEach(breakpoint -> breakpoints.delete(breakpoint.number()));
        return chosen.stream()
                .map(breakpoint -> title(breakpoint) + " is deleted.")
                .collect(Collectors.joining("\n"));
    }

    private List<Breakpoint> chosen(String numbers) throws Mistake {
        List<Breakpoint> chosen = new ArrayList<>();
        for (String number : Debugger.words(numbers)) {
            String[] ends = number.split("(?<=.)-(?=.)", 2);
            int first = numbered(ends[0]).number();
            int last = numbered(ends[ends.length - 1]).number();
            breakpoints.all().stream()
                    .filter(one -> one.number() >= Math.min(first, last) && one.number() <= Math.max(first, last))
                    .forEach(chosen::add);
        }
        if (breakpoints.all().isEmpty()) {
            throw new Mistake("there are no breakpoints or watchpoints", "");
        }
        return numbers.isEmpty() ? breakpoints.all() : chosen;
    }

    private Breakpoint numbered(String number) throws Mistake {
        return breakpoints.all().stream()
                .filter(breakpoint -> Integer.toString(breakpoint.number()).equals(number))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        "no breakpoint has the number " + Words.quote(number), "`info breakpoints` lists the numbers"));
    }

    String list() {
        return breakpoints.all().isEmpty()
                ? "There are no breakpoints or watchpoints."
                : breakpoints.all().stream().map(this::describe).collect(Collectors.joining("\n"));
    }

    static String title(Breakpoint breakpoint) {
        return (breakpoint.trigger() instanceof Breakpoint.Watch ? "Watchpoint " : "Breakpoint ") + breakpoint.number();
    }

    private String describe(Breakpoint breakpoint) {
        String subject = switch (breakpoint.trigger()) {
            case Breakpoint.Arrival(List<Long> addresses) ->
                " at " + addresses.stream().map(listing::where).collect(Collectors.joining(" and "));
            case Breakpoint.Watch(Place place, String name) ->
                " on " + name + (place.cells() > 1 ? " (" + place.cells() + " bytes)" : "");
        };
        return Words.printable(title(breakpoint)
                + subject
                + breakpoint
                        .condition()
                        .map(condition -> " if " + condition.text())
                        .orElse("")
                + (temporary.contains(breakpoint.number()) ? " (once)" : "")
                + (breakpoint.enabled() ? "" : " (disabled)"));
    }
}
