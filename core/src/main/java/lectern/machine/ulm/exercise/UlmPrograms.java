package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import lectern.machine.Topic;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.isa.Field;

/** Writes the programs that an emulator of any ULM is run on. */
final class UlmPrograms {
    static final String UNDEFINED = "undefined opcodes";
    static final String REGISTER_0 = "%0 stays 0";

    /** Comments that tell the reader, and the exercise, what is special about a program. */
    static final String FAULTS = "# the machine must stop with an error";

    static final String MISALIGNED = FAULTS + ": a misaligned address";
    static final String START_VALUES = "# %1, %2 and %3 have start values";
    static final String READS = "# standard input is the bytes 41 80";
    static final String INPUT = "A\u0080";

    private static final int CASES_PER_FORM = 3;
    private static final int TESTS_PER_CASE = 12;

    /** For instructions of which a program can test only one use. */
    private static final int CASES_OF_ONE_TEST = 16;

    private static final int MIXED_CASES = 24;
    private static final int MAX_OPCODES_SEARCHED = 1 << 12;

    private final UlmMachine machine;
    private final Toolbox tools;
    private final boolean strict;
    private final List<Topic> topics = new ArrayList<>();

    UlmPrograms(UlmMachine machine, Toolbox tools, boolean strict) {
        this.machine = machine;
        this.tools = tools;
        this.strict = strict;
    }

    List<Topic> topics() {
        SequencedSet<Profile> ordered = new LinkedHashSet<>(tools.essentials);
        ordered.addAll(tools.those(profile -> !profile.can(Step::usesMemory)));
        ordered.addAll(tools.those(profile -> !profile.can(step -> step.bytesStored > 0)));
        ordered.addAll(tools.profiles);
        int essentials = tools.essentials.size();
        for (Profile profile : ordered) {
            if (topics.size() == essentials) {
                addStart();
            }
            int tests = standsAlone(profile) ? 1 : TESTS_PER_CASE;
            int cases = tests == 1 ? CASES_OF_ONE_TEST : CASES_PER_FORM;
            topics.add(new Topic(profile.name(), profile.traits(), cases, written((script, round) -> {
                open(script, List.of(profile));
                for (int i = 0; i < tests; i++) {
                    script.test(profile, round * tests + i);
                }
            })));
        }
        if (ordered.size() == essentials) {
            addStart();
        }
        if (!tools.showsOnce) {
            addFaults();
            List<Profile> mixing = tools.those(profile -> !standsAlone(profile));
            topics.add(Topic.mixed(MIXED_CASES, (round, random) -> {
                Script script = new Script(machine, tools, strict, round, random);
                open(script, mixing);
                for (int i = 0; i < TESTS_PER_CASE && !mixing.isEmpty(); i++) {
                    script.test(Topic.pick(mixing, random), random.nextInt(8 * TESTS_PER_CASE));
                }
                return script.finish();
            }));
        }
        return List.copyOf(topics);
    }

    /** A test that ends the program, or that holds absolute addresses, cannot share a program that is shrunk. */
    private boolean standsAlone(Profile profile) {
        return tools.showsOnce
                || profile.can(Step::halts)
                || (profile.can(Step::jumps) && profile.distance().isEmpty());
    }

    private static void open(Script script, List<Profile> tested) {
        if (tested.stream().anyMatch(profile -> profile.can(step -> step.readInput))) {
            script.draft.other(READS);
        }
        if (tested.stream().anyMatch(profile -> profile.can(Step::usesMemory))) {
            script.addData();
        }
    }

    private Topic.Generator written(ObjIntConsumer<Script> program) {
        return (round, random) -> {
            Script script = new Script(machine, tools, strict, round, random);
            program.accept(script, round);
            return script.finish();
        };
    }

    private void add(String name, int cases, ObjIntConsumer<Script> program) {
        if (cases > 0) {
            topics.add(Topic.situation(name, cases, written(program)));
        }
    }

    private void addStart() {
        add("start values", 4, (script, round) -> {
            script.draft.pinning(true).other(START_VALUES).pinning(false);
            script.showRegister(round % 4 < 3 ? 1 + round % 4 : tools.lastRegister);
        });
        List<Profile> writers = tools.those(profile -> profile.isPure() && !profile.registerFields.isEmpty());
        add(REGISTER_0, Math.min(writers.size(), 1), (script, _) -> {
            tools.constants.profiles().stream()
                    .limit(1)
                    .forEach(setter -> script.add(setter.word(field -> setter.isRegister(field) ? 0 : 5)));
            tools.those(profile -> (tools.showsOnce ? profile.alwaysHalts() : profile.prints())
                            && !profile.registerFields.isEmpty())
                    .forEach(display -> script.add(display.word(_ -> 0)));
        });
    }

    /** What comes before a fault is printed, and what comes after it is not. */
    private void addFault(String name, String comment, int cases, ObjIntConsumer<Script> fault) {
        add(name, cases, (script, round) -> {
            script.draft.pinning(true).other(comment).pinning(false);
            script.mark('a');
            fault.accept(script, round);
            script.mark('b');
        });
    }

    private void addFaults() {
        Field opcode = machine.isa().opcodeField();
        List<Integer> undefined = LongStream.rangeClosed(0, Math.min(opcode.max(), MAX_OPCODES_SEARCHED))
                .filter(code -> machine.isa().withOpcode(code).isEmpty())
                .mapToObj(code -> opcode.insert(0, code))
                .toList();
        addFault(
                UNDEFINED,
                FAULTS,
                Math.min(undefined.size(), 6),
                (script, round) -> script.add(undefined.get(round * 31 % undefined.size())));
        List<Profile> divisions = tools.those(profile -> profile.divides && !profile.can(Step::usesMemory));
        addFault(
                "division by zero",
                FAULTS,
                divisions.size(),
                (script, round) -> script.testFault(divisions.get(round % divisions.size())));
        List<Profile> wide = tools.those(profile -> !profile.registerFields.isEmpty()
                && Math.max(profile.usual().bytesLoaded, profile.usual().bytesStored) > 1);
        addFault(
                "misaligned addresses",
                MISALIGNED,
                Math.min(wide.size(), 12),
                (script, round) -> script.testFault(wide.get(round * 7 % wide.size())));
        if (strict && tools.lastRegister == Step.REGISTERS - 1) {
            List<Profile> pairs = tools.those(profile -> profile.isPure()
                    && !profile.registerFields.isEmpty()
                    && profile.usual().outputs.size() > 1);
            addFault(
                    "registers above %255",
                    FAULTS, pairs.size(), (script, round) -> {
                        Profile profile = pairs.get(round % pairs.size());
                        script.set(tools.lastRegister, 1);
                        script.add(profile.word(field -> profile.isRegister(field) ? tools.lastRegister : 1));
                    });
        }
    }
}
