package lectern.machine.corewar.exercise;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import lectern.machine.Draft;
import lectern.machine.Ending;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Words;

/** Checks a Core War assembler by the words that it writes, and by its refusal of wrong sources. */
public final class AssemblerExercise implements Exercise {
    private static final int MIXED_CASES = 12;
    private static final int MIXED_LINES = 30;
    private static final List<Integer> VALUES = List.of(0, 1, 9, 10, 255, 256, 2047);
    private static final List<String> LABELS = List.of("&a", "&loop", "&end", "&rest");

    private final Machine machine;
    private final List<Form> forms;
    private final List<Topic> topics = new ArrayList<>();

    public AssemblerExercise(Machine machine, boolean strict) {
        this.machine = machine;
        forms = Form.all(machine).stream().filter(Form::isLegal).toList();
        for (String mnemonic : forms.stream().map(Form::mnemonic).distinct().toList()) {
            topics.add(new Topic(mnemonic, List.of("most instructions"), 2, (round, random) -> {
                Draft.Builder draft = new Draft.Builder();
                forms.stream()
                        .filter(form -> form.mnemonic().equals(mnemonic))
                        .forEach(form -> draft.instruction(instruction(form, round > 0, random), mnemonic));
                return draft.build();
            }));
        }
        add("negative numbers", "MOV $-1 r1", "ADD $-2048 @-7", "JMP #-100");
        add("binary numbers", "MOV $0b101 @0b11", "JMP $0b11111111111");
        add("no prefix", "MOV 1 2", "JMP -3");
        add(
                "labels",
                "&a: JMP $&a",
                "JMP $&end|DIE|&end: DIE",
                "&loop: FORK|DIE|BZ $&loop",
                "&a: MOV @&b #&a|&b: ADD &a &b");
        add(
                "comments, blank lines",
                "DIE ; a comment",
                "; MOV $1 r1|DIE",
                "JMP $&end||; skipped|&end: DIE",
                "    MOV   $1    r1  |\tDIE");
        add("unknown names", "NOP", "DIE|MOVE $1 r1");
        add("undefined labels", "JMP $&nowhere", "&a: JMP $&b");
        add("labels defined twice", "&a: FORK|&a: DIE");
        add("writing to $", "MOV $1 $2", "ADD r1 $2");
        if (strict) {
            add("range of numbers", "JMP $4096", "JMP $-2049", "JMP $4095", "PUSH r17");
            add("operand counts", "MOV $1", "DIE $1", "JMP $1 $2");
            add("label characters", "&Loop_2: JMP $&Loop_2");
            add(".word and 0x", ".word 0xdeadbeef", "JMP $0x7Ff");
        }
        topics.add(Topic.mixed(MIXED_CASES, (_, random) -> mixed(random)));
    }

    private static String instruction(Form form, boolean atEdges, Random random) {
        StringBuilder text = new StringBuilder(form.mnemonic());
        for (char mode : form.modes().toCharArray()) {
            int value = mode == Form.REGISTER || !atEdges ? random.nextInt(16) : Topic.pick(VALUES, random);
            text.append(' ').append(mode).append(value);
        }
        return text.toString();
    }

    /** A situation with sources of fixed text, whose lines bars separate. They are as short as they can be. */
    private void add(String name, String... sources) {
        topics.add(Topic.situation(name, sources.length, (round, _) -> {
            Draft.Builder draft = new Draft.Builder().pinning(true);
            for (String line : sources[round % sources.length].split("\\|")) {
                String statement = line.replaceAll("&\\w+:|;.*", "").strip();
                if (statement.isEmpty()) {
                    draft.other(line);
                } else {
                    draft.instruction(line, statement.split(" ")[0]);
                }
            }
            return draft.build();
        }));
    }

    private Draft mixed(Random random) {
        Draft.Builder draft = new Draft.Builder();
        int spacing = MIXED_LINES / LABELS.size() + 1;
        for (int i = 0; i < MIXED_LINES; i++) {
            Form form = Topic.pick(forms, random);
            String text = instruction(form, true, random);
            if (random.nextBoolean()) {
                text = text.replaceFirst("(?<=[$@#])\\d+", Topic.pick(LABELS, random));
            }
            boolean isLabelled = i % spacing == 0;
            String label = isLabelled ? LABELS.get(i / spacing) + ": " : "";
            draft.pinning(isLabelled).instruction(label + text, form.mnemonic());
        }
        return draft.build();
    }

    @Override
    public Tool tool() {
        return Tool.ASM;
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    @Override
    public List<String> openPoints() {
        return List.of("numbers above 2047", "wrong operand counts", "labels beyond a to z", ".word and 0x");
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        if (draft.instructions() == 0) {
            return Optional.empty();
        }
        List<InputFile> sources = draft.sources(".asm");
        Diagnostics diagnostics = new Diagnostics();
        Answer expected = machine.assemble(sources, diagnostics)
                .map(bytes -> new Answer(new String(bytes, StandardCharsets.ISO_8859_1), "", 0))
                .orElseGet(() -> new Answer("", diagnostics.list().getFirst().message(), Ending.FAULT_STATUS));
        return Optional.of(new Trial(sources, sources, Map.of(), "", 0, expected, theirs -> compare(expected, theirs)));
    }

    private static List<Fact> compare(Answer expected, Answer theirs) {
        if (expected.status() == 0) {
            return List.of(
                    Fact.exact("words", words(expected.output()), words(theirs.output())),
                    Fact.status(0, theirs.status()));
        }
        // Where the binary goes to standard output, so may the complaint.
        boolean refused = theirs.status() != 0
                || theirs.output().isEmpty()
                || theirs.output().matches("[ -~\\s]{8,}");
        return List.of(new Fact("words", "none (an error)", words(theirs.output()), refused));
    }

    private static String words(String binary) {
        ByteBuffer bytes =
                ByteBuffer.wrap(binary.getBytes(StandardCharsets.ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        StringBuilder text = new StringBuilder();
        while (bytes.remaining() >= Integer.BYTES) {
            text.append("0x").append(HexFormat.of().toHexDigits(bytes.getInt())).append('\n');
        }
        return text + (bytes.hasRemaining() ? "and " + Words.count(bytes.remaining(), "byte") : "");
    }
}
