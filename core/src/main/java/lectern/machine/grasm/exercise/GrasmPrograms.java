package lectern.machine.grasm.exercise;

import static lectern.machine.grasm.exercise.Script.REGISTERS;
import static lectern.machine.grasm.exercise.Script.WIDE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lectern.machine.Topic;
import lectern.machine.grasm.Meaning;
import lectern.machine.grasm.exercise.Shape.Use;
import lectern.source.Numbers;

/** Writes the programs that a {@code grasm_interpreter} is called on. Calls are cheap, so each tests one thing. */
final class GrasmPrograms {
    private static final int CASES_PER_FORM = 32;
    private static final int MIXED_CASES = 200;

    private final boolean strict;
    private final List<Topic> topics = new ArrayList<>();

    GrasmPrograms(boolean strict) {
        this.strict = strict;
    }

    List<Topic> topics() {
        List<Shape> shapes = new ArrayList<>(Shape.ALL);
        // A load is tested on what a store has left.
        shapes.sort(Comparator.comparing(shape -> shape.row().meaning() instanceof Meaning.Load));
        for (Shape shape : shapes) {
            topics.add(new Topic(
                    shape.name(),
                    shape.traits(),
                    CASES_PER_FORM,
                    written((script, round) -> single(shape, script, round))));
        }
        addEdges();
        addErrors();
        if (strict) {
            addDecisions();
        }
        List<Shape> running = those(shape -> !(shape.row().meaning() instanceof Meaning.Halt));
        topics.add(Topic.mixed(MIXED_CASES, written((script, _) -> {
            for (int i = script.random.nextInt(2, 12); i > 0; i--) {
                script.test(Topic.pick(running, script.random), script.random.nextInt(2 * CASES_PER_FORM));
            }
            script.stop();
        })));
        return List.copyOf(topics);
    }

    private static Topic.Generator written(ObjIntConsumer<Script> program) {
        return (round, random) -> {
            Script script = new Script(random);
            program.accept(script, round);
            return script.draft.build();
        };
    }

    private static List<Shape> those(Predicate<Shape> test) {
        return Shape.ALL.stream().filter(test).toList();
    }

    private static void single(Shape shape, Script script, int round) {
        if (round % 3 == 2) {
            script.fillRegisters();
        }
        if (!(shape.row().meaning() instanceof Meaning.Halt)) {
            script.test(shape, round);
        } else if (round % 2 == 1) {
            script.add("stop", "not");
        }
        script.stop();
    }

    private void add(String name, int cases, ObjIntConsumer<Script> program) {
        topics.add(Topic.situation(name, cases, written(program)));
    }

    private void addEdges() {
        add("start values", 2 * (REGISTERS + 1), (script, round) -> {
            String register = CallResult.STATE.get(1 + round % (REGISTERS + 1));
            script.draft.other(LibraryExercise.START_VALUE + register + "=" + Numbers.hex(WIDE + round));
            script.add(round % 2 == 0 || register.equals("ac") ? "add 1" : "cpy " + register);
            script.stop();
        });
        List<Shape> oneRegister =
                those(shape -> shape.registers() == 1 && !shape.has(Use.TARGET) && !shape.has(Use.FUNCTION));
        add("spare bits of rX", 2 * oneRegister.size(), (script, round) -> {
            Shape shape = oneRegister.get(round % oneRegister.size());
            int x = round % REGISTERS;
            boolean holdsAddress = shape.useOf(Meaning.Operand.X) == Use.ADDRESS;
            script.set("r" + x, holdsAddress ? CallResult.DATA : 3);
            script.set("ac", 0x50);
            script.bytes(shape, (round % 15 + 1) << 4 | x, shape.size(), "r" + x + ", with the unused bits set");
            script.stop();
        });
        add("loops", 4, (script, round) -> {
            script.add("set r1 " + (3 + 40 * (round % 4)), "again:", "add r0 r1", "sub r1 1", "cpy r1");
            script.add("jrz done", "gr again", "done:");
            script.stop();
        });
        add("long jumps", 6, (script, round) -> {
            String jump = round / 3 % 2 == 0 ? "gr" : "jrz";
            script.add(jump + " there", "back:", "set r0 1", "stop");
            script.draft.other(
                    "    .byte 0" + ", 0".repeat(List.of(130, 260, 32_000).get(round % 3)));
            script.add("there:", jump + " back");
        });
        add("jumps into an operand", 1, (script, _) -> script.add("gr +4", "set 0x0f0f0f0f0f0f0f3c", "stop"));
    }

    private void addErrors() {
        add("running off the end", 4, (script, round) -> {
            script.draft.pinning(true).other("# there is no stop").pinning(false);
            List.of("set 5", "nop", "add r1 1").subList(0, round % 4).forEach(script::add);
        });
        List<Integer> unknown = IntStream.range(0, 256)
                .filter(code -> those(shape -> shape.row().code() == code).isEmpty())
                .boxed()
                .toList();
        add("unknown opcodes", unknown.size(), (script, round) -> {
            script.set("ac", 5);
            String code = Numbers.hex(unknown.get(round % unknown.size()));
            script.draft.instruction("    .byte " + code + ", 1".repeat(10 * (round % 2)), "unknown opcodes");
        });
        List<Shape> longer = those(shape -> shape.size() > 1);
        add("instructions cut short", 2 * longer.size(), (script, round) -> {
            Shape shape = longer.get(round % longer.size());
            script.set("ac", 5);
            script.bytes(shape, 0, round / longer.size() % 2 == 0 ? shape.size() - 1 : 1, "cut short");
        });
        List<Shape> withRegisters = those(shape -> shape.registers() > 0);
        add("registers above r7", 4 * withRegisters.size(), (script, round) -> {
            Shape shape = withRegisters.get(round % withRegisters.size());
            int turn = round / withRegisters.size();
            int bad = turn < 2 ? REGISTERS : script.random.nextInt(REGISTERS, 16);
            script.set("ac", turn % 2);
            script.bytes(shape, shape.registers() == 2 && turn % 2 == 1 ? bad << 4 : bad, shape.size(), "r" + bad);
            script.stop();
        });
        List<Shape> jumps = those(shape -> shape.has(Use.TARGET));
        add("jumps out of the program", 4 * jumps.size(), (script, round) -> {
            Shape shape = jumps.get(round % jumps.size());
            List<String> targets = shape.isRelative()
                    ? List.of("end", "+5", "+32767", "+256")
                    : List.of("end", "100", "0x100000000", "0x7fffffffffffffff");
            script.jump(shape, targets.get(round / jumps.size() % targets.size()));
            script.add("stop", "end:");
        });
    }

    private void addDecisions() {
        List<Shape> shifts = those(shape -> shape.has(Use.COUNT));
        add("shift counts above 63", 4 * shifts.size(), (script, round) -> {
            long count = List.of(64, 65, 127, 200).get(round / shifts.size() % 4);
            script.operate(shifts.get(round % shifts.size()), WIDE, WIDE, count);
            script.stop();
        });
        List<String> far = List.of("go -1", "gr -1", "go 0x8000000000000000", "jrz -300");
        add("ip of 2^63 or more", far.size(), (script, round) -> script.add(far.get(round % far.size()), "stop"));
        add("a start value of ip", 3, (script, round) -> {
            script.draft.other(
                    LibraryExercise.START_VALUE + "ip=" + List.of(1, 2, 100).get(round % 3));
            script.add("not", "stop");
        });
        add(
                "untaken jumps out",
                2,
                (script, round) -> script.add("set 1", round % 2 == 0 ? "jz 999" : "jrz -99", "stop"));
        Shape longest = those(shape -> shape.registers() == 1 && shape.size() > Long.BYTES)
                .getFirst();
        add("two errors at once", 1, (script, _) -> script.bytes(longest, 9, 5, "r9, and cut short"));
    }
}
