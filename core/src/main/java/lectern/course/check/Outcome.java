package lectern.course.check;

import java.util.List;
import java.util.Map;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.source.Sizes;

/** How one run of the other side went, and what it had printed by then. */
record Outcome(End end, Answer answer) {
    /** The aspect in which a crash, a hang and a flood differ from Lectern. */
    static final String ENDING = "ending";

    /**
     * The exit statuses of a process that a bad instruction has killed. SIGABRT is missing because a failed assertion
     * is a way to refuse a program.
     */
    private static final Map<Integer, String> SIGNALS = Map.of(
            132, "SIGILL, illegal instruction",
            135, "SIGBUS, bus error",
            136, "SIGFPE, arithmetic exception",
            139, "SIGSEGV, segmentation fault");

    private static final int KEPT_OUTPUT = 4096;

    enum End {
        ANSWERED,
        /** A process that should have stayed has gone. */
        DIED,
        HUNG,
        FLOODED
    }

    /** Whether another run like this one would take far longer than usual. */
    boolean wasCostly() {
        return end != End.ANSWERED;
    }

    /** This with only the start of the output, which is all that is worth keeping once it has been judged. */
    Outcome abridged() {
        String start = answer.output().substring(0, Math.min(answer.output().length(), KEPT_OUTPUT));
        return new Outcome(end, new Answer(start, answer.errors(), answer.status()));
    }

    boolean looksKilled() {
        return SIGNALS.containsKey(answer.status());
    }

    /** Sets this beside Lectern's answer. */
    List<Fact> against(Trial trial) {
        String trouble = switch (end) {
            case DIED -> "crashes";
            case HUNG -> "hangs (it was ended)";
            case FLOODED -> "prints more than " + Sizes.describe(Child.MAX_OUTPUT_BYTES) + " (it was ended)";
            // A program may halt with any status, so one that Lectern gives too is no crash.
            case ANSWERED ->
                looksKilled() && answer.status() != trial.expected().status()
                        ? "crashes (" + SIGNALS.get(answer.status()) + ")"
                        : "";
        };
        if (trouble.isEmpty()) {
            return trial.judge().compare(answer);
        }
        String ending = trial.expected().errors().isEmpty() ? "ends normally" : "ends with an error";
        return List.of(Fact.exact(ENDING, ending, trouble));
    }
}
