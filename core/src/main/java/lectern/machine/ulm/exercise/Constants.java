package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import lectern.machine.ulm.exercise.Pattern.Role;

/** Finds the instructions that put a value into a register, with whatever the ISA has for that. */
final class Constants {
    /** A value of all ones or a single one, shifted by one of these, gives most edge values in two instructions. */
    private static final List<Long> AMOUNTS = List.of(63L, 1L, 32L, 31L, 33L);

    /** Good as a shift count, a factor and an addend alike. */
    private static final long GROWTH = 23;

    /** The instructions, and the value that they leave. */
    record Recipe(List<Integer> words, long value) {
        Recipe then(int word, long result) {
            List<Integer> longer = new ArrayList<>(words);
            longer.add(word);
            return new Recipe(longer, result);
        }
    }

    /** One way to make a value, for any register: a small number, and at most one change to it. */
    private record Change(long seed, Pattern pattern, long amount) {}

    private final List<Pattern> setters = new ArrayList<>();
    private final List<Pattern> changers = new ArrayList<>();
    private final Map<Long, List<Change>> changes = new HashMap<>();

    /** By register and value, for the values that come up again and again. */
    private final Map<List<Long>, Optional<Recipe>> known = new ConcurrentHashMap<>();

    /** {@code registers} has one of each kind: any that a field can name, and those that instructions imply. */
    Constants(List<Pattern> pure, List<Integer> registers, Bench bench) {
        for (Pattern pattern : pure) {
            for (int register : registers) {
                OptionalInt word = pattern.word(register, register, 3);
                if (word.isEmpty() || pattern.has(Role.HELPER) || pattern.has(Role.TARGET)) {
                    continue;
                }
                Step step = bench.run(word.getAsInt(), Map.of());
                if (step.outputs.size() == 1 && step.outputs.containsKey(register)) {
                    if (step.inputs.isEmpty()
                            && Math.abs(step.outputs.firstEntry().getValue()) == 3) {
                        setters.add(pattern);
                    } else if (step.inputs.size() == 1 && step.inputs.containsKey(register)) {
                        changers.add(pattern);
                    }
                }
            }
        }
        // One that leaves the flags alone can stand between a comparison and its jump.
        setters.sort(Comparator.comparing(pattern -> pattern.profile().usual().flagsWritten != 0));
        for (int register : registers) {
            for (long seed : new long[] {1, -1, 0}) {
                for (Pattern changer : changers) {
                    for (long amount : AMOUNTS) {
                        apply(changer, register, seed, amount, bench)
                                .ifPresent(result -> changes.computeIfAbsent(result, _ -> new ArrayList<>())
                                        .add(new Change(seed, changer, amount)));
                    }
                }
            }
        }
    }

    List<Profile> profiles() {
        return setters.stream().map(Pattern::profile).toList();
    }

    private static OptionalLong apply(Pattern pattern, int register, long old, long amount, Bench bench) {
        OptionalInt word = pattern.word(register, register, amount);
        if (word.isEmpty()) {
            return OptionalLong.empty();
        }
        Step step = bench.run(word.getAsInt(), Map.of(register, old));
        Long result = step.outputs.get(register);
        return result == null || pattern.profile().isHostDependent(word.getAsInt(), step)
                ? OptionalLong.empty()
                : OptionalLong.of(result);
    }

    /** The one instruction that gives exactly this value, if there is one. */
    Optional<Recipe> inOne(int register, long value, Bench bench) {
        for (Pattern setter : setters) {
            for (long immediate : new long[] {value, -value}) {
                if (apply(setter, register, ~value, immediate, bench).equals(OptionalLong.of(value))) {
                    return Optional.of(new Recipe(
                            List.of(setter.word(register, register, immediate).orElseThrow()), value));
                }
            }
        }
        return Optional.empty();
    }

    /** This value, or else one like it. Nothing if the register cannot be set at all. */
    Optional<Recipe> near(int register, long value, Bench bench) {
        return value == (short) value || changes.containsKey(value)
                ? known.computeIfAbsent(List.of((long) register, value), _ -> search(register, value, bench))
                : search(register, value, bench);
    }

    private Optional<Recipe> search(int register, long value, Bench bench) {
        return inOne(register, value, bench)
                .or(() -> inTwo(register, value, bench))
                .or(() -> inPieces(register, value, bench))
                .or(() -> grown(register, value, bench));
    }

    private Optional<Recipe> inTwo(int register, long value, Bench bench) {
        for (Change change : changes.getOrDefault(value, List.of())) {
            Optional<Recipe> seed = inOne(register, change.seed, bench);
            if (seed.isPresent()
                    && apply(change.pattern, register, change.seed, change.amount, bench)
                            .equals(OptionalLong.of(value))) {
                return Optional.of(seed.get()
                        .then(
                                change.pattern
                                        .word(register, register, change.amount)
                                        .orElseThrow(),
                                value));
            }
        }
        return Optional.empty();
    }

    /** With an instruction that shifts a register and appends its immediate, as {@code shldwq} does. */
    private Optional<Recipe> inPieces(int register, long value, Bench bench) {
        for (Pattern changer : changers) {
            long shifted = apply(changer, register, 1, 5, bench).orElse(0) - 5;
            int bits = Long.numberOfTrailingZeros(shifted);
            long piece = value & (shifted - 1);
            OptionalInt word = changer.word(register, register, piece);
            if (Long.bitCount(shifted) == 1 && bits >= Byte.SIZE && word.isPresent() && value >>> bits != value) {
                return inOne(register, value >>> bits, bench)
                        .or(() -> inPieces(register, value >>> bits, bench))
                        .map(upper -> upper.then(word.getAsInt(), value));
            }
        }
        return Optional.empty();
    }

    /** A small number, made as rich as three more instructions can make it. */
    private Optional<Recipe> grown(int register, long value, Bench bench) {
        Optional<Recipe> best = Optional.empty();
        for (int bits = Short.SIZE; bits > 0 && best.isEmpty(); bits--) {
            best = inOne(register, (value ^ (value >>> 47)) & ((1L << bits) - 1), bench);
        }
        for (int i = 0; i < 3 && best.isPresent(); i++) {
            Recipe before = best.get();
            for (Pattern changer : changers) {
                long amount = GROWTH;
                long result =
                        apply(changer, register, before.value, amount, bench).orElse(0);
                if (richness(result) > richness(best.get().value)) {
                    best = Optional.of(
                            before.then(changer.word(register, register, amount).orElseThrow(), result));
                }
            }
        }
        return best;
    }

    /** How long and how irregular a value's bits are. */
    private static int richness(long value) {
        long changes = value ^ (value >> 1);
        return Long.SIZE - Long.numberOfLeadingZeros(changes) + 2 * Long.bitCount(changes);
    }
}
