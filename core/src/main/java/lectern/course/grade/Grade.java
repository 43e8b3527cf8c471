package lectern.course.grade;

import java.math.BigDecimal;
import java.util.List;

/** A submission's verdicts, in the order of the cases. */
public record Grade(String file, List<Verdict> verdicts) {
    public BigDecimal points() {
        return verdicts.stream().map(Verdict::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public long count(Verdict.Kind kind) {
        return verdicts.stream().filter(verdict -> verdict.kind() == kind).count();
    }

    public boolean passedAll() {
        return verdicts.stream().allMatch(Verdict::passed);
    }
}
