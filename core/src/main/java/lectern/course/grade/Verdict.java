package lectern.course.grade;

import java.math.BigDecimal;

/**
 * How one submission did in one case.
 *
 * @param reason why it did not pass, in lines that are safe to print; nothing if it did
 */
public record Verdict(Case of, Kind kind, String reason, long steps) {
    /** Every reason is kept until the reports are written, so each must be small. */
    static final int MAX_REASON = 4000;

    /** Whose fault it is, if anyone's. */
    public enum Kind {
        PASSED,
        FAILED,
        /** Lectern failed, so nothing is known about the submission. */
        INTERNAL_ERROR
    }

    public Verdict {
        reason = reason.length() <= MAX_REASON
                ? reason.stripTrailing()
                : reason.substring(0, reason.offsetByCodePoints(MAX_REASON - 1, 1)) + "\n(the rest is not shown)";
    }

    public boolean passed() {
        return kind == Kind.PASSED;
    }

    public BigDecimal points() {
        return passed() ? of.points() : BigDecimal.ZERO;
    }
}
