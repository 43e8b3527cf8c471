package lectern.cli.command;

import java.util.function.LongFunction;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Stop;

/** Runs a program to its end, letting its output out now and then, so that a slow printer is seen to print. */
public final class Runner {
    private static final long NANOS_BETWEEN_FLUSHES = 20_000_000;

    private Runner() {}

    public static Stop run(Execution execution, Console console, long maxSteps) {
        Stop stop = run(execution, execution::run, console::flush, maxSteps);
        if (execution.closingLine(stop).isPresent()) {
            console.endLine();
        }
        return stop;
    }

    /** Runs in slices that {@code steps} takes, as {@link Execution#run} would. */
    public static Stop run(Execution execution, LongFunction<Stop> steps, Runnable flush, long maxSteps) {
        long slice = 1 << 16;
        while (true) {
            long started = System.nanoTime();
            Stop stop = steps.apply(Math.min(slice, maxSteps - execution.steps()));
            flush.run();
            if (!(stop instanceof Stop.OutOfSteps) || execution.steps() == maxSteps) {
                return stop;
            }
            slice = System.nanoTime() - started < NANOS_BETWEEN_FLUSHES ? slice * 2 : Math.max(1, slice / 2);
        }
    }
}
