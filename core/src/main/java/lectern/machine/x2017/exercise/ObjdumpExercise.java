package lectern.machine.x2017.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import lectern.machine.Draft;
import lectern.machine.Ending;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.source.Diagnostics;

/** Checks an {@code objdump_x2017}. Its programs are only listed, so they need not make sense. */
public final class ObjdumpExercise implements Exercise {
    private static final int CASES_PER_FORM = 3;
    private static final int MIXED_CASES = 40;

    private final Machine machine;
    private final boolean strict;
    private final List<Form> forms;
    private final List<Topic> topics = new ArrayList<>();

    public ObjdumpExercise(Machine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
        this.forms = Form.allowed(machine, strict);
        for (Form form : forms) {
            topics.add(new Topic(form.name(), form.traits(), CASES_PER_FORM, (round, random) -> {
                int count = round == 0 ? 1 : 8;
                return listing(List.of(0), List.of(form), count, false, random);
            }));
        }
        List<Form> plain = forms.stream()
                .filter(form -> form.types().stream().noneMatch(Form::isSymbol))
                .toList();
        List<Form> symbolic = List.of(Form.of("PRINT STK A"), Form.of("PRINT PTR A"));

        topics.add(Topic.situation("padding", 8, (round, _) -> Script.padded(round)));
        topics.add(Topic.situation(
                "several functions",
                Form.LABELS - 1,
                (round, random) ->
                        listing(Script.labels(2 + round % (Form.LABELS - 1), random), plain, 1, false, random)));
        topics.add(Topic.situation(
                "long functions",
                2,
                (_, random) -> listing(List.of(0), plain, Form.MAX_INSTRUCTIONS - 1, false, random)));
        topics.add(Topic.situation(
                "lettering",
                6,
                (round, random) -> listing(Script.labels(1 + round % 3, random), symbolic, 6, true, random)));
        topics.add(Topic.situation("letters after Z", 2, (_, random) -> allLetters(random)));
        if (strict) {
            addDecisions();
        }
        topics.add(Topic.mixed(MIXED_CASES, (_, random) -> {
            List<Integer> labels = Script.labels(random.nextInt(Form.LABELS) + 1, random);
            return listing(labels, forms, random.nextInt(Form.MAX_INSTRUCTIONS), true, random);
        }));
    }

    private void addDecisions() {
        topics.add(Topic.situation("two new symbols at once", 1, (_, _) -> Script.of("FUNC 0; MOV STK C PTR B; RET")));
        List<Form> all = Form.encodable(machine);
        topics.add(Topic.situation("faulty code", 8, (_, random) -> listing(List.of(3, 3), all, 8, false, random)));
        topics.addAll(Binaries.STRICT_TOPICS);
    }

    /** Functions of so many instructions in these forms, none of which names two new symbols. */
    private static Draft listing(List<Integer> labels, List<Form> among, int count, boolean anyLetters, Random random) {
        Script script = new Script(random, anyLetters, false);
        for (int label : labels) {
            script.function(label);
            List<String> known = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Form form = Topic.pick(among, random);
                StringBuilder text = new StringBuilder(form.mnemonic());
                boolean mayBeNew = true;
                for (String type : form.types()) {
                    if (Form.isSymbol(type) && (known.isEmpty() || (mayBeNew && random.nextBoolean()))) {
                        known.add(script.symbol());
                        mayBeNew = false;
                        text.append(" " + type + " " + known.getLast());
                    } else {
                        text.append(" " + type + " " + oldOperand(form, type, labels, known, random));
                    }
                }
                script.add(text.toString());
            }
            script.ret();
        }
        return script.draft.build();
    }

    private static Object oldOperand(Form form, String type, List<Integer> labels, List<String> known, Random random) {
        return switch (type) {
            case Form.VAL -> form.mnemonic().equals("CAL") ? Topic.pick(labels, random) : Script.value(random);
            case Form.REG ->
                form.mnemonic().equals("ADD")
                        ? random.nextInt(Form.REGISTERS)
                        : Topic.pick(List.of(0, 1, 2, 3, 7), random);
            default -> Topic.pick(known, random);
        };
    }

    private static Draft allLetters(Random random) {
        Script script = new Script(random, true, false).function(0);
        while (script.room() > 0) {
            script.add("PRINT STK " + script.symbol());
        }
        return script.ret().draft.build();
    }

    @Override
    public Tool tool() {
        return Tool.OBJDUMP;
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    @Override
    public List<String> openPoints() {
        return List.of("two new symbols in one instruction", "code that would fault", "malformed files");
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        if (!strict && !(Form.isClean(machine, draft.text(0)) && namesOneNewSymbolAtATime(draft))) {
            return Optional.empty();
        }
        return Binaries.of(machine, draft).map(binary -> {
            Diagnostics diagnostics = new Diagnostics();
            Answer expected = machine.disassemble(binary, diagnostics)
                    .map(listing -> new Answer(listing, "", 0))
                    .orElseGet(
                            () -> new Answer("", diagnostics.list().getFirst().message(), Ending.FAULT_STATUS));
            Trial.Judge judge = theirs -> VmExercise.compare(expected, theirs, strict);
            return new Trial(List.of(Binaries.source(draft)), List.of(binary), Map.of(), "", 0, expected, judge);
        });
    }

    private static boolean namesOneNewSymbolAtATime(Draft draft) {
        Set<String> known = new HashSet<>();
        for (Draft.Line line : draft.lines()) {
            if (!line.isInstruction()) {
                known.clear();
                continue;
            }
            int before = known.size();
            Form.operands(line.text()).stream()
                    .filter(Form::isSymbol)
                    .forEach(operand -> known.add(operand.split(" ")[1]));
            if (known.size() > before + 1) {
                return false;
            }
        }
        return true;
    }
}
