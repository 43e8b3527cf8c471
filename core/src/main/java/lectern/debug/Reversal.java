package lectern.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lectern.machine.Execution;
import lectern.machine.Stop;
import lectern.machine.Traps;

/** The moves that run backwards and heed breakpoints on the way. The run must be reversible. */
final class Reversal {
    private final Timeline timeline;
    private final Execution execution;
    private final Breakpoints breakpoints;
    private final BooleanSupplier interrupted;

    Reversal(Timeline timeline, Execution execution, Breakpoints breakpoints, BooleanSupplier interrupted) {
        this.timeline = timeline;
        this.execution = execution;
        this.breakpoints = breakpoints;
        this.interrupted = interrupted;
    }

    Pause toBreakpoint() {
        return backwards(List.of(), 0);
    }

    /** Undoes that many steps, where a whole call counts as one. */
    Pause overCalls(long count) {
        Pause pause = new Pause.Arrived();
        for (long left = count; left > 0 && pause instanceof Pause.Arrived; left--) {
            if (interrupted.getAsBoolean() || timeline.now() == 0) {
                return interrupted.getAsBoolean() ? new Pause.Interrupted() : new Pause.AtStart();
            }
            int depth = execution.depth();
            timeline.seek(timeline.now() - 1);
            while (execution.depth() > depth && pause instanceof Pause.Arrived) {
                pause = toCall();
            }
        }
        return pause;
    }

    Pause toCall() {
        return backwards(List.of(execution.frames().get(1).pc()), execution.depth());
    }

    /** Also stops at a goal that is reached with fewer frames than {@code belowDepth}. */
    private Pause backwards(List<Long> goals, int belowDepth) {
        long origin = timeline.now();
        Breakpoints.Armed armed = breakpoints.arm(execution);
        Supplier<Optional<Pause>> arrival = () -> armed.arrived()
                .or(() -> execution.depth() < belowDepth && goals.contains(execution.pc())
                        ? Optional.of(new Pause.Arrived())
                        : Optional.empty());
        BackwardSearch.Probe<BackwardSearch.Hit<Pause>> probe = new BackwardSearch.Probe<>() {
            @Override
            public void leapt() {
                armed.rememberValues();
            }

            @Override
            public Optional<BackwardSearch.Hit<Pause>> examine(Stop stop) {
                Optional<Pause> changed =
                        timeline.mayHaveWritten(stop) || stop.isFinal() ? armed.changed() : Optional.empty();
                Optional<Pause> arrived = timeline.now() < origin ? arrival.get() : Optional.empty();
                return arrived.map(pause -> new BackwardSearch.Hit<>(timeline.now(), pause))
                        .or(() -> changed.map(pause -> new BackwardSearch.Hit<>(timeline.now() - 1, pause)));
            }
        };
        Traps traps = armed.traps(goals, 0);
        Optional<BackwardSearch.Hit<Pause>> landing = traps.isEmpty()
                ? Optional.empty()
                : new BackwardSearch<>(timeline, traps, probe, interrupted)
                        .find()
                        .map(BackwardSearch.Hit::what);
        if (interrupted.getAsBoolean()) {
            timeline.seek(origin);
            return new Pause.Interrupted();
        }
        timeline.seek(landing.map(BackwardSearch.Hit::step).orElse(0L));
        return landing.map(BackwardSearch.Hit::what)
                .or(() -> origin > 0 ? arrival.get() : Optional.empty())
                .orElseGet(Pause.AtStart::new);
    }
}
