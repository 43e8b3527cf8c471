package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SequencedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lectern.machine.Stop;
import lectern.machine.ulm.exercise.Pattern.Role;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Isa;

/**
 * The instructions of an ISA with which a program can set up a test and show its result. They are found by trying every
 * opcode, and any of them may be missing. A poor choice can only hide a bug and never invent one, since the expected
 * output comes from running the whole program.
 */
final class Toolbox {
    private static final int USUAL_SCRATCH = 30;

    /** An instruction that moves a register's next byte down, by a shift of 8 or a division by 256. */
    private record Lowerer(Pattern pattern, long amount) {}

    final List<Profile> profiles;
    final Constants constants;

    /** The instructions that other tests rely on, the most needed first. */
    final List<Profile> essentials;

    /** The highest register that every register field can name. */
    final int lastRegister;

    /** Prints a register or an immediate; on a machine that cannot print, halts with it. */
    private final List<Pattern> displays;

    /** Whether showing something ends the program. */
    final boolean showsOnce;

    private final List<Lowerer> lowerers = new ArrayList<>();
    private final Map<Long, Profile> byOpcode = new HashMap<>();
    private final Map<List<Integer>, List<List<Integer>>> shows = new ConcurrentHashMap<>();
    private final Field opcodeField;
    private final int scratch;
    private final int helper;

    Toolbox(Isa isa, Bench bench) {
        opcodeField = isa.opcodeField();
        profiles = isa.instructions().stream()
                .map(each -> new Profile(each, bench))
                .toList();
        profiles.forEach(profile -> byOpcode.put(profile.instruction.opcode(), profile));
        lastRegister = (int) profiles.stream()
                .flatMap(profile -> profile.registerFields.stream())
                .mapToLong(Field::max)
                .reduce(Step.REGISTERS - 1, Math::min);
        scratch = Math.clamp(lastRegister - 2L, 1, USUAL_SCRATCH);
        helper = Math.max(1, scratch - 1);
        SequencedSet<Integer> registers = new TreeSet<>(List.of(Math.clamp(helper - 1L, 1, 4)));
        for (Profile profile : profiles) {
            if (profile.registerFields.isEmpty()) {
                registers.addAll(profile.usual().inputs.keySet());
            }
        }
        List<Pattern> pure = patterns(Profile::isPure);
        constants = new Constants(pure, List.copyOf(registers), bench);
        showsOnce = profiles.stream().noneMatch(Profile::prints);
        displays =
                patterns(profile -> showsOnce ? profile.alwaysHalts() : profile.prints() && !profile.can(Step::halts));
        for (long amount : new long[] {Byte.SIZE, 1 << Byte.SIZE}) {
            pure.stream()
                    .map(pattern -> new Lowerer(pattern, amount))
                    .filter(lowerer -> registers.stream()
                            .anyMatch(from -> lowered(lowerer, from, 1, bench).isPresent()))
                    .forEach(lowerers::add);
        }
        lowerers.sort(Comparator.comparingLong((Lowerer lowerer) -> lowerer.amount)
                .thenComparing(lowerer -> lowerer.pattern.has(Role.HELPER))
                .thenComparing(lowerer -> !lowerer.pattern.has(Role.TARGET)));
        essentials = findEssentials();
    }

    private List<Pattern> patterns(Predicate<Profile> test) {
        return those(test).stream()
                .flatMap(profile -> Pattern.of(profile).stream())
                .toList();
    }

    List<Profile> those(Predicate<Profile> test) {
        return profiles.stream().filter(test).toList();
    }

    Optional<Profile> profileOf(int word) {
        return Optional.ofNullable(byOpcode.get(opcodeField.extract(word)));
    }

    private List<Profile> findEssentials() {
        return Stream.of(
                        those(Profile::alwaysHalts),
                        displays.stream().map(Pattern::profile).toList(),
                        constants.profiles().stream()
                                .filter(setter -> setter.usual().flagsWritten == 0)
                                .toList(),
                        lowerers.stream()
                                .map(lowerer -> lowerer.pattern.profile())
                                .limit(1)
                                .toList(),
                        those(profile -> profile.decidingFlags() != 0),
                        constants.profiles(),
                        flagSetters())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** An instruction that ends the program. */
    Optional<Integer> halt() {
        return those(Profile::alwaysHalts).stream()
                .min(Comparator.comparingInt(profile -> profile.registerFields.size()))
                .map(profile -> profile.word(_ -> 0));
    }

    /** One instruction that shows that it ran, by this letter if it can. */
    Optional<Integer> mark(char letter) {
        return Stream.concat(displays.stream().filter(pattern -> pattern.has(Role.VALUE)), displays.stream())
                .flatMapToInt(pattern ->
                        pattern.word(showsOnce ? scratch : 0, 0, pattern.has(Role.VALUE) ? letter : 0).stream())
                .boxed()
                .findFirst();
    }

    /** Those that set the most flags from the most registers, as a comparison does. */
    List<Profile> flagSetters() {
        Comparator<Profile> power = Comparator.comparingInt(
                        (Profile profile) -> Integer.bitCount(profile.usual().flagsWritten))
                .thenComparingInt(profile -> profile.usual().inputs.size());
        List<Profile> setters = those(profile -> profile.isPure() && profile.usual().flagsWritten != 0);
        return setters.stream()
                .filter(profile -> setters.stream().allMatch(other -> power.compare(profile, other) >= 0))
                .toList();
    }

    /** Conditional jumps that between them depend on all the flags that any does. {@code choice} varies them. */
    List<Profile> flagReaders(int choice) {
        List<Profile> jumps = new ArrayList<>(those(
                profile -> profile.decidingFlags() != 0 && profile.distance().isPresent()));
        jumps.sort(Comparator.comparingInt(profile -> Integer.bitCount(profile.decidingFlags())));
        List<Profile> chosen = new ArrayList<>();
        int seen = 0;
        for (Profile jump : jumps) {
            if ((jump.decidingFlags() & ~seen) != 0) {
                seen |= jump.decidingFlags();
                List<Profile> alike = jumps.stream()
                        .filter(other -> other.decidingFlags() == jump.decidingFlags())
                        .toList();
                chosen.add(alike.get(choice % alike.size()));
            }
        }
        return chosen;
    }

    /**
     * For each byte of a register that can be shown, from the lowest, the instructions that show it. Where only one
     * thing can be shown, each list stands alone; otherwise it may rely on those before it.
     */
    List<List<Integer>> show(int register, int bytes, Bench bench) {
        return shows.computeIfAbsent(List.of(register, bytes), _ -> findShow(register, bytes, bench));
    }

    private List<List<Integer>> findShow(int register, int bytes, Bench bench) {
        List<List<Integer>> shown = new ArrayList<>();
        display(register, bench).ifPresent(word -> shown.add(List.of(word)));
        for (Lowerer lowerer : lowerers) {
            boolean inOneStep = lowerer.amount == Byte.SIZE && lowerer.pattern.has(Role.TARGET);
            List<Integer> earlier = new ArrayList<>();
            for (int k = 1, from = register; k < bytes && shown.size() == k; k++) {
                Optional<Lowered> lowered = lowered(lowerer, from, inOneStep ? k : 1, bench);
                Optional<Integer> display = lowered.flatMap(found -> display(found.register, bench));
                if (display.isPresent()) {
                    earlier = showsOnce && !inOneStep ? earlier : new ArrayList<>();
                    earlier.addAll(lowered.orElseThrow().words);
                    shown.add(Stream.concat(earlier.stream(), display.stream()).toList());
                    from = inOneStep ? register : lowered.orElseThrow().register;
                }
            }
            if (shown.size() > 1 || bytes == 1) {
                break;
            }
        }
        return shown;
    }

    private Optional<Integer> display(int register, Bench bench) {
        for (Pattern pattern : displays) {
            OptionalInt word = pattern.word(register, 0, 0);
            if (word.isPresent()
                    && !seen(word.getAsInt(), register, 'A', bench)
                            .equals(seen(word.getAsInt(), register, 'B', bench))) {
                return Optional.of(word.getAsInt());
            }
        }
        return Optional.empty();
    }

    private static String seen(int word, int register, long value, Bench bench) {
        Step step = bench.run(word, Map.of(register, value));
        return step.faults() ? "" : step.printed + (step.stop instanceof Stop.Halted(int status) ? status : "");
    }

    private record Lowered(List<Integer> words, int register) {}

    /** Moves a register down by so many bytes, if the lowerer can do that. */
    private Optional<Lowered> lowered(Lowerer lowerer, int from, int bytes, Bench bench) {
        long amount = lowerer.amount * bytes;
        boolean usesHelper = lowerer.pattern.has(Role.HELPER);
        OptionalInt word = lowerer.pattern.word(from, scratch, usesHelper ? helper : amount);
        if (word.isEmpty() || from == helper) {
            return Optional.empty();
        }
        // The next register is the upper half of a long division's dividend.
        Map<Integer, Long> registers = new HashMap<>(Map.of(Math.min(from + 1, Step.REGISTERS - 1), 0L));
        registers.put(scratch, 0L);
        registers.put(helper, amount);
        registers.put(from, Profile.WIDE);
        Step step = bench.run(word.getAsInt(), registers);
        Optional<Integer> result = step.outputs.keySet().stream()
                .filter(register -> step.gives(register, Profile.WIDE >> (Byte.SIZE * bytes)))
                .findFirst();
        if (result.isEmpty() || !usesHelper) {
            return result.map(register -> new Lowered(List.of(word.getAsInt()), register));
        }
        return constants
                .inOne(helper, amount, bench)
                .map(recipe -> new Lowered(recipe.then(word.getAsInt(), 0).words(), result.get()));
    }
}
