package lectern.machine;

import java.util.List;
import java.util.Random;

/**
 * Something that an {@link Exercise} tests and that a bug can be blamed on: an instruction form, or a situation such as
 * recursion.
 *
 * @param traits what it shares with other topics, its mnemonic first; where most that share one fail, that is one bug
 * @param cases how many programs it gets in a run of the default length
 */
public record Topic(String name, List<String> traits, int cases, Generator generator) {
    private static final String MIXED = "mixed programs";

    /** Writes the programs of a topic. */
    public interface Generator {
        /** Rounds count from 0, and the early ones should be the plainest. An unfair draft is asked for again. */
        Draft draft(int round, Random random);
    }

    public static Topic situation(String name, int cases, Generator generator) {
        return new Topic(name, List.of(), cases, generator);
    }

    /** Programs that mix all instruction forms. A bug that they show is blamed on one of those. */
    public static Topic mixed(int cases, Generator generator) {
        return situation(MIXED, cases, generator);
    }

    public boolean isMixed() {
        return name.equals(MIXED);
    }

    /** One of the choices, for generators. */
    public static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
