package lectern.web;

import lectern.debug.Pause;
import lectern.debug.Session;
import lectern.machine.Arena;
import lectern.machine.Ending;
import lectern.machine.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Why a run stands where it does, in a few words.
 *
 * @param problem the fault or the limit that ended it
 * @param place the line that wrote the value which the user asked about
 */
record Status(
        State state,
        String message,
        @Nullable Problem problem,
        @Nullable Line place) {
    enum State {
        PAUSED,
        /** The move is not finished, and the page may resume it. */
        GOING,
        BREAKPOINT,
        INPUT,
        ENDED,
        FAILED
    }

    private Status(State state, String message) {
        this(state, message, null, null);
    }

    static Status of(Pause pause, Session session, String file) {
        if (session.ending().isPresent()) {
            return ofEnding(session.ending().get(), session, file);
        }
        return switch (pause) {
            case Pause.Interrupted _ -> new Status(State.GOING, "Paused");
            case Pause.NeedsInput _ -> new Status(State.INPUT, "Waiting for input");
            case Pause.AtBreakpoint _, Pause.AtWatchpoint _, Pause.ConditionFailed _ ->
                new Status(State.BREAKPOINT, "At a breakpoint");
            case Pause.Arrived _, Pause.AtStart _, Pause.Ended _ ->
                new Status(State.PAUSED, session.now() == 0 ? "Ready" : "Paused");
        };
    }

    private static Status ofEnding(Stop stop, Session session, String file) {
        Ending ending = Ending.of(stop, session.execution(), session.program(), file);
        if (ending.diagnostic().isPresent()) {
            Problem problem = Problem.of(ending.diagnostic().get());
            String message = ending.outcome() == Ending.Outcome.FAULT ? "Stopped by a fault" : "Stopped at a limit";
            return new Status(State.FAILED, message, problem, null);
        }
        return new Status(
                State.ENDED,
                session.execution()
                        .arena()
                        .filter(arena -> arena.players().size() > 1)
                        .map(Status::result)
                        .orElse("Ended with status " + ending.exitStatus()));
    }

    private static String result(Arena arena) {
        return arena.winner().isPresent()
                ? arena.players().get(arena.winner().getAsInt()).name() + " wins"
                : "A tie";
    }

    /** The same state in other words. A move that was under way is not to be resumed. */
    Status saying(String words, @Nullable Line line) {
        return new Status(state == State.GOING ? State.PAUSED : state, words, problem, line);
    }
}
