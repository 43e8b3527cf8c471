package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.isa.Notation;
import lectern.source.Numbers;

/** What kind of instruction an opcode is, as far as experiments tell. */
final class Profile {
    /** A value whose bytes all differ. */
    static final long WIDE = 0x0123_4567_89ab_cdefL;

    final Instruction instruction;

    /** The fields that a notation can fill. */
    final List<Field> fields;

    final List<Field> registerFields = new ArrayList<>();

    /** The word with plain operands: other registers in all register fields. */
    final int sample;

    /** Runs of the sample with all flags, and with registers that are 0. */
    private final List<Step> steps = new ArrayList<>();

    /** The field that gives the count, if this is a shift. */
    final Optional<Field> count;

    /** Whether it faults for an operand of 0. */
    final boolean divides;

    private final int decidingFlags;
    private final String name;

    Profile(Instruction instruction, Bench bench) {
        this.instruction = instruction;
        int mask = instruction.notations().stream()
                .map(Notation::operandMask)
                .max(Comparator.comparingInt(Integer::bitCount))
                .orElse(-1);
        fields = instruction.format().operands().stream()
                .filter(field -> (field.mask() & mask) != 0)
                .toList();
        fields.stream().filter(field -> namesRegister(field, bench)).forEach(registerFields::add);
        sample = word(field -> isRegister(field) ? plainRegister(field) : field.holds(Bench.USUAL) ? Bench.USUAL : 0);
        for (int flags = 0; flags < 1 << Step.FLAGS; flags++) {
            steps.add(bench.run(sample, Map.of(), flags));
        }
        decidingFlags = findDecidingFlags();
        name = instruction.notations().isEmpty()
                ? "opcode " + Numbers.hex(instruction.opcode())
                : instruction.notations().getFirst().text();
        Map<Integer, Long> zeros = new HashMap<>();
        usual().inputs.keySet().forEach(register -> zeros.put(register, 0L));
        steps.add(bench.run(sample, zeros));
        divides = !usual().faults()
                && bench.run(word(field -> isRegister(field) ? field.extract(sample) : 0), zeros)
                        .faults();
        count = fields.stream().filter(field -> isCount(field, bench)).findFirst();
    }

    /** The word with these values, each cut to its field. */
    int word(ToLongFunction<Field> values) {
        int word = instruction.format().opcode().insert(0, instruction.opcode());
        for (Field field : fields) {
            word = field.insert(word, values.applyAsLong(field));
        }
        return word;
    }

    /** Registers are four apart where there is room, since some instructions also use the next two. */
    private long plainRegister(Field field) {
        int place = registerFields.indexOf(field) + 1;
        return field.holds(4L * registerFields.size()) ? 4L * place : Math.min(place, field.max());
    }

    /** A field names a register if the registers in use follow it. */
    private boolean namesRegister(Field field, Bench bench) {
        int first = (int) Math.min(field.max(), 7);
        for (long others : new long[] {Bench.USUAL, 2, 0}) {
            Predicate<Integer> follows = number -> {
                Step step = bench.run(word(each -> each.equals(field) ? number : others), Map.of());
                return step.inputs.containsKey(number) || step.outputs.containsKey(number);
            };
            if (field.kind() != Field.Kind.JUMP && follows.test(first) && (first < 3 || follows.test(first - 2))) {
                return true;
            }
        }
        return false;
    }

    /** A count is an operand that matters only modulo 64. */
    private boolean isCount(Field field, Bench bench) {
        List<Object> results = new ArrayList<>();
        for (long value : new long[] {3, 3 + 64, 4, 3 + 32}) {
            Map<Integer, Long> registers = new HashMap<>();
            usual().inputs.keySet().forEach(register -> registers.put(register, WIDE));
            if (isRegister(field)) {
                registers.put((int) field.extract(sample), value);
            }
            results.add(bench.run(isRegister(field) ? sample : field.insert(sample, value), registers).outputs);
        }
        return results.get(0).equals(results.get(1))
                && !results.get(0).equals(results.get(2))
                && !results.get(0).equals(results.get(3));
    }

    boolean isRegister(Field field) {
        return registerFields.contains(field);
    }

    Step usual() {
        return steps.getFirst();
    }

    boolean can(Predicate<Step> test) {
        for (Step step : steps) {
            if (test.test(step)) {
                return true;
            }
        }
        return false;
    }

    boolean alwaysHalts() {
        return steps.stream().allMatch(Step::halts);
    }

    boolean prints() {
        return can(step -> !step.printed.isEmpty());
    }

    /** Whether it does no more than compute registers and flags from registers. */
    boolean isPure() {
        return !can(step -> step.halts() || step.jumps() || step.usesMemory() || step.readInput || step.flagsRead != 0)
                && !prints();
    }

    /** The flags that decide whether it jumps. */
    int decidingFlags() {
        return decidingFlags;
    }

    private int findDecidingFlags() {
        int deciding = 0;
        for (int flags = 0; flags < 1 << Step.FLAGS; flags++) {
            for (int bit = 1; bit < 1 << Step.FLAGS; bit <<= 1) {
                deciding |= steps.get(flags).jumps() == steps.get(flags ^ bit).jumps() ? 0 : bit;
            }
        }
        return deciding;
    }

    /** The field of a relative jump that holds its distance. */
    Optional<Field> distance() {
        return fields.stream()
                .filter(field -> field.kind() == Field.Kind.JUMP)
                .filter(field -> can(step -> step.next == step.pc + field.extract(sample)))
                .findFirst();
    }

    /** Its first notation, or its opcode. */
    String name() {
        return name;
    }

    List<String> traits() {
        String mnemonic = name().split(" ")[0];
        String operands = name().substring(mnemonic.length());
        String kind = can(step -> step.bytesStored > 0) ? "stores" : can(Step::usesMemory) ? "loads" : mnemonic;
        return List.of(
                mnemonic,
                kind,
                "the operands" + operands,
                "format " + instruction.format().name());
    }

    /** Whether the result of this use is one that the original emulator leaves to its host. */
    boolean isHostDependent(int word, Step step) {
        ToLongFunction<Field> operand = field ->
                isRegister(field) ? step.inputs.getOrDefault((int) field.extract(word), 0L) : field.extract(word);
        if (count.isPresent()) {
            long places = operand.applyAsLong(count.get());
            return places < 0 || places >= Long.SIZE || (places == 0 && step.flagsWritten != 0);
        }
        return divides
                && step.inputs.containsValue(Long.MIN_VALUE)
                && fields.stream().mapToLong(operand).anyMatch(value -> value == -1);
    }
}
