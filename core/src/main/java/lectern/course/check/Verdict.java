package lectern.course.check;

import java.util.List;

/** What a check has found out about one tool. */
public final class Verdict {
    /**
     * One bug.
     *
     * @param blamed the topic that is most likely at fault
     * @param trait what it shares with the topics that fail {@code alike}, if there are any
     * @param repeatable whether the program failed again when it was run a second time
     */
    record Finding(String blamed, String trait, List<String> alike, Comparison smallest, boolean repeatable) {
        boolean covers(String topic) {
            return blamed.equals(topic) || alike.contains(topic);
        }
    }

    enum Standing {
        PASSED,
        FAILED,
        /** Some of the topic's programs run into another topic's bug. */
        BLOCKED,
        UNTESTED
    }

    record Row(String topic, Standing standing) {}

    final String candidate;
    final int programs;
    final int failures;
    final List<Finding> findings;
    final List<Row> rows;

    /** Whether there were more kinds of failure than one check looks into. */
    final boolean cutShort;

    Verdict(String candidate, int programs, int failures, List<Finding> findings, List<Row> rows, boolean cutShort) {
        this.candidate = candidate;
        this.programs = programs;
        this.failures = failures;
        this.findings = findings;
        this.rows = rows;
        this.cutShort = cutShort;
    }

    public boolean passed() {
        return failures == 0;
    }
}
