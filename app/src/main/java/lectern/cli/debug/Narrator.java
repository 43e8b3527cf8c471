package lectern.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lectern.cli.command.Launch;
import lectern.cli.command.Report;
import lectern.debug.Breakpoint;
import lectern.debug.Change;
import lectern.debug.Pause;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Arena;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.source.Colour;
import lectern.source.Words;

/** Tells after every move why the program stopped, where it is, and what has changed. */
final class Narrator {
    /** The lines of source on either side of the next instruction that a person is shown. */
    private static final int CONTEXT = 3;

    /** Of a crowd of players, only the first few have their next instructions shown. */
    private static final int PLAYERS_SHOWN = 4;

    private final Session session;
    private final Execution execution;
    private final Launch launch;
    private final Report report;
    private final Screen screen;
    private final Listing listing;
    private final Inspection inspection;
    private final RegisterView registers;

    /** The closing line is the program's output, and so is printed once for each future. */
    private boolean closed;

    Narrator(Session session, Launch launch, Report report, Screen screen, Listing listing, Inspection inspection) {
        this.session = session;
        this.execution = session.execution();
        this.launch = launch;
        this.report = report;
        this.screen = screen;
        this.listing = listing;
        this.inspection = inspection;
        this.registers = new RegisterView(session, screen);
    }

    void futureDiscarded() {
        closed = false;
    }

    void tell(Pause pause) {
        switch (pause) {
            case Pause.Arrived _ -> {}
            case Pause.AtBreakpoint(Breakpoint breakpoint, long _) ->
                screen.say(Marks.title(breakpoint) + " is reached.");
            case Pause.AtWatchpoint(Breakpoint breakpoint, Change change) -> screen.say(watched(breakpoint, change));
            case Pause.ConditionFailed(Breakpoint breakpoint, String reason) ->
                screen.say(
                        Marks.title(breakpoint) + " is reached, and its condition fails: " + Words.printable(reason));
            case Pause.AtStart _ -> screen.say("This is the start of the program.");
            case Pause.Interrupted _ -> screen.say((screen.isLive() ? "\n" : "") + "Interrupted.");
            case Pause.NeedsInput _ -> screen.say("The program waits for input.");
            case Pause.Ended(Stop stop) -> tellEnding(stop);
        }
        listing.startOver();
        if (!session.isOver()) {
            showPosition();
        }
        showValues();
    }

    private String watched(Breakpoint breakpoint, Change change) {
        Register shape = change.place().shape(execution);
        String name = breakpoint.trigger() instanceof Breakpoint.Watch watch ? watch.name() : shape.name();
        boolean ahead = change.place().read(execution) == change.before();
        return Marks.title(breakpoint) + ": " + Words.printable(name) + (ahead ? " is about to change" : " changed")
                + " from " + Text.value(shape, change.before()) + " to " + Text.value(shape, change.after());
    }

    private void tellEnding(Stop stop) {
        if (!closed) {
            execution.closingLine(stop).ifPresent(screen::say);
            closed = true;
        }
        String steps = Words.count(session.now(), session.program().tieAfter().isPresent() ? "turn" : "step");
        if (stop instanceof Stop.Halted(int status)) {
            screen.say("The program ended with status " + status + " after " + steps + ".");
        } else if (stop instanceof Stop.OutOfSteps) {
            screen.say("The limit of " + steps + " is reached.");
        } else {
            screen.startLine();
            Ending.of(stop, execution, launch.program(), launch.file())
                    .diagnostic()
                    .ifPresent(report::add);
            screen.say("The program cannot go on after " + steps + ". `back`, `who` and `set` still work.");
        }
    }

    private void showPosition() {
        List<Long> pcs = execution.pcs();
        List<String> players = livingPlayers();
        for (int i = 0; i < Math.min(pcs.size(), PLAYERS_SHOWN); i++) {
            long pc = pcs.get(i);
            String whose = i < players.size() ? players.get(i) : "";
            screen.say(screen.paint(Colour.BOLD, "Step " + session.now() + ": " + listing.where(pc) + whose));
            screen.say(listing.around(pc, screen.isLive() ? CONTEXT / pcs.size() : 0));
        }
        if (pcs.size() > PLAYERS_SHOWN) {
            screen.say("... and " + Words.count(pcs.size() - PLAYERS_SHOWN, "more player"));
        }
    }

    /** In the order of {@link Execution#pcs}. A warrior that runs alone needs no name. */
    private List<String> livingPlayers() {
        List<Arena.Player> players = execution.arena().map(Arena::players).orElse(List.of());
        return IntStream.range(0, players.size())
                .filter(i -> players.size() > 1 && players.get(i).processes() > 0)
                .mapToObj(i ->
                        " (player " + i + ", " + Words.printable(players.get(i).name()) + ")")
                .toList();
    }

    private void showValues() {
        List<Place> changes = new ArrayList<>(screen.isLive() ? Set.of() : registers.changed());
        changes.addAll(session.writtenMemory());
        if (screen.isLive()) {
            screen.say(registers.panel());
        }
        if (!changes.isEmpty()) {
            String text = changes.stream()
                            .limit(RegisterView.VALUES_AT_A_STOP)
                            .map(place -> Text.assignment(execution, place))
                            .collect(Collectors.joining(", "))
                    + RegisterView.leftOut(changes.size());
            screen.say(screen.isLive() ? "  " + screen.paint(Colour.YELLOW, text) : "Changed: " + text);
        }
        inspection.displays().forEach(screen::say);
    }
}
