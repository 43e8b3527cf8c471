package lectern.course.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.machine.Topic;

/**
 * Which programs passed and which failed, and what follows for blame. A program needs several instructions to show
 * one, so a failure has several suspects. The guilty one is that whose programs also fail without the others.
 */
final class Evidence {
    /** How many times likelier than a known bug a new one must be, where both would explain a failure. */
    private static final double DOUBT_IN_NEW_BUGS = 3;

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

    /** Which of a failing program's topics is most likely at fault, given those that are {@code known} to be. */
    String blame(Set<String> topics, String aspect, Set<String> known) {
        List<String> present = order.stream()
                .filter(topic -> !topic.isMixed() && topics.contains(topic.name()))
                .map(Topic::name)
                .toList();
        List<String> suspects = present.stream()
                .filter(topic -> known.contains(topic) || failures(madeFor(topic), aspect) > 0)
                .toList();
        if (suspects.isEmpty()) {
            return present.stream()
                    .max(Comparator.comparingDouble(topic -> rate(topic, topic, aspect)))
                    .orElse(order.getFirst().name());
        }
        String guilty = suspects.getFirst();
        for (String rival : suspects.subList(1, suspects.size())) {
            if (weight(rival, known) * rate(rival, guilty, aspect)
                    > weight(guilty, known) * rate(guilty, rival, aspect)) {
                guilty = rival;
            }
        }
        return guilty;
    }

    private static double weight(String topic, Set<String> known) {
        return known.contains(topic) ? DOUBT_IN_NEW_BUGS : 1;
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
