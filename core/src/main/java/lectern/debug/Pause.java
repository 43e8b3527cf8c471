package lectern.debug;

import lectern.machine.Stop;

/** Why a session has stopped moving. */
public sealed interface Pause {
    /** It went as far as it was asked to. */
    record Arrived() implements Pause {}

    /** The next instruction, at {@code pc}, has a breakpoint. */
    record AtBreakpoint(Breakpoint breakpoint, long pc) implements Pause {}

    /** The last step changed a watched value; or, if the session was going backwards, the next step will. */
    record AtWatchpoint(Breakpoint breakpoint, Change change) implements Pause {}

    /** A breakpoint was reached whose condition cannot be evaluated. */
    record ConditionFailed(Breakpoint breakpoint, String reason) implements Pause {}

    /** It was going backwards, and met step 0 first. */
    record AtStart() implements Pause {}

    /** See {@link Session#interrupt}. */
    record Interrupted() implements Pause {}

    /** The next step reads input. Give the {@link Transcript} some, or end it, and {@link Session#resume}. */
    record NeedsInput() implements Pause {}

    /** The program cannot go on. At the session's limit on steps, the stop is {@link Stop.OutOfSteps}. */
    record Ended(Stop stop) implements Pause {}
}
