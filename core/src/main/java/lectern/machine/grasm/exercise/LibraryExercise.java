package lectern.machine.grasm.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Draft;
import lectern.machine.Exercise;
import lectern.machine.ReferenceRun;
import lectern.machine.Registers;
import lectern.machine.Stop;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.machine.grasm.GrasmMachine;
import lectern.machine.grasm.GrasmProcessor;
import lectern.machine.grasm.GrasmProgram;
import lectern.machine.grasm.Sandbox;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Numbers;

/** Checks a shared library that exports {@code grasm_interpreter}, by its status, registers, memory and calls. */
public final class LibraryExercise implements Exercise {
    /** Starts a comment that gives a register's start value, as {@code lectern run} would be told it. */
    static final String START_VALUE = "# --set ";

    private final boolean strict;
    private final List<Topic> topics;

    public LibraryExercise(boolean strict) {
        this.strict = strict;
        topics = new GrasmPrograms(strict).topics();
    }

    @Override
    public Tool tool() {
        return Tool.LIBRARY;
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    @Override
    public List<String> openPoints() {
        return List.of(
                "shift counts above 63",
                "ip after stop or a jump out",
                "ip of 2^63 or more",
                "a start value of ip",
                "the target of an untaken jump",
                "two errors at once");
    }

    @Override
    public Optional<Class<?>> host() {
        return Optional.of(LibraryHost.class);
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        List<long[]> calls = new ArrayList<>();
        GrasmMachine machine = new GrasmMachine(Sandbox.STANDARD.with("function", CallResult.FUNCTION, (given, _) -> {
            calls.add(given);
            return CallResult.function(given);
        }));
        List<InputFile> sources = draft.sources(".grasm");
        if (!(machine.load(sources, new Diagnostics()).orElse(null) instanceof GrasmProgram program)) {
            return Optional.empty();
        }
        GrasmProcessor processor = (GrasmProcessor) new ReferenceRun(program, "").execution();
        for (Draft.Line line : draft.lines()) {
            if (line.text().startsWith(START_VALUE)) {
                String[] parts = line.text().substring(START_VALUE.length()).split("=");
                var _ = Registers.set(processor, program, parts[0], parts[1]);
            }
        }
        String request = LibraryHost.request(state(processor), program.code());
        Watch watch = new Watch(processor, program.code(), strict);
        return watch.run().map(stop -> {
            CallResult result =
                    CallResult.of(processor.status(stop).orElseThrow(), state(processor), watch.memory(), calls);
            String reason = stop instanceof Stop.Faulted fault ? fault.reason() : "";
            Answer expected = new Answer(String.join("\n", result.entries()) + "\n", reason, reason.isEmpty() ? 0 : 1);
            String alsoRightIp = stop instanceof Stop.Halted ? Numbers.hex(processor.pc() - 1) : "";
            boolean anyIp = watch.jumpedOut();
            Trial.Judge judge = theirs -> compare(result, CallResult.parse(theirs.output()), alsoRightIp, anyIp);
            List<InputFile> files = List.of(new InputFile("program.bin", program.code()));
            return new Trial(sources, files, Map.of(), request, processor.steps(), expected, judge);
        });
    }

    private static long[] state(GrasmProcessor processor) {
        return Registers.values(processor).values().stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    private List<Fact> compare(CallResult expected, CallResult actual, String alsoRightIp, boolean anyIp) {
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.exact(CallResult.STATUS, expected.text(CallResult.STATUS), actual.text(CallResult.STATUS)));
        Fact ip = Fact.exact(CallResult.IP, expected.text(CallResult.IP), actual.text(CallResult.IP));
        boolean isExcused = !strict && (anyIp || ip.actual().equals(alsoRightIp));
        facts.add(new Fact(ip.aspect(), ip.expected(), ip.actual(), ip.agrees() || isExcused));
        facts.add(registers(expected.values(CallResult.REGISTERS), actual.values(CallResult.REGISTERS)));
        for (String aspect : List.of(CallResult.MEMORY, CallResult.CALLS, CallResult.CLOBBERED)) {
            facts.add(Fact.exact(aspect, expected.text(aspect), actual.text(aspect)));
        }
        facts.removeIf(fact -> fact.expected().isEmpty() && fact.agrees());
        return facts;
    }

    /** Leaves out those that are 0 on both sides. */
    private static Fact registers(List<String> expected, List<String> actual) {
        StringBuilder left = new StringBuilder();
        StringBuilder right = new StringBuilder();
        for (int i = 0; i < expected.size(); i++) {
            String theirs = i < actual.size() ? actual.get(i) : "";
            if (!expected.get(i).equals(theirs) || !theirs.endsWith(" 0x0")) {
                left.append(expected.get(i)).append('\n');
                right.append(theirs).append('\n');
            }
        }
        return Fact.exact(CallResult.REGISTERS, left.toString(), right.toString());
    }
}
