package lectern.course.check;

import java.util.List;
import lectern.machine.Draft;
import lectern.machine.Trial;
import lectern.machine.Trial.Fact;

/** A program that has run on both sides. */
record Comparison(Draft draft, Trial trial, Outcome outcome, List<Fact> facts) {
    static Comparison run(Draft draft, Trial trial, Candidate candidate) throws InterruptedException {
        Outcome outcome = candidate.run(trial);
        return new Comparison(draft, trial, outcome.abridged(), outcome.against(trial));
    }

    /** The aspects in which the answers disagree. */
    List<String> differences() {
        return facts.stream().filter(fact -> !fact.agrees()).map(Fact::aspect).toList();
    }
}
