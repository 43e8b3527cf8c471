package lectern.cli.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lectern.course.grade.Expectation;
import lectern.course.grade.Expectation.Result;
import lectern.course.grade.Limits;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.source.Sizes;

/**
 * Reads what one case of a grading file expects, and refuses what no submission could meet.
 *
 * @param hasAllLines false if a line was not TOML, so that a key may only seem to be missing
 */
record Expectations(Setting table, Optional<Machine> machine, boolean hasAllLines) {
    static final List<String> KEYS = List.of("stdout", "stdout-file", "exit", "fault", "expect", "result");

    private static final int MAX_STATUS = 255;

    /** {@code spare} is a machine with the registers that the case's will have. */
    List<Expectation> read(TeacherFiles files, Limits limits, Optional<Execution> spare) {
        List<Expectation> all = new ArrayList<>();
        ending().ifPresent(all::add);
        table.get("result").ifPresent(result -> all.add(battle(result)));
        files.textOrFile(table, "stdout").ifPresent(output -> {
            all.add(new Expectation.Output(output));
            if (output.length > limits.output()) {
                table.refuse(
                        "this case expects more output than the limit of " + Sizes.describe(limits.output()),
                        "raise max-output");
            }
        });
        table.get("expect")
                .ifPresent(expect -> RegisterTable.read(expect, spare, false)
                        .forEach((name, value) -> all.add(new Expectation.InRegister(name, value))));
        return all;
    }

    /** Where a program cannot choose its status, {@code exit = 1} can only mean the fault that gives that status. */
    private Optional<Expectation> ending() {
        Optional<Expectation> fault = table.get("fault").flatMap(Expectations::fault);
        Optional<Setting> exit = table.get("exit");
        Optional<Integer> status =
                exit.flatMap(given -> given.number(0, MAX_STATUS)).map(Long::intValue);
        if (status.isEmpty()) {
            return fault;
        }
        if (status.get() != 0 && machine.isPresent() && !machine.get().haltsWithStatus()) {
            return status.get() == Ending.FAULT_STATUS
                    ? fault.or(() -> Optional.of(new Expectation.Fault("")))
                    : exit.orElseThrow()
                            .mustBe("0, or 1 for a fault, on " + machine.get().name());
        }
        if (fault.isPresent()) {
            exit.orElseThrow().refuseKey("a program that faults has no exit status", "leave 'exit' or 'fault' out");
        }
        return Optional.of(new Expectation.Exit(status.get()));
    }

    private static Optional<Expectation> fault(Setting setting) {
        return switch (setting.value()) {
            case Boolean wanted -> wanted ? Optional.of(new Expectation.Fault("")) : Optional.empty();
            case String text -> Optional.of(new Expectation.Fault(text));
            default -> setting.mustBe("true, or words of the fault's message in quotes");
        };
    }

    private Expectation battle(Setting list) {
        if (hasAllLines
                && table.get("opponents")
                        .map(Setting::elements)
                        .orElse(List.of())
                        .isEmpty()) {
            list.refuseKey("a result needs opponents", "add opponents = [\"FILE\"]");
        }
        Set<Result> accepted = EnumSet.noneOf(Result.class);
        for (Setting element : list.elements().isEmpty() ? List.of(list) : list.elements()) {
            Arrays.stream(Result.values())
                    .filter(result -> result.word().equals(element.value()))
                    .findFirst()
                    .or(() -> element.mustBe("\"win\", \"tie\" or \"loss\""))
                    .ifPresent(accepted::add);
        }
        return new Expectation.Battle(accepted);
    }
}
