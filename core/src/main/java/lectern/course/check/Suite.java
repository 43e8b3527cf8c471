package lectern.course.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import lectern.machine.Draft;
import lectern.machine.Exercise;
import lectern.machine.Topic;
import lectern.machine.Trial;

/**
 * The programs of one check. The topics take turns, so a short run still touches many, and each program depends only on
 * the seed and its place, so they can be made in any order and on any thread.
 */
public final class Suite {
    /** The most programs that one run may have. */
    public static final int MAX_CASES = 1_000_000;

    private static final int ATTEMPTS_AT_A_FAIR_DRAFT = 20;

    /** A program that tests a topic. */
    record Case(Topic topic, Draft draft, Trial trial) {
        /** All that a failure could be blamed on. */
        Set<String> topics() {
            Set<String> topics = new HashSet<>(draft.forms());
            topics.add(topic.name());
            return topics;
        }
    }

    private record Slot(Topic topic, int round, long seed) {}

    private final Exercise exercise;
    private final List<Slot> slots = new ArrayList<>();

    /** With 0 {@code cases}, each topic gets as many as it asks for. */
    public Suite(Exercise exercise, long seed, int cases) {
        this.exercise = exercise;
        List<Topic> topics = exercise.topics();
        int wanted = cases > 0 ? cases : topics.stream().mapToInt(Topic::cases).sum();
        int turns = topics.stream().mapToInt(Topic::cases).max().orElse(0);
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int turn = 0; turns > 0 && slots.size() < wanted; turn++) {
            for (Topic topic : topics) {
                if (turn % turns < topic.cases() && slots.size() < wanted) {
                    slots.add(new Slot(topic, turn / turns * topic.cases() + turn % turns, seeds.nextLong()));
                }
            }
        }
    }

    public Exercise exercise() {
        return exercise;
    }

    public int size() {
        return slots.size();
    }

    /** Nothing if the topic finds no fair program, as for an opcode that always faults. */
    Optional<Case> get(int index) {
        Slot slot = slots.get(index);
        Random random = new Random(slot.seed);
        for (int i = 0; i < ATTEMPTS_AT_A_FAIR_DRAFT; i++) {
            Draft draft = slot.topic.generator().draft(slot.round, random);
            Optional<Case> fair = caseOf(slot.topic, draft).or(() -> fairPartOf(slot.topic, draft));
            if (fair.isPresent()) {
                return fair;
            }
        }
        return Optional.empty();
    }

    private Optional<Case> caseOf(Topic topic, Draft draft) {
        return exercise.trial(draft).map(trial -> new Case(topic, draft, trial));
    }

    /** One unfair block should not cost all the others. */
    private Optional<Case> fairPartOf(Topic topic, Draft draft) {
        Set<Integer> kept = new HashSet<>(Set.of(Draft.FRAME));
        Optional<Case> best = Optional.empty();
        for (int block : draft.blocks()) {
            kept.add(block);
            Optional<Case> longer = caseOf(
                    topic,
                    new Draft(draft.lines().stream()
                            .filter(line -> kept.contains(line.block()))
                            .toList()));
            if (longer.isEmpty()) {
                kept.remove(block);
            } else {
                best = longer;
            }
        }
        return best.filter(part -> topic.isMixed() || part.draft.forms().contains(topic.name()));
    }
}
