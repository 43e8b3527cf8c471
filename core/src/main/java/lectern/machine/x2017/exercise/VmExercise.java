package lectern.machine.x2017.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Draft;
import lectern.machine.Ending;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.ReferenceRun;
import lectern.machine.Stop;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** Checks a {@code vm_x2017}, which is marked on its standard output and on whether its exit status is 0. */
public final class VmExercise implements Exercise {
    private static final long MAX_STEPS = 100_000;

    /** The steps within which a program must end unless it is meant to be long, so that endless loops cost little. */
    private static final long USUAL_STEPS = 5_000;

    private final Machine machine;
    private final boolean strict;
    private final List<Topic> topics;

    public VmExercise(Machine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
        this.topics = new VmPrograms(machine, strict).topics();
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
                "stack addresses",
                "more than " + Portability.MAX_DEPTH + " frames",
                "unwritten symbols",
                "absolute PC values",
                "REF of a PTR",
                "contested faults",
                "malformed files");
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        Optional<InputFile> binary = Binaries.of(machine, draft);
        long maxSteps = draft.text(0).startsWith(VmPrograms.LONG) ? MAX_STEPS : USUAL_STEPS;
        boolean anyEndWillDo = !strict && draft.forms().contains(VmPrograms.ABSENT_FUNCTION);
        if (binary.isEmpty() || !(strict || anyEndWillDo || isPortable(draft, maxSteps))) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program = machine.load(List.of(binary.get()), diagnostics);
        if (program.isEmpty()) {
            Answer refusal = new Answer("", diagnostics.list().getFirst().message(), Ending.FAULT_STATUS);
            return Optional.of(trial(draft, binary.get(), 0, refusal, anyEndWillDo));
        }
        ReferenceRun run = new ReferenceRun(program.get(), "");
        Stop stop = run.execution().run(maxSteps);
        return stop.isFinal()
                ? Optional.of(trial(draft, binary.get(), run.execution().steps(), run.answer(stop), anyEndWillDo))
                : Optional.empty();
    }

    private boolean isPortable(Draft draft, long maxSteps) {
        return draft.text(0).startsWith(Binaries.EMPTY)
                || (Form.isClean(machine, draft.text(0))
                        && ReferenceRun.of(machine, List.of(Binaries.source(draft)), "")
                                .filter(run -> Portability.holds(run, maxSteps))
                                .isPresent());
    }

    /** Where any end will do, only a crash or a hang is wrong. */
    private Trial trial(Draft draft, InputFile binary, long steps, Answer expected, boolean anyEndWillDo) {
        Trial.Judge judge = theirs -> anyEndWillDo ? List.of() : compare(expected, theirs, strict);
        return new Trial(List.of(Binaries.source(draft)), List.of(binary), Map.of(), "", steps, expected, judge);
    }

    static List<Fact> compare(Answer expected, Answer theirs, boolean strict) {
        return List.of(
                Fact.output(expected.output(), theirs.output()),
                expected.status() == 0 || strict
                        ? Fact.status(expected.status(), theirs.status())
                        : Fact.errorStatus(theirs.status()));
    }
}
