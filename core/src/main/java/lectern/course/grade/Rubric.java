package lectern.course.grade;

import java.math.BigDecimal;
import java.util.List;
import lectern.machine.Machine;

/** What a teacher asks of every submission. */
public record Rubric(Machine machine, List<Case> cases) {
    public BigDecimal maxPoints() {
        return cases.stream().map(Case::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
