package lectern.course.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import lectern.machine.Crew;
import lectern.machine.Draft;
import lectern.machine.Draft.Line;
import lectern.machine.Exercise;
import lectern.machine.Trial;

/**
 * Makes a failing program small by delta debugging: it drops runs of blocks, then of lines, then any two lines, and
 * keeps each smaller program that is still fair and still differs in the same aspect. Several are tried at once, but
 * the first in order wins and only those up to it count, so the result does not depend on the number of processors.
 */
final class Shrinker {
    /** What one shrinking may spend, where a usual run costs 1. */
    private static final int BUDGET = 600;

    private static final int COST_OF_A_HANG = 30;

    /** The number of pairs grows with the square of the lines. */
    private static final int MAX_LINES_FOR_PAIRS = 16;

    private final Exercise exercise;
    private final Candidate candidate;
    private final Crew crew;
    private final String aspect;
    private final Set<Draft> tried = new HashSet<>();
    private Comparison best;
    private int spent;

    Shrinker(Exercise exercise, Candidate candidate, Crew crew, Comparison failure, String aspect) {
        this.exercise = exercise;
        this.candidate = candidate;
        this.crew = crew;
        this.best = failure;
        this.aspect = aspect;
    }

    Comparison shrink() {
        dropRuns(true);
        Draft before;
        do {
            before = best.draft();
            dropRuns(false);
        } while (!before.equals(best.draft()) || dropPair());
        return best;
    }

    /** Drops runs of half the parts, then of a quarter, down to single ones. It works from the end. */
    private void dropRuns(boolean ofBlocks) {
        for (int length = half(parts(ofBlocks).size()); length > 0; length = length > 4 ? half(length) : length - 1) {
            int stride = length > 4 || ofBlocks ? length : 1;
            int end = Integer.MAX_VALUE;
            while (end > 0) {
                List<Set<Integer>> parts = parts(ofBlocks);
                end = Math.min(end, parts.size());
                List<Draft> drafts = new ArrayList<>();
                for (int to = end; to > 0; to -= stride) {
                    drafts.add(without(parts.subList(Math.max(0, to - length), to)));
                }
                int winner = adoptFirstFailing(drafts);
                end = winner < 0 ? 0 : end - winner * stride - length;
            }
        }
    }

    private static int half(int count) {
        return (count + 1) / 2;
    }

    private boolean dropPair() {
        List<Set<Integer>> lines = parts(false);
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < lines.size() && lines.size() <= MAX_LINES_FOR_PAIRS; i++) {
            for (int j = i + 2; j < lines.size(); j++) {
                drafts.add(without(List.of(lines.get(i), lines.get(j))));
            }
        }
        return adoptFirstFailing(drafts) >= 0;
    }

    /** What may be dropped, each part as the indices of its lines. */
    private List<Set<Integer>> parts(boolean blocks) {
        List<Line> lines = best.draft().lines();
        if (!blocks) {
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).pinned())
                    .mapToObj(i -> Set.of(i))
                    .toList();
        }
        return best.draft().blocks().stream()
                .map(block -> Set.copyOf(IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).block() == block)
                        .boxed()
                        .toList()))
                .toList();
    }

    private Draft without(List<Set<Integer>> parts) {
        Set<Integer> dropped = new HashSet<>();
        parts.forEach(dropped::addAll);
        List<Line> lines = best.draft().lines();
        return new Draft(IntStream.range(0, lines.size())
                .filter(i -> !dropped.contains(i))
                .mapToObj(lines::get)
                .toList());
    }

    /** Gives the index of the draft that is the best from now on, or -1. */
    private int adoptFirstFailing(List<Draft> drafts) {
        int next = 0;
        while (next < drafts.size() && spent < BUDGET) {
            List<Integer> indices = new ArrayList<>();
            List<Callable<Comparison>> runs = new ArrayList<>();
            for (; next < drafts.size() && runs.size() < crew.size(); next++) {
                Draft draft = drafts.get(next);
                Optional<Trial> trial = tried.contains(draft) ? Optional.empty() : exercise.trial(draft);
                if (trial.isPresent()) {
                    indices.add(next);
                    runs.add(() -> Comparison.run(draft, trial.get(), candidate));
                }
            }
            List<Comparison> results = crew.all(runs);
            for (int i = 0; i < results.size() && spent < BUDGET; i++) {
                Comparison result = results.get(i);
                if (tried.add(result.draft())) {
                    spent += result.outcome().wasCostly() ? COST_OF_A_HANG : 1;
                }
                if (result.differences().contains(aspect)) {
                    best = result;
                    return indices.get(i);
                }
            }
        }
        return -1;
    }
}
