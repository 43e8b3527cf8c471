package lectern.machine.ulm.exercise;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lectern.machine.Draft;
import lectern.machine.Execution;
import lectern.machine.Exercise;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.ReferenceRun;
import lectern.machine.SourceMap.Statement;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.isa.Instruction;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** Checks an emulator of any ULM. It is given an object file, and judged by what it prints and its exit status. */
public final class UlmExercise implements Exercise {
    private static final long MAX_STEPS = 3_000;
    private static final Set<Integer> WITH_START_VALUES = Set.of(1, 2, 3);
    private static final int BYTES_PER_LINE = 8;

    private final UlmMachine machine;
    private final boolean strict;
    private final Toolbox tools;
    private final List<Topic> topics;

    public UlmExercise(UlmMachine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
        this.tools = new Toolbox(machine.isa(), new Bench(machine));
        this.topics = new UlmPrograms(machine, tools, strict).topics();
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
                "shifts by 64 or more",
                "CF after a shift by 0",
                "-2^63 divided by -1",
                "registers above %255",
                "the exact status and output after a fault");
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        List<InputFile> sources = draft.sources(".s");
        String text = draft.text(0);
        String input = text.contains(UlmPrograms.READS) ? UlmPrograms.INPUT : "";
        return machine.load(sources, new Diagnostics())
                .flatMap(program -> fairAnswer(program, text, input))
                .flatMap(expected -> ReferenceRun.assemble(machine, sources.getFirst(), ".o")
                        .map(object -> new Trial(
                                sources,
                                List.of(object),
                                Map.of(),
                                input,
                                MAX_STEPS,
                                expected,
                                theirs -> compare(expected, theirs, text.contains(UlmPrograms.MISALIGNED)))));
    }

    /** Runs a program. It must keep to its own instructions, leave them unchanged, and fault only if it says so. */
    private Optional<Answer> fairAnswer(Program program, String text, String input) {
        ReferenceRun run = new ReferenceRun(program, input);
        Set<Integer> unset = new HashSet<>(text.contains(UlmPrograms.START_VALUES) ? Set.of() : WITH_START_VALUES);
        StringBuilder output = new StringBuilder();
        while (run.execution().steps() < MAX_STEPS
                && program.sourceMap().statementAt(run.execution().pc()).isPresent()) {
            int word = nextWord(run.execution());
            Step step = new Step(run);
            output.append(step.printed);
            boolean changesCode = step.bytesStored > 0
                    && step.bytesLoaded == 0
                    && program.sourceMap()
                            .statementAt(step.address)
                            .filter(Statement::isInstruction)
                            .isPresent();
            boolean isOpen = !step.faults()
                    && tools.profileOf(word)
                            .filter(profile -> profile.isHostDependent(word, step))
                            .isPresent();
            if (changesCode
                    || (isOpen && !strict)
                    || step.inputs.keySet().stream().anyMatch(unset::contains)) {
                return Optional.empty();
            }
            unset.removeAll(step.outputs.keySet());
            if (step.stop.isFinal()) {
                Answer end = run.answer(step.stop);
                return Optional.of(new Answer(output.toString(), end.errors(), end.status()))
                        .filter(_ -> text.contains(UlmPrograms.FAULTS) ? step.faults() : step.halts());
            }
        }
        return Optional.empty();
    }

    private static int nextWord(Execution execution) {
        int word = 0;
        for (int i = 0; i < Instruction.BYTES; i++) {
            word = word << Byte.SIZE | (int) execution.read(new Location.InMemory(execution.pc() + i));
        }
        return word;
    }

    /** After a fault the original emulator may lose its output, and after a misaligned access it exits with 0. */
    private List<Fact> compare(Answer expected, Answer theirs, boolean anyStatus) {
        Fact output = Fact.exact("output (hex)", hex(expected.output()), hex(theirs.output()));
        if (strict || expected.errors().isEmpty()) {
            return List.of(output, Fact.status(expected.status(), theirs.status()));
        }
        List<Fact> facts = new ArrayList<>();
        String rest = theirs.output().startsWith(expected.output())
                ? theirs.output().substring(expected.output().length())
                : theirs.output();
        // What is left may be the message, but not the one byte that the program prints if it goes on.
        boolean stopped = rest.length() != 1 || expected.output().startsWith(theirs.output());
        facts.add(new Fact(output.aspect(), output.expected(), output.actual(), stopped));
        if (!anyStatus) {
            facts.add(Fact.errorStatus(theirs.status()));
        }
        return facts;
    }

    private static String hex(String output) {
        byte[] bytes = output.getBytes(StandardCharsets.ISO_8859_1);
        StringBuilder text = new StringBuilder();
        for (int from = 0; from < bytes.length; from += BYTES_PER_LINE) {
            HexFormat.ofDelimiter(" ")
                    .formatHex(text, bytes, from, Math.min(bytes.length, from + BYTES_PER_LINE))
                    .append('\n');
        }
        return text.toString();
    }
}
