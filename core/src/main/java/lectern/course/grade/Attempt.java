package lectern.course.grade;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import lectern.course.grade.Expectation.Result;
import lectern.machine.Arena;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Register;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.DiagnosticText;
import lectern.source.Numbers;
import lectern.source.Words;

/** One program put through one case: runs it, and says all that is not as expected. */
final class Attempt {
    private final Case task;
    private final Program program;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Console console;
    private final Execution execution;
    private final List<String> complaints = new ArrayList<>();

    Attempt(Case task, Program program) {
        this.task = task;
        this.program = program;
        this.console = Console.of(
                new ByteArrayInputStream(task.input()), output, task.limits().output(), Console.Display.PLAIN);
        this.execution = program.start(
                console, Settings.DEFAULT.withMaxMemory(task.limits().memory()));
    }

    /** {@code file} is blamed where there is no source line. */
    Verdict judge(String file) {
        for (Map.Entry<String, String> start : task.startValues().entrySet()) {
            Registers.set(execution, program, start.getKey(), start.getValue())
                    .ifPresent(problem -> complain("cannot set " + start.getKey() + ": " + problem));
        }
        if (complaints.isEmpty()) {
            run(file);
        }
        Verdict.Kind kind = complaints.isEmpty() ? Verdict.Kind.PASSED : Verdict.Kind.FAILED;
        return new Verdict(task, kind, String.join("\n", complaints), execution.steps());
    }

    private void run(String file) {
        Stop stop = execution.run(task.limits().stepsFor(program));
        console.flush();
        Ending ending = Ending.of(stop, execution, program, file);
        boolean wantsFault = task.expectations().stream().anyMatch(Expectation.Fault.class::isInstance);
        if (ending.outcome() != Ending.Outcome.OK && !(wantsFault && stop instanceof Stop.Faulted)) {
            // What a program leaves when it is cut short would only distract from the cause.
            complaints.add(DiagnosticText.render(ending.diagnostic().orElseThrow(), false));
            return;
        }
        for (Expectation expectation : task.expectations()) {
            switch (expectation) {
                case Expectation.Output(byte[] bytes) -> checkOutput(bytes, stop);
                case Expectation.Exit(int status) -> checkExit(status, ending);
                case Expectation.Fault(String text) -> checkFault(text, stop);
                case Expectation.InRegister(String name, String value) -> checkRegister(name, value);
                case Expectation.Battle(Set<Result> accepted) -> checkBattle(accepted);
            }
        }
    }

    /** Expected output is often recorded with {@code lectern run}, so it may end in the machine's closing line. */
    private void checkOutput(byte[] expected, Stop stop) {
        byte[] printed = output.toByteArray();
        byte[] recorded = withClosingLine(printed, stop);
        int plain = Arrays.mismatch(expected, printed);
        int closed = Arrays.mismatch(expected, recorded);
        if (plain >= 0 && closed >= 0) {
            complaints.add(Diff.of(expected, closed > plain + 1 ? recorded : printed));
        }
    }

    private byte[] withClosingLine(byte[] printed, Stop stop) {
        Optional<String> line = execution.closingLine(stop);
        if (line.isEmpty()) {
            return printed;
        }
        boolean midLine = printed.length > 0 && printed[printed.length - 1] != '\n';
        output.writeBytes(((midLine ? "\n" : "") + line.get() + "\n").getBytes(StandardCharsets.UTF_8));
        return output.toByteArray();
    }

    private void checkExit(int status, Ending ending) {
        if (ending.exitStatus() != status) {
            complain("expected exit status " + status + ", got " + ending.exitStatus());
        }
    }

    private void checkFault(String text, Stop stop) {
        if (!(stop instanceof Stop.Faulted fault)) {
            complain("expected a fault, but the program ended normally");
        } else if (!fault.reason().contains(text) && !fault.verbatim().contains(text)) {
            complain("expected a fault that says " + Words.quote(text) + ", got: " + fault.reason());
        }
    }

    private void checkRegister(String name, String value) {
        OptionalLong wanted = Registers.valueOf(program, value);
        if (wanted.isEmpty()) {
            complain("expected " + name + " = " + value + ", but the program has no such label");
            return;
        }
        int index = Register.find(execution.registers(), name).orElseThrow();
        Register register = execution.registers().get(index);
        long actual = execution.read(new Location.InRegister(index));
        long expected = wanted.getAsLong() & (-1L >>> (Long.SIZE - register.bits()));
        if (actual != expected || !register.holds(wanted.getAsLong())) {
            // Whoever expects -1 would rather read of -2 than of 18446744073709551614.
            Register shown =
                    value.startsWith("-") ? new Register(name, register.bits(), true, register.role()) : register;
            complain("expected " + register.name() + " = " + show(shown, expected) + ", got " + show(shown, actual));
        }
    }

    private static String show(Register register, long value) {
        return register.decimal(value) + " (" + Numbers.hex(value) + ")";
    }

    private void checkBattle(Set<Result> accepted) {
        Arena arena = execution.arena().orElseThrow();
        List<String> living = arena.players().stream()
                .filter(player -> player.processes() > 0)
                .map(Arena.Player::name)
                .toList();
        boolean lives = arena.players().getFirst().processes() > 0;
        Result result = arena.winner().equals(OptionalInt.of(0))
                ? Result.WIN
                : lives || living.isEmpty() ? Result.TIE : Result.LOSS;
        if (!accepted.contains(result)) {
            List<String> wanted =
                    accepted.stream().sorted().map(one -> "a " + one.word()).toList();
            complain("expected " + Words.either(wanted) + ", got a " + result.word() + " after "
                    + Words.count(execution.steps(), "turn") + "; alive: "
                    + (living.isEmpty() ? "nobody" : String.join(", ", living)));
        }
    }

    private void complain(String line) {
        complaints.add(Words.printable(line));
    }
}
