package lectern.web;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lectern.debug.Breakpoint;
import lectern.debug.Mistake;
import lectern.debug.Origin;
import lectern.debug.Pause;
import lectern.debug.Place;
import lectern.debug.Session;

/**
 * One page's run. It has no thread of its own: a request that runs the program comes back after a {@link Slice}, and
 * the page asks again for as long as it wants more.
 */
final class Bench {
    /** This is what a pause waits for, and sets how often the page is drawn during a run. */
    private static final Duration SLICE = Duration.ofMillis(40);

    private static final int APPROACH_STEPS = 32;

    private final Session session;
    private final String file;
    private final Cells cells;
    private final RegisterPane registers;
    private final MemoryPane memory;
    private final ConsolePane console;
    private final ArenaPane arena;

    private List<Line> breakpoints = List.of();
    private boolean isRunning;
    private Status status;

    /** {@code file} is blamed for a fault that has no source line. */
    Bench(Session session, String file, RegisterNames names) {
        this.session = session;
        this.file = file;
        this.cells = new Cells(session);
        this.registers = new RegisterPane(session.execution(), cells, names);
        this.memory = new MemoryPane(session, cells);
        this.console = new ConsolePane(session);
        this.arena = new ArenaPane(session);
        this.status = Status.of(new Pause.Arrived(), session, file);
    }

    /** Any thread may call this, while another acts. */
    void interrupt() {
        session.interrupt();
    }

    synchronized View act(Order order, List<Line> wantedBreakpoints, MemoryPane.Window window) {
        setBreakpoints(wantedBreakpoints);
        try {
            status = carryOut(order);
        } catch (Mistake mistake) {
            String help = mistake.help().isEmpty() ? "" : "; " + mistake.help();
            throw new Refusal(Refusal.BAD_REQUEST, mistake.message() + help);
        }
        return view(window);
    }

    synchronized View view(MemoryPane.Window window) {
        return new View(
                session.now(),
                session.furthest(),
                status,
                View.nextInstructions(session),
                registers.draw(),
                memory.draw(window),
                View.stack(session, cells),
                arena.draw(),
                console.draw(),
                session.transcript().inputHasEnded());
    }

    private void setBreakpoints(List<Line> wanted) {
        if (!wanted.equals(breakpoints)) {
            breakpoints = wanted;
            session.breakpoints().all().forEach(old -> session.breakpoints().delete(old.number()));
            for (Line line : wanted) {
                List<Long> addresses = session.symbols().addressesOf(line.file(), line.line());
                session.breakpoints().add(new Breakpoint.Arrival(addresses), Optional.empty());
            }
        }
    }

    /** A move of the user's, which gives the reason for which it stopped. */
    private interface Move {
        Pause make() throws Mistake;
    }

    private Status carryOut(Order order) throws Mistake {
        return switch (order.action()) {
            case LOOK -> status;
            case RUN -> run(order, true);
            // At a chosen speed, each request shows what it changed. At full speed, the whole run is one move.
            case RESUME -> isRunning ? run(order, order.steps() != null) : ended(sliced(session::resume));
            case STEP -> move(() -> session.step(1));
            case OVER -> move(() -> sliced(() -> session.next(1)));
            case OUT -> move(() -> sliced(session::finish));
            case BACK -> move(() -> session.back(1));
            case RUN_BACK -> move(this::runBack);
            case GO_TO -> move(() -> goTo(order.stepsOr(0)));
            case WHO -> goToWriter(cells.placeOf(order.location()));
            case SET -> move(() -> set(cells.placeOf(order.location()), order.text()));
            case INPUT -> {
                console.type(order.text());
                yield status;
            }
            case END_INPUT -> {
                session.transcript().endInput();
                yield status;
            }
        };
    }

    private Status move(Move move) throws Mistake {
        isRunning = false;
        cells.remember();
        return ended(move.make());
    }

    private Status ended(Pause pause) {
        memory.follow(session.writtenMemory());
        arena.note();
        return Status.of(pause, session, file);
    }

    private Pause sliced(Move move) throws Mistake {
        try (var _ = new Slice(session, SLICE)) {
            return move.make();
        }
    }

    private Status run(Order order, boolean isNewMove) throws Mistake {
        isRunning = true;
        if (isNewMove) {
            cells.remember();
        }
        long target = session.now() + order.stepsOr(Build.MAX_STEPS);
        Pause pause;
        try (Slice slice = new Slice(session, SLICE)) {
            do {
                pause = session.step(Math.min(target, arena.nextSample()) - session.now());
                arena.note();
            } while (pause instanceof Pause.Arrived && session.now() < target && !slice.isOver());
        }
        if (pause instanceof Pause.AtBreakpoint) {
            approach(session.now());
        }
        return ended(pause instanceof Pause.Arrived ? new Pause.Interrupted() : pause);
    }

    /** An interrupted search would start again from the beginning, so the page is not told to resume it. */
    private Pause runBack() throws Mistake {
        Pause pause = session.reverseContinue();
        return pause instanceof Pause.Interrupted ? new Pause.Arrived() : pause;
    }

    /** Any step of the past is quick to reach, and is reached at once, so that the next order starts from it. */
    private Pause goTo(long step) throws Mistake {
        Pause pause = step <= session.furthest() ? new Pause.Arrived() : sliced(() -> session.goTo(step));
        return pause instanceof Pause.Arrived ? approach(step) : pause;
    }

    /**
     * Goes to a step of the past, taking the last few steps one by one, since only that tells what memory they write.
     */
    private Pause approach(long step) throws Mistake {
        Pause pause = session.goTo(Math.max(0, step - APPROACH_STEPS));
        while (session.now() < step && session.ending().isEmpty() && !(pause instanceof Pause.NeedsInput)) {
            pause = session.step(step - session.now());
            memory.follow(session.writtenMemory());
        }
        return pause;
    }

    private Pause set(Place place, String expression) throws Mistake {
        session.set(place, session.parse(expression).evaluate(session.execution()));
        arena.forgetFuture();
        console.forgetFuture();
        return new Pause.Arrived();
    }

    private Status goToWriter(Place place) throws Mistake {
        String name = place.shape(session.execution()).name();
        return switch (session.who(place)) {
            case Origin.Written written -> {
                // The last step is taken by itself, so that all that it changed stands out.
                session.goTo(written.step() - 1);
                view(memory.window());
                Status arrived = move(() -> session.step(1));
                Line line = written.pcs().size() == 1 ? Line.at(written.pcs().getFirst(), session.program()) : null;
                yield arrived.saying((line == null ? "This step" : "Line " + line.line()) + " wrote " + name, line);
            }
            case Origin.Edited(long step) -> move(() -> session.goTo(step)).saying("You set " + name + " here", null);
            case Origin.Untouched _ -> status.saying("No step has written " + name, null);
            case Origin.Unknown _ -> status.saying("The search was stopped", null);
        };
    }
}
