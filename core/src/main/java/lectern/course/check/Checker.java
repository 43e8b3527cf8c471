package lectern.course.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import lectern.course.check.Evidence.Result;
import lectern.course.check.Suite.Case;
import lectern.course.check.Verdict.Finding;
import lectern.course.check.Verdict.Row;
import lectern.course.check.Verdict.Standing;
import lectern.machine.Crew;
import lectern.machine.Topic;
import lectern.machine.Trial.Answer;

/**
 * Checks another implementation against Lectern. First the whole suite runs. Then, simplest topic first, each failure
 * that no earlier finding explains is shrunk and blamed on a topic, which makes it a finding.
 */
public final class Checker {
    /** After this many bugs, the rest can wait for the next run. */
    static final int MAX_FINDINGS = 25;

    /** Programs run in batches, so that what is skipped depends on earlier batches and never on timing. */
    private static final int BATCH = 16;

    /** How often a topic's failures may shrink to a known bug before the rest are taken for that bug too. */
    private static final int MAX_REPEATS = 2;

    private static final int KEPT_FAILURES_PER_TOPIC = 50;

    /** Hears how far the check is. Any thread may call it. */
    public interface Progress {
        /** A stage begins, of so many things. */
        void begin(String things, int total);

        void advance();
    }

    private record Ran(Case tested, Comparison comparison) {
        Result result() {
            return new Result(tested.topic().name(), tested.topics(), comparison.differences());
        }
    }

    private final Suite suite;
    private final List<Topic> topics;
    private final Candidate candidate;
    private final Progress progress;
    private final Crew crew;
    private final Evidence evidence;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, List<Ran>> keptFailures = new HashMap<>();
    private final Set<String> failed = new HashSet<>();
    private final Set<String> aspectsOfSituations = new HashSet<>();
    private final Set<String> skipped = new HashSet<>();
    private int programs;
    private int failures;
    private boolean cutShort;

    private Checker(Suite suite, Candidate candidate, Progress progress, Crew crew) {
        this.suite = suite;
        this.topics = suite.exercise().topics();
        this.candidate = candidate;
        this.progress = progress;
        this.crew = crew;
        this.evidence = new Evidence(topics);
    }

    /**
     * Runs the suite on the candidate, so many programs at a time.
     *
     * @throws CannotCheck if the candidate does not work at all
     */
    public static Verdict check(Suite suite, Candidate candidate, int threads, Progress progress) {
        try (Crew crew = new Crew(Math.min(threads, BATCH))) {
            return new Checker(suite, candidate, progress, crew).check();
        }
    }

    private Verdict check() {
        progress.begin("programs", suite.size());
        // The first program runs alone, since it shows how long the others may take.
        List<Ran> opening = new ArrayList<>();
        int next = 0;
        while (opening.isEmpty() && next < suite.size()) {
            opening.addAll(runBatch(next, ++next));
        }
        if (opening.isEmpty()) {
            throw new CannotCheck(
                    candidate.name(),
                    "Lectern cannot write a program for this machine that ends",
                    "the machine needs an instruction that halts");
        }
        Ran first = opening.getFirst();
        if (first.comparison.outcome().end() == Outcome.End.HUNG) {
            failed.add(first.tested.topic().name());
            findings.add(new Finding(first.tested.topic().name(), "", List.of(), first.comparison, true));
            topics.forEach(topic -> skipped.add(topic.name()));
        } else {
            opening.addAll(runBatch(next, next + BATCH));
            refuseIfNothingWorks(opening);
            for (next += BATCH; next < suite.size(); next += BATCH) {
                var _ = runBatch(next, next + BATCH);
            }
            explainFailures();
        }
        List<Row> rows = topics.stream()
                .map(topic -> new Row(topic.name(), standing(topic)))
                .toList();
        return new Verdict(candidate.name(), programs, failures, List.copyOf(findings), rows, cutShort);
    }

    private List<Ran> runBatch(int from, int to) {
        List<Callable<Optional<Ran>>> runs = IntStream.range(from, Math.min(to, suite.size()))
                .<Callable<Optional<Ran>>>mapToObj(index -> () -> run(index))
                .toList();
        List<Ran> batch = crew.all(runs).stream().flatMap(Optional::stream).toList();
        for (Ran ran : batch) {
            Result result = ran.result();
            evidence.add(result, ran.comparison.outcome().wasCostly());
            programs++;
            if (!result.passed()) {
                failures++;
                List<Ran> kept = keptFailures.computeIfAbsent(result.topic(), _ -> new ArrayList<>());
                if (kept.size() < KEPT_FAILURES_PER_TOPIC) {
                    kept.add(ran);
                }
            }
        }
        return batch;
    }

    private Optional<Ran> run(int index) throws InterruptedException {
        Optional<Case> made = suite.get(index);
        Optional<Ran> ran = Optional.empty();
        if (made.isPresent() && made.get().topics().stream().anyMatch(evidence::isKnownToBeCostly)) {
            synchronized (skipped) {
                skipped.add(made.get().topic().name());
            }
        } else if (made.isPresent()) {
            Case tested = made.get();
            ran = Optional.of(new Ran(tested, Comparison.run(tested.draft(), tested.trial(), candidate)));
        }
        progress.advance();
        return ran;
    }

    /** The same complaint about every program, as from an interpreter that lacks its script, is no bug in a form. */
    private void refuseIfNothingWorks(List<Ran> opening) {
        Outcome first = opening.getFirst().comparison.outcome();
        Answer answer = first.answer();
        boolean alwaysTheSame = opening.stream()
                .map(ran -> ran.comparison.outcome())
                .allMatch(outcome -> outcome.end() == Outcome.End.ANSWERED
                        && outcome.answer().status() == answer.status()
                        && outcome.answer().output().equals(answer.output()));
        boolean nothingWorks = opening.stream()
                .filter(ran -> ran.tested.trial().expected().status() != answer.status())
                .filter(ran -> ran.tested.trial().expected().errors().isEmpty())
                .noneMatch(ran -> ran.comparison.differences().isEmpty());
        if (failures > 0 && alwaysTheSame && nothingWorks && answer.status() != 0 && !first.looksKilled()) {
            String said = Excerpt.of(answer.errors().isBlank() ? answer.output() : answer.errors());
            throw new CannotCheck(
                    candidate.name(),
                    "the command fails on even the simplest programs, with exit status " + answer.status(),
                    candidate.doubt()
                            + (said.isEmpty()
                                    ? "it prints nothing; try it by hand on a program from --export"
                                    : "it says:\n" + said));
        }
    }

    private void explainFailures() {
        List<List<Ran>> failing = topics.stream()
                .map(topic -> keptFailures.getOrDefault(topic.name(), List.of()))
                .filter(kept -> !kept.isEmpty())
                .toList();
        progress.begin("failing forms shrunk", failing.size());
        for (List<Ran> ofOneTopic : failing) {
            int repeats = 0;
            for (Ran ran : ofOneTopic) {
                Result result = ran.result();
                Optional<String> aspect = repeats < MAX_REPEATS ? unexplained(result) : Optional.empty();
                if (aspect.isPresent() && findings.size() == MAX_FINDINGS) {
                    failed.add(result.topic());
                    cutShort = true;
                } else if (aspect.isPresent() && !investigate(result, ran.comparison, aspect.get())) {
                    repeats++;
                }
            }
            progress.advance();
        }
    }

    /** An aspect in which the program fails and for which no known bug is to blame. */
    private Optional<String> unexplained(Result result) {
        return result.differences().stream()
                .filter(aspect -> !isExplained(result, aspect))
                .findFirst();
    }

    private boolean isExplained(Result result, String aspect) {
        return failed.contains(result.topic())
                || evidence.blame(result.topics(), result.topic(), aspect, failed)
                        .filter(failed::contains)
                        .isPresent();
    }

    /** Shrinks a failure, and gives whether that showed a new bug. */
    private boolean investigate(Result result, Comparison failure, String aspect) {
        Comparison smallest = new Shrinker(suite.exercise(), candidate, crew, failure, aspect).shrink();
        Set<String> suspects = new HashSet<>(smallest.draft().forms());
        if (suspects.stream()
                .filter(failed::contains)
                .anyMatch(known -> evidence.passesWithout(result.topic(), known, aspect))) {
            return false;
        }
        // A situation belongs to no one line, so shrinking cannot clear it.
        if (!failure.draft().forms().contains(result.topic())) {
            suspects.add(result.topic());
        }
        Optional<String> guilty = evidence.blame(suspects, result.topic(), aspect, failed);
        // No line shows whether a program runs into a situation, so one that is known to fail is the likeliest cause.
        if ((guilty.isEmpty() && aspectsOfSituations.contains(aspect)) || isFoundAlready(smallest)) {
            return false;
        }
        String blamed =
                guilty.or(() -> evidence.leastReliable(suspects, aspect)).orElse(result.topic());
        if (!failed.add(blamed)) {
            return false;
        }
        if (!smallest.draft().forms().contains(blamed)) {
            aspectsOfSituations.add(aspect);
        }
        findings.add(
                withTopicsAlike(blamed, aspect, smallest, smallest.outcome().wasCostly() || failsAgain(smallest)));
        return true;
    }

    /** Whether an earlier finding has the same program but for its numbers, and goes wrong in the same way. */
    private boolean isFoundAlready(Comparison failure) {
        Function<Comparison, Object> outline = each -> List.of(
                each.differences(),
                each.draft().lines().stream()
                        .map(line -> line.text().replaceAll("\\d+", ""))
                        .toList());
        return findings.stream().map(Finding::smallest).map(outline).anyMatch(outline.apply(failure)::equals);
    }

    private boolean failsAgain(Comparison failure) {
        Callable<Comparison> again = () -> Comparison.run(failure.draft(), failure.trial(), candidate);
        return !crew.all(List.of(again)).getFirst().differences().isEmpty();
    }

    /** Where most of the topics that share a trait with the blamed one fail too, they are taken for the same bug. */
    private Finding withTopicsAlike(String blamed, String aspect, Comparison smallest, boolean repeatable) {
        Finding finding = new Finding(blamed, "", List.of(), smallest, repeatable);
        double bestShare = 0.5;
        for (String trait : traitsOf(blamed)) {
            List<String> sharing = topics.stream()
                    .filter(topic -> topic.traits().contains(trait) && !failed.contains(topic.name()))
                    .map(Topic::name)
                    .toList();
            List<String> alike = sharing.stream()
                    .filter(topic -> evidence.madeFor(topic).stream()
                            .anyMatch(result -> result.differences().contains(aspect) && !isExplained(result, aspect)))
                    .toList();
            double share = (1.0 + alike.size()) / (1 + sharing.size());
            if (!alike.isEmpty()
                    && (share > bestShare
                            || (share == 1 && alike.size() > finding.alike().size()))) {
                bestShare = share;
                finding = new Finding(blamed, trait, alike, smallest, repeatable);
            }
        }
        failed.addAll(finding.alike());
        return finding;
    }

    private List<String> traitsOf(String name) {
        return topics.stream()
                .filter(topic -> topic.name().equals(name))
                .flatMap(topic -> topic.traits().stream())
                .toList();
    }

    private Standing standing(Topic topic) {
        List<Result> results = evidence.madeFor(topic.name());
        if (failed.contains(topic.name())) {
            return Standing.FAILED;
        }
        if (skipped.contains(topic.name()) || !results.stream().allMatch(Result::passed)) {
            return Standing.BLOCKED;
        }
        return results.isEmpty() ? Standing.UNTESTED : Standing.PASSED;
    }
}
