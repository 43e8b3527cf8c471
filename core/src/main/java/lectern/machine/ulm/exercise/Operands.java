package lectern.machine.ulm.exercise;

import static lectern.machine.ulm.exercise.Profile.WIDE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SequencedMap;
import lectern.machine.ulm.isa.Field;

/** Chooses the registers and values that an instruction is tested with: edge cases first, and then random ones. */
final class Operands {
    /** The first tests of an instruction have these operands; later ones draw theirs. */
    private static final long[][] PAIRS = {
        {3, 12},
        {7, 7},
        {0, 0},
        {12, 3},
        {1, -1},
        {-1, 1},
        {3, -7},
        {-3, 100},
        {1, Long.MAX_VALUE},
        {1, Long.MIN_VALUE},
        {Long.MIN_VALUE, 1},
        {-1, Long.MAX_VALUE},
        {-1, -1},
        {Long.MIN_VALUE, Long.MIN_VALUE},
        {1L << 32, 1L << 32},
        {0xffff_ffffL, 255},
        {255, 128},
        {Long.MIN_VALUE, 0},
        {127, WIDE},
        {WIDE, -WIDE}
    };

    static final int FIXED = PAIRS.length;

    private static final List<Long> COUNTS = List.of(1L, 4L, 63L, 32L, 0L, 31L, 33L, 64L, 100L);

    /** Displacements and indices. */
    private static final List<Long> SMALL = List.of(0L, 1L, -8L, 8L, 2L, -1L, 120L, -128L, 3L);

    private final Toolbox tools;
    private final Bench bench;
    private final Random random;

    Operands(Toolbox tools, Bench bench, Random random) {
        this.tools = tools;
        this.bench = bench;
        this.random = random;
    }

    /** Picks registers and values. The fields that are inputs take the values of a pair in turn. */
    Use choose(Profile profile, int number) {
        long[] pair = number < FIXED ? PAIRS[number] : new long[] {draw(), draw()};
        boolean isAddress = profile.can(Step::usesMemory);
        boolean plainRegisters = number < FIXED || random.nextBoolean();
        int shared = randomRegister();
        int word = profile.word(field -> !profile.isRegister(field)
                ? field.extract(profile.sample)
                : plainRegisters
                        ? field.extract(profile.sample)
                        : random.nextInt(4) == 0 ? 0 : random.nextBoolean() ? shared : randomRegister());
        List<Integer> inputs = List.copyOf(bench.run(word, Map.of()).inputs.keySet());
        SequencedMap<Integer, Long> registers = new LinkedHashMap<>();
        int taken = 0;
        for (Field field : profile.fields) {
            if (profile.isRegister(field) && !inputs.contains((int) field.extract(word))) {
                continue;
            }
            long value = pair[taken++ % 2];
            if (profile.count.equals(Optional.of(field))) {
                value = COUNTS.get((number + number / COUNTS.size()) % COUNTS.size());
            } else if (profile.count.isPresent()) {
                value = pair[1];
            } else if (profile.prints() || profile.can(Step::halts)) {
                // All other tests rely on these, so their own should rely on little.
                value &= Short.MAX_VALUE;
            } else if (isAddress && !isStored(profile, field)) {
                value = SMALL.get(number % SMALL.size());
            } else if (isAddress) {
                value = number % 2 == 0 ? 0x1234 + number : WIDE;
            }
            if (profile.isRegister(field)) {
                registers.put((int) field.extract(word), value);
            } else if (field.kind() != Field.Kind.JUMP) {
                word = field.insert(word, value == Long.MIN_VALUE ? 1L << (field.width() - 1) : value);
            }
        }
        for (int implied : inputs) {
            registers.putIfAbsent(implied, profile.divides && number % 3 != 2 ? 0 : pair[taken++ % 2]);
        }
        return new Use(profile, word, registers);
    }

    /** Whether the field names the register whose value a store writes, as opposed to a part of the address. */
    private boolean isStored(Profile profile, Field field) {
        return profile.isRegister(field)
                && bench.run(profile.sample, Map.of((int) field.extract(profile.sample), 2 * Bench.USUAL)).address
                        == profile.usual().address;
    }

    private int randomRegister() {
        // The first three have start values, which only their own topic relies on.
        return random.nextInt(Math.min(4, tools.lastRegister), tools.lastRegister + 1);
    }

    long draw() {
        return random.nextInt(3) == 0 ? random.nextLong() : PAIRS[random.nextInt(FIXED)][random.nextInt(2)];
    }
}
