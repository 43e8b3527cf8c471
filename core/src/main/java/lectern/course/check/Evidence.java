package lectern.course.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lectern.machine.Topic;

/**
 * Which programs passed and which failed, and what follows for blame. A program needs several instructions to show
 * one, so a failure has several suspects. The guilty one is that whose programs also fail without the others.
 */
final class Evidence {
    /** How many times likelier than a known bug a new one must be, where both would explain a failure. */
    private static final double DOUBT_IN_NEW_BUGS = 4;

    /** The topic that a program was made for has a head start on those that it only uses. */
    private static final double WEIGHT_OF_SUBJECT = 1.5;

    /** A topic's overall rate of failure weighs as much as this many programs that lack its rival. */
    private static final double WEIGHT_OF_OVERALL_RATE = 2;

    /**
     * What is kept of one program.
     *
     * @param topic the topic that it was made for
     * @param topics that and the forms of all its instructions
     * @param differences the aspects in which it failed
     */
    record Result(String topic, Set<String> topics, List<String> differences) {
        boolean passed() {
            return differences.isEmpty();
        }
    }

    private final List<Topic> order;
    private final Map<String, List<Result>> madeFor = new HashMap<>();
    private final Map<String, List<Result>> using = new HashMap<>();
    private final Map<String, Integer> costly = new HashMap<>();
    private final Map<List<String>, Double> rates = new HashMap<>();

    Evidence(List<Topic> order) {
        this.order = order;
    }

    void add(Result result, boolean wasCostly) {
        madeFor.computeIfAbsent(result.topic, _ -> new ArrayList<>()).add(result);
        for (String topic : result.topics) {
            using.computeIfAbsent(topic, _ -> new ArrayList<>()).add(result);
            costly.merge(topic, wasCostly ? 1 : 0, Integer::sum);
        }
        rates.clear();
    }

    List<Result> madeFor(String topic) {
        return madeFor.getOrDefault(topic, List.of());
    }

    private List<Result> using(String topic) {
        return using.getOrDefault(topic, List.of());
    }

    /** Whether most programs with this topic hang, flood or kill their host, so that more would only waste time. */
    boolean isKnownToBeCostly(String topic) {
        int count = costly.getOrDefault(topic, 0);
        return count >= 2 && 2 * count > using(topic).size();
    }

    /**
     * Which of a failing program's topics is most likely at fault, given those that are {@code known} to be. Only
     * those whose own programs fail without a known bug, and without the subject or its like, come into question.
     *
     * @param subject the topic that the program was made for
     */
    Optional<String> blame(Set<String> topics, String subject, String aspect, Set<String> known) {
        ToDoubleFunction<String> weight =
                topic -> known.contains(topic) ? DOUBT_IN_NEW_BUGS : topic.equals(subject) ? WEIGHT_OF_SUBJECT : 1;
        Set<String> excuses = new HashSet<>(known);
        if (topics.contains(subject)) {
            excuses.addAll(familyOf(subject));
        }
        return inOrder(topics)
                .filter(topic -> known.contains(topic)
                        || failsByItself(topic, aspect, topic.equals(subject) ? Set.of() : excuses))
                .reduce((guilty, rival) -> weight.applyAsDouble(rival) * rate(rival, guilty, aspect)
                                > weight.applyAsDouble(guilty) * rate(guilty, rival, aspect)
                        ? rival
                        : guilty);
    }

    /** The topic, and those with its first trait, which tend to share its code. */
    private List<String> familyOf(String name) {
        List<String> first = order.stream()
                .filter(topic -> topic.name().equals(name))
                .flatMap(topic -> topic.traits().stream().limit(1))
                .toList();
        return order.stream()
                .filter(topic -> topic.name().equals(name) || !Collections.disjoint(topic.traits(), first))
                .map(Topic::name)
                .toList();
    }

    private boolean failsByItself(String topic, String aspect, Set<String> excuses) {
        return madeFor(topic).stream()
                .anyMatch(
                        result -> result.differences.contains(aspect) && Collections.disjoint(result.topics, excuses));
    }

    /** Whether some of a topic's own programs do without the other topic, and all of those are right in this aspect. */
    boolean passesWithout(String topic, String other, String aspect) {
        List<Result> without = madeFor(topic).stream()
                .filter(result -> !result.topics.contains(other))
                .toList();
        return !without.isEmpty() && failures(without, aspect) == 0;
    }

    /** The topic whose programs fail most often, for a failure that {@link #blame} cannot place. */
    Optional<String> leastReliable(Set<String> topics, String aspect) {
        return inOrder(topics).max(Comparator.comparingDouble(topic -> rate(topic, topic, aspect)));
    }

    private Stream<String> inOrder(Set<String> topics) {
        return order.stream().filter(topic -> !topic.isMixed()).map(Topic::name).filter(topics::contains);
    }

    /** How often programs with the topic fail, above all those without its rival. */
    private double rate(String topic, String rival, String aspect) {
        return rates.computeIfAbsent(List.of(topic, rival, aspect), _ -> {
            List<Result> all = using(topic);
            List<Result> alone = all.stream()
                    .filter(result -> !result.topics.contains(rival))
                    .toList();
            double overall = (double) failures(all, aspect) / Math.max(1, all.size());
            return (failures(alone, aspect) + WEIGHT_OF_OVERALL_RATE * overall)
                    / (alone.size() + WEIGHT_OF_OVERALL_RATE);
        });
    }

    private static long failures(List<Result> results, String aspect) {
        return results.stream()
                .filter(result -> result.differences.contains(aspect))
                .count();
    }
}
