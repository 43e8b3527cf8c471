package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SequencedMap;
import java.util.stream.Stream;
import lectern.machine.Draft;
import lectern.machine.Topic;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.asm.Disassembler;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.source.Numbers;

/**
 * A ULM program being written. A test gives an instruction's inputs their values, uses it, and shows the flags and all
 * that it wrote.
 */
final class Script {
    /** What loads find, at {@link #DATA}. Values of every size occur with either sign. */
    private static final List<Long> QUADS = List.of(0x8192_a3b4_c5d6_e7f8L, 0x7162_5344_3526_1708L);

    private static final long DATA = Long.BYTES;

    /** Where stores go: past the program, among the data, or to the top of memory. */
    private static final List<Long> FREE = List.of(0x7000L, 0x7000L, -16L, DATA);

    private static final int SKIP_ONE = 2 * Instruction.BYTES;
    private static final int ATTEMPTS = 8;

    final Draft.Builder draft = new Draft.Builder();
    private final UlmMachine machine;
    private final Toolbox tools;
    private final boolean strict;
    private final Bench bench;
    private final Random random;
    private final Operands operands;
    private final int round;
    private long address;
    private boolean hasData;

    Script(UlmMachine machine, Toolbox tools, boolean strict, int round, Random random) {
        this.machine = machine;
        this.tools = tools;
        this.strict = strict;
        this.bench = new Bench(machine);
        this.random = random;
        this.operands = new Operands(tools, bench, random);
        this.round = round;
    }

    void add(int word) {
        String text = Disassembler.ofWord(machine.isa(), word, _ -> Optional.empty());
        Optional<Profile> profile = tools.profileOf(word);
        String form = profile.map(Profile::name).orElse(UlmPrograms.UNDEFINED);
        if (profile.filter(known -> known.registerFields.stream().anyMatch(field -> field.extract(word) == 0))
                .isPresent()) {
            draft.instruction("    " + text, form, UlmPrograms.REGISTER_0);
        } else {
            draft.instruction("    " + text, form);
        }
        address += Instruction.BYTES;
    }

    private void addAll(List<Integer> words) {
        words.forEach(this::add);
    }

    /** Adds an instruction that shows that it ran. */
    void mark(char letter) {
        tools.mark(letter).or(tools::halt).ifPresent(this::add);
    }

    /** Opens the program with a jump over some data, whose address then stays the same while it is shrunk. */
    void addData() {
        for (Profile jump : tools.those(profile -> profile.usual().jumps()
                && profile.usual().inputs.isEmpty()
                && profile.distance().isPresent())) {
            if (!hasData) {
                draft.newBlock().pinning(true);
                add(jump.word(field -> jump.isRegister(field) ? 0 : DATA + (long) Long.BYTES * QUADS.size()));
                QUADS.forEach(quad -> draft.other("    .quad " + Numbers.hex(quad)));
                draft.pinning(false);
                address = DATA + (long) Long.BYTES * QUADS.size();
                hasData = true;
            }
        }
    }

    Draft finish() {
        draft.frame().pinning(true);
        tools.halt().ifPresent(this::add);
        return draft.build();
    }

    /** Writes the test with this number, from 0, or nothing if no fair use is found. */
    void test(Profile profile, int number) {
        draft.newBlock();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Use use = operands.choose(profile, attempt == 0 ? number : number + attempt * Operands.FIXED);
            if (profile.can(Step::usesMemory)) {
                use = aimAtMemory(use, number).orElse(use);
            }
            List<Integer> setUp = new ArrayList<>();
            use = prepare(use, setUp);
            Step step = bench.run(use.word(), use.registers());
            if (!step.faults() && (strict || !profile.isHostDependent(use.word(), step))) {
                if (profile.can(Step::jumps)) {
                    testJump(use, number);
                } else {
                    addAll(setUp);
                    // Some tests start with flags set, to see that they are kept.
                    boolean setsFlags = profile.can(each -> each.flagsRead != 0)
                            || (number % 4 == 3 && !tools.essentials.contains(profile));
                    addAll(setsFlags ? comparison(number / 2) : List.of());
                    add(use.word());
                    show(profile, step);
                }
                return;
            }
        }
    }

    /** Collects the instructions that set the inputs, and gives the use with the values that they really get. */
    private Use prepare(Use use, List<Integer> words) {
        Use real = use;
        for (Map.Entry<Integer, Long> input : use.registers().entrySet()) {
            Optional<Constants.Recipe> recipe = tools.constants.near(input.getKey(), input.getValue(), bench);
            if (recipe.isEmpty()) {
                // On a stack machine, values come from earlier instructions.
                tools.those(other -> other.registerFields.isEmpty() && other.can(step -> step.bytesStored > 0)).stream()
                        .findFirst()
                        .ifPresent(push -> words.addAll(
                                List.of(push.word(_ -> operands.draw()), push.word(_ -> input.getValue()))));
            }
            recipe.ifPresent(found -> words.addAll(found.words()));
            real = real.with(input.getKey(), recipe.map(Constants.Recipe::value).orElse(Bench.USUAL));
        }
        return real;
    }

    private OptionalLong accessed(Use use) {
        Step step = bench.run(use.word(), use.registers());
        return step.usesMemory() ? OptionalLong.of(step.address) : OptionalLong.empty();
    }

    private Optional<Use> aimAtMemory(Use use, int number) {
        Optional<Use> aligned = use.aimedAt(DATA, this::accessed);
        if (aligned.isEmpty()) {
            return aligned;
        }
        Step step = bench.run(aligned.get().word(), aligned.get().registers());
        int size = Math.clamp(Math.max(step.bytesLoaded, step.bytesStored), 1, Long.BYTES);
        long region = FREE.get(number % (hasData ? FREE.size() : FREE.size() - 1));
        if (step.bytesStored == 0) {
            region = hasData ? DATA : storeData(number);
        }
        long target = region + (long) number * size % ((long) Long.BYTES * QUADS.size());
        return use.aimedAt(target, this::accessed).or(() -> use.aimedAt(FREE.getFirst(), this::accessed));
    }

    /** Where no jump can lead over data, a store makes some. Gives where there is something to load. */
    private long storeData(int number) {
        Optional<Profile> widest = tools.those(profile -> profile.usual().bytesStored > 0).stream()
                .max(Comparator.comparingInt(profile -> profile.usual().bytesStored));
        long quad = FREE.getFirst();
        for (int i = 0; i < QUADS.size() && widest.isPresent(); i++) {
            Use store = operands.choose(widest.get(), 0);
            for (Map.Entry<Integer, Long> input : store.registers().entrySet()) {
                store = input.getValue() == 0 ? store : store.with(input.getKey(), number % 2 == 0 ? -2 : QUADS.get(i));
            }
            store.aimedAt(quad + (long) Long.BYTES * i, this::accessed).ifPresent(this::add);
        }
        return widest.isPresent() ? quad : DATA;
    }

    /** Sets the inputs, and adds the instruction. */
    private void add(Use use) {
        List<Integer> words = new ArrayList<>();
        words.add(prepare(use, words).word());
        addAll(words);
    }

    /** Instructions that set the flags in some way. */
    private List<Integer> comparison(int number) {
        List<Profile> setters = tools.flagSetters();
        List<Integer> words = new ArrayList<>();
        if (!setters.isEmpty()) {
            Use plain = operands.choose(setters.get(round % setters.size()), number % Operands.FIXED);
            // Its registers move up by one, out of the way of the instruction that is being tested.
            Profile profile = plain.profile();
            int word = profile.word(field -> field.extract(plain.word()) + (profile.isRegister(field) ? 1 : 0));
            SequencedMap<Integer, Long> registers = new LinkedHashMap<>();
            plain.registers()
                    .forEach((register, value) ->
                            registers.put(register + (profile.registerFields.isEmpty() ? 0 : 1), value));
            var _ = prepare(new Use(profile, word, registers), words);
            words.add(word);
        }
        return words;
    }

    /** Jumps over a mark, forwards or backwards. */
    private void testJump(Use use, int number) {
        Profile profile = use.profile();
        List<Integer> comparison = profile.decidingFlags() == 0 ? List.of() : comparison(number);
        Optional<Field> distance = profile.distance();
        Use aimed = use;
        if (distance.isEmpty()) {
            // Each input is then set by one instruction, so the jump's own address is known beforehand.
            for (int input : use.registers().keySet()) {
                aimed = aimed.with(input, number % 2);
            }
            long pc = address + (long) Instruction.BYTES * (use.registers().size() + comparison.size());
            aimed = aimed.aimedAt(pc + SKIP_ONE, candidate -> destination(candidate, pc))
                    .orElse(aimed);
        }
        List<Integer> setUp = new ArrayList<>();
        aimed = prepare(aimed, setUp);
        addAll(setUp);
        addAll(comparison);
        int word = aimed.word();
        if (distance.isPresent() && round % 3 == 1) {
            add(distance.get().insert(word, 3L * Instruction.BYTES));
            mark('b');
            add(distance.get().insert(word, 3L * Instruction.BYTES));
            add(distance.get().insert(word, -SKIP_ONE));
        } else {
            add(word);
        }
        mark((char) ('A' + number % 26));
        showRegisters(bench.run(word, aimed.registers()), new ArrayList<>());
    }

    private OptionalLong destination(Use use, long pc) {
        for (int flags = 0; flags < 1 << Step.FLAGS; flags++) {
            Step step = bench.run(use.word(), use.registers(), flags, pc);
            if (step.jumps()) {
                return OptionalLong.of(step.next);
            }
        }
        return OptionalLong.empty();
    }

    private void show(Profile profile, Step step) {
        List<List<Integer>> shows = new ArrayList<>();
        char letter = 'x';
        for (Profile reader : profile.can(Step::halts) ? List.<Profile>of() : tools.flagReaders(round)) {
            tools.mark(letter++).ifPresent(mark -> shows.add(List.of(reader.sample, mark)));
        }
        if (step.bytesStored > 0) {
            showMemory(step.address & -Long.BYTES, shows);
        }
        showRegisters(step, shows);
    }

    /** Adds the registers that the step wrote to what is shown, and writes it all, or as much as the ISA can show. */
    private void showRegisters(Step step, List<List<Integer>> shows) {
        boolean isHidden = false;
        for (int register : step.outputs.keySet()) {
            List<List<Integer>> bytes = tools.show(register, Long.BYTES, bench);
            shows.addAll(bytes);
            isHidden |= bytes.isEmpty();
        }
        if (isHidden) {
            tools.those(Profile::prints).forEach(printer -> shows.add(List.of(printer.word(_ -> 0))));
        }
        if (tools.showsOnce && !shows.isEmpty()) {
            addAll(Topic.pick(shows, random));
        } else {
            shows.forEach(this::addAll);
        }
    }

    /** Shows a quad by way of the narrowest load. */
    private void showMemory(long quad, List<List<Integer>> shows) {
        List<Profile> loads = new ArrayList<>(tools.those(profile -> profile.usual().bytesLoaded > 0
                && profile.usual().bytesStored == 0
                && profile.usual().outputs.size() == 1));
        loads.sort(Comparator.comparingInt((Profile load) -> load.usual().bytesLoaded)
                .thenComparingInt(load -> load.usual().inputs.size()));
        if (loads.isEmpty()) {
            return;
        }
        Profile load = loads.get(round % 2 % loads.size());
        Use plain = new Use(
                load, load.word(field -> load.isRegister(field) ? field.extract(load.sample) : 0), load.usual().inputs);
        int size = load.usual().bytesLoaded;
        for (long at = quad; at != quad + Long.BYTES; at += size) {
            plain.aimedAt(at, this::accessed).ifPresent(use -> {
                List<Integer> words = new ArrayList<>();
                var _ = prepare(use, words);
                words.add(use.word());
                for (List<Integer> each :
                        tools.show(load.usual().outputs.firstEntry().getKey(), size, bench)) {
                    shows.add(Stream.concat(words.stream(), each.stream()).toList());
                    if (!tools.showsOnce) {
                        words.clear();
                    }
                }
            });
        }
    }

    /** Writes a use that faults, if the instruction has one: by a misaligned address, or else by operands of 0. */
    void testFault(Profile profile) {
        Use use = new Use(profile, profile.sample, profile.usual().inputs);
        if (profile.divides) {
            use = new Use(
                    profile,
                    profile.word(field -> profile.isRegister(field) ? field.extract(profile.sample) : 0),
                    use.registers());
        }
        for (int input : profile.usual().inputs.keySet()) {
            if (!bench.run(use.word(), use.registers()).faults()) {
                use = use.with(input, profile.divides ? 0 : Bench.USUAL + 1);
            }
        }
        add(use);
    }

    /** Shows all of a register. */
    void showRegister(int register) {
        List<List<Integer>> bytes = tools.show(register, Long.BYTES, bench);
        bytes.stream().limit(tools.showsOnce ? 1 : Long.BYTES).forEach(this::addAll);
    }

    /** Tries to give a register a value. */
    void set(int register, long value) {
        tools.constants.near(register, value, bench).ifPresent(recipe -> addAll(recipe.words()));
    }
}
