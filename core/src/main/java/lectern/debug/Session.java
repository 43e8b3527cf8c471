package lectern.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Register;
import lectern.machine.Stop;

/**
 * A program under the debugger, for the terminal and the browser alike. It answers with values, which a face puts into
 * words. One thread uses it, but any may call {@link #interrupt}.
 *
 * {@snippet :
 * Transcript transcript = new Transcript(out, Console.Display.PLAIN);
 * Execution execution = program.start(transcript.console(), Settings.DEFAULT.trackingCalls());
 * Session session = new Session(program, execution, transcript, Long.MAX_VALUE);
 * }
 */
public final class Session {
    /** A move of this many steps at most is observed step by step, which tells what memory it wrote. */
    private static final int OBSERVED_STEPS = 64;

    private static final Pause ARRIVED = new Pause.Arrived();
    private static final Pause INTERRUPTED = new Pause.Interrupted();

    /** A move, which can be taken up again where it paused. */
    private interface Move {
        Pause go();
    }

    private final Program program;
    private final Execution execution;
    private final Transcript transcript;
    private final long maxSteps;
    private final Timeline timeline;
    private final Symbols symbols;
    private final Breakpoints breakpoints = new Breakpoints();
    private final Reversal reversal;
    private final boolean hasVariables;

    private volatile boolean interrupted;
    private Move move = () -> ARRIVED;
    private long[] registersBefore;
    private final Set<Place> stores = new LinkedHashSet<>();

    /** The execution must have been started on the transcript's console, and have taken no step. */
    public Session(Program program, Execution execution, Transcript transcript, long maxSteps) {
        this.program = program;
        this.execution = execution;
        this.transcript = transcript;
        this.maxSteps = maxSteps;
        this.timeline = new Timeline(execution, transcript, Checkpoints.MAX_BYTES);
        this.reversal = new Reversal(timeline, execution, breakpoints, () -> interrupted);
        this.symbols = new Symbols(program.sourceMap());
        this.registersBefore = registerValues();
        // A machine that names its own functions keeps frames of its own, and those may hold stack symbols.
        this.hasVariables =
                execution.frames().stream().anyMatch(frame -> !frame.function().isEmpty());
    }

    public Program program() {
        return program;
    }

    /** The machine at the present step, to be read only: running it or writing to it would falsify the past. */
    public Execution execution() {
        return execution;
    }

    public Transcript transcript() {
        return transcript;
    }

    public Symbols symbols() {
        return symbols;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    /** The number of steps that lead to the present state. */
    public long now() {
        return timeline.now();
    }

    /** The latest step that has been reached, and not discarded by an edit. */
    public long furthest() {
        return timeline.furthest();
    }

    /** Why the program cannot go on from the present step, if it cannot. */
    public Optional<Stop> ending() {
        return timeline.ending().or(() -> now() >= maxSteps ? Optional.of(new Stop.OutOfSteps()) : Optional.empty());
    }

    /** Whether the program has ended with no next instruction, as it has not when that instruction faults. */
    public boolean isOver() {
        return timeline.ending().isPresent() && !timeline.isStuck();
    }

    /** Stops the move or search under way within a few milliseconds. Each new one starts uninterrupted. */
    public void interrupt() {
        interrupted = true;
    }

    /** Takes some steps, unless a breakpoint comes first. */
    public Pause step(long count) {
        long target = now() + Math.min(count, Long.MAX_VALUE - now());
        return start(() -> forwards(target, 0, List.of()));
    }

    /** Like {@link #step}, but a call with all that it does counts as one. */
    public Pause next(long count) {
        return start(new Move() {
            private long left = count;
            private int depth = execution.depth();

            @Override
            public Pause go() {
                Pause pause = ARRIVED;
                while (left > 0 && pause instanceof Pause.Arrived) {
                    long before = now();
                    pause = execution.depth() > depth
                            ? forwards(Long.MAX_VALUE, depth + 1, List.of())
                            : forwards(before + 1, 0, List.of());
                    if (now() > before && execution.depth() <= depth) {
                        depth = execution.depth();
                        left--;
                    }
                }
                return pause;
            }
        });
    }

    /** Runs until the innermost call has returned. */
    public Pause finish() throws Mistake {
        requireCall("`continue` runs to the end");
        int depth = execution.depth();
        return start(() -> forwards(Long.MAX_VALUE, depth, List.of()));
    }

    private void requireCall(String help) throws Mistake {
        if (execution.depth() <= 1) {
            throw new Mistake("no call is under way, so there is none to finish", help);
        }
    }

    /** Runs to a breakpoint or to the end: {@code continue}. */
    public Pause proceed() {
        return runTo(List.of());
    }

    /** Like {@link #proceed}, but goes on after the first {@code times} pauses that are {@code passed}. */
    public Pause proceedPast(Predicate<Pause> passed, long times) {
        return start(new Move() {
            private long left = times;

            @Override
            public Pause go() {
                Pause pause = forwards(Long.MAX_VALUE, 0, List.of());
                for (; left > 0 && passed.test(pause); left--) {
                    pause = forwards(Long.MAX_VALUE, 0, List.of());
                }
                return pause;
            }
        });
    }

    /** Like {@link #proceed}, but also stops before an instruction at one of these addresses. */
    public Pause runTo(List<Long> addresses) {
        return start(() -> forwards(Long.MAX_VALUE, 0, addresses));
    }

    /** Goes on with a move that paused for input or was interrupted. */
    public Pause resume() {
        interrupted = false;
        Pause pause = move.go();
        transcript.console().flush();
        return pause;
    }

    /** Goes to a step of the past or of the future, without regard to breakpoints. */
    public Pause goTo(long step) throws Mistake {
        if (step < now()) {
            requireReversible();
        }
        return start(() -> {
            Stop stop = timeline.seek(Math.clamp(step, 0, maxSteps), () -> interrupted);
            if (ending().isPresent()) {
                return new Pause.Ended(ending().get());
            }
            if (now() < step) {
                return stop instanceof Stop.NeedsInput ? new Pause.NeedsInput() : INTERRUPTED;
            }
            return step < 0 ? new Pause.AtStart() : ARRIVED;
        });
    }

    /** Undoes some steps, without regard to breakpoints. */
    public Pause back(long count) throws Mistake {
        requireReversible();
        return goTo(now() - count);
    }

    /** Goes back to the latest breakpoint, or to just before the latest change of a watched value. */
    public Pause reverseContinue() throws Mistake {
        requireReversible();
        return start(reversal::toBreakpoint);
    }

    /** Like {@link #back}, but a call with all that it did counts as one, unless it has a breakpoint inside. */
    public Pause reverseNext(long count) throws Mistake {
        requireReversible();
        return start(() -> reversal.overCalls(count));
    }

    /** Goes back to the instruction that made the innermost call, unless a breakpoint comes first. */
    public Pause reverseFinish() throws Mistake {
        requireReversible();
        requireCall("`goto 0` goes to the start");
        return start(reversal::toCall);
    }

    /** The breakpoint at the next instruction, if there is one and its condition holds. */
    public Optional<Pause> breakpointHere() {
        return breakpoints.arm(execution).arrived();
    }

    private Pause start(Move newMove) {
        registersBefore = registerValues();
        stores.clear();
        move = newMove;
        return resume();
    }

    private Pause forwards(long target, int belowDepth, List<Long> goals) {
        Breakpoints.Armed armed = breakpoints.arm(execution);
        boolean observed = target - now() <= OBSERVED_STEPS;
        if (!observed) {
            timeline.setTraps(armed.traps(goals, belowDepth));
        }
        while (ending().isEmpty()) {
            if (now() >= target) {
                return ARRIVED;
            }
            if (interrupted) {
                return INTERRUPTED;
            }
            Stop stop = observed ? observeStep() : timeline.advance(Math.min(target, maxSteps));
            if (stop instanceof Stop.NeedsInput) {
                return new Pause.NeedsInput();
            }
            if (ending().isEmpty()) {
                Optional<Pause> pause = observed || timeline.mayHaveWritten(stop) ? armed.changed() : Optional.empty();
                pause = pause.or(armed::arrived);
                if (pause.isPresent()) {
                    return pause.get();
                }
                if (execution.depth() < belowDepth
                        || (!goals.isEmpty() && !Collections.disjoint(goals, execution.pcs()))) {
                    return ARRIVED;
                }
            }
        }
        return new Pause.Ended(ending().get());
    }

    private Stop observeStep() {
        Accesses writes = new Accesses(execution);
        Stop stop = timeline.step(writes);
        for (Place place : writes.places()) {
            if (place.first() instanceof Location.InMemory && stores.size() < OBSERVED_STEPS) {
                stores.add(place);
            }
        }
        return stop;
    }

    /** Finds what last wrote any cell of a place, even with the value that it had. The session stays where it is. */
    public Origin who(Place place) throws Mistake {
        requireReversible();
        interrupted = false;
        long origin = now();
        boolean stuck = timeline.isStuck();
        Origin found = new Provenance(timeline, execution, place, () -> interrupted).find();
        timeline.seek(origin);
        if (stuck) {
            timeline.advance(origin + 1);
        }
        return found;
    }

    /** Sets a value. The steps after the present one are discarded, and what they printed may be printed again. */
    public void set(Place place, long value) throws Mistake {
        Register shape = place.shape(execution);
        if (isOver()) {
            throw new Mistake("the program has ended", "go back a step or more, then set the value");
        }
        if (!shape.holds(value)) {
            throw new Mistake(value + " does not fit in the " + shape.bits() + " bits of " + shape.name(), "");
        }
        if (!timeline.edit(place, value)) {
            throw new Mistake(
                    shape.name() + " cannot be set to " + value,
                    shape.role() == Register.Role.READ_ONLY ? "it is read-only" : "");
        }
    }

    private void requireReversible() throws Mistake {
        Optional<String> reason = execution.irreversibleBecause();
        if (reason.isPresent()) {
            throw new Mistake("cannot go back: " + reason.get(), "");
        }
    }

    /** Reads an expression that is to be evaluated at the present step. */
    public Expression parse(String text) throws Mistake {
        return new ExpressionParser(text, execution, program, true).parse();
    }

    /** The names that an expression can use at the present step. */
    public List<String> names() {
        return ExpressionParser.names(execution, program);
    }

    /** Reads a condition, which may name the stack symbols of functions that are not running yet. */
    public Breakpoint.Condition condition(String text) throws Mistake {
        return new Breakpoint.Condition(text, new ExpressionParser(text, execution, program, !hasVariables).parse());
    }

    /** The registers whose values are not what they were before the latest move. */
    public List<Change> changedRegisters() {
        long[] values = registerValues();
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < Math.min(values.length, registersBefore.length); i++) {
            if (values[i] != registersBefore[i]) {
                changes.add(new Change(Place.register(i), registersBefore[i], values[i]));
            }
        }
        return changes;
    }

    /** The memory that the latest move wrote, as far as it took single steps forwards; a long run is not observed. */
    public List<Place> writtenMemory() {
        return List.copyOf(stores);
    }

    private long[] registerValues() {
        long[] values = new long[execution.registers().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = execution.read(new Location.InRegister(i));
        }
        return values;
    }
}
