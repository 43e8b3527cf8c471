package lectern.machine.susan.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import lectern.machine.Draft;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.ReferenceRun;
import lectern.machine.Registers;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** Checks a Susan interpreter, which takes its file as an argument or at a prompt. */
public final class SusanExercise implements Exercise {
    private static final String EXTENSION = ".susan";
    private static final String JUMP = "JUMP ";

    /** ADDV accepts this, though its message says that it does not. */
    private static final long CONTESTED_ADDEND = 10;

    /** The report's other two meanings of JUMP K at an address: counted from 1, and relative. */
    private static final List<IntBinaryOperator> JUMP_READINGS =
            List.of((_, k) -> Math.max(0, k - 1), (address, k) -> address + k);

    private final Machine machine;
    private final boolean strict;
    private final List<Topic> topics;

    public SusanExercise(Machine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
        this.topics = new SusanPrograms(machine.reference(), strict).topics();
    }

    @Override
    public Tool tool() {
        return Tool.VM;
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    @Override
    public List<String> openPoints() {
        return List.of(
                "exactly where JUMP lands",
                "the value of R0",
                "overflow and negative numbers",
                "ADDV of 10",
                "comments and blank lines",
                "the wording of errors");
    }

    @Override
    public Optional<String> typedAtPrompt(String path) {
        return Optional.of("run " + path + "\nEXIT\n");
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        List<InputFile> files = draft.sources(EXTENSION);
        Answer expected = answer(files);
        if (!strict && !(draft.instructions() > 0 && keepsToFixedValues(files) && jumpsAlike(draft, expected))) {
            return Optional.empty();
        }
        return Optional.of(new Trial(files, files, Map.of(), "", 0, expected, theirs -> compare(expected, theirs)));
    }

    private Answer answer(List<InputFile> files) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program = machine.load(files, diagnostics);
        if (program.isEmpty()) {
            return new Answer("", diagnostics.list().getFirst().message(), Ending.FAULT_STATUS);
        }
        ReferenceRun run = new ReferenceRun(program.get(), "");
        return run.answer(run.execution().run(Long.MAX_VALUE));
    }

    /** Whether the run meets no overflow and no ADDV of 10. */
    private boolean keepsToFixedValues(List<InputFile> files) {
        Optional<Execution> started = ReferenceRun.of(machine, files, "").map(ReferenceRun::execution);
        boolean running = started.isPresent();
        while (running) {
            Execution execution = started.orElseThrow();
            String next = execution
                    .instructionAt(execution.pc())
                    .map(instruction -> instruction.text().toUpperCase(Locale.ROOT))
                    .orElse("");
            for (Map.Entry<String, Long> register : Registers.values(execution).entrySet()) {
                if (next.startsWith("ADDV")
                        && next.contains(register.getKey().toUpperCase(Locale.ROOT))
                        && register.getValue() == CONTESTED_ADDEND) {
                    return false;
                }
            }
            running = !execution.run(1).isFinal();
            if (Registers.values(execution).values().stream().anyMatch(value -> value.intValue() < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the program prints the same, and fails or not, however JUMP is understood. */
    private boolean jumpsAlike(Draft draft, Answer expected) {
        for (IntBinaryOperator reading : JUMP_READINGS) {
            List<String> lines = new ArrayList<>(draft.text(0).lines().toList());
            for (int address = 0; address < lines.size(); address++) {
                if (lines.get(address).matches(JUMP + "\\d+")) {
                    int k = Integer.parseInt(lines.get(address).substring(JUMP.length()));
                    lines.set(address, JUMP + reading.applyAsInt(address, k));
                }
            }
            Answer other = answer(List.of(InputFile.ofText("program" + EXTENSION, String.join("\n", lines))));
            if (!other.output().equals(expected.output()) || other.status() != expected.status()) {
                return false;
            }
        }
        return true;
    }

    private List<Fact> compare(Answer expected, Answer theirs) {
        Transcript wanted = Transcript.of(expected.output(), strict);
        Transcript given = Transcript.of(theirs.output(), strict);
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.exact("results", String.join("\n", wanted.results()), String.join("\n", given.results())));
        // At a prompt an error is only one more line of text, and the exit status stays 0.
        boolean saysMore = !given.rest().isEmpty() || !theirs.errors().isBlank();
        String rest = String.join("\n", given.rest());
        if (expected.status() == 0) {
            boolean draws = !wanted.rest().isEmpty();
            if (draws || !rest.isEmpty()) {
                facts.add(new Fact("other text", draws ? "a picture" : "(any)", rest, saysMore));
            }
            facts.add(Fact.status(0, theirs.status()));
        } else if (strict) {
            boolean isExact = (rest + theirs.errors()).contains(expected.errors());
            facts.add(new Fact("error", expected.errors(), isExact ? expected.errors() : rest, isExact));
        } else {
            facts.add(new Fact("error", "some message", rest, saysMore || theirs.status() != 0));
        }
        return facts;
    }
}
