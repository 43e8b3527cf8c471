package lectern.cli.originals;

import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Report;
import lectern.cli.command.Runner;
import lectern.cli.command.Terminal;
import lectern.cli.ulm.ChosenUlm;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Span;

/** {@code ulm}, the original emulator. */
public final class Ulm implements Command {
    @Override
    public Usage usage() {
        return new Usage("PROGRAM", """
                Runs a ULM object, executable or hand-written hex. The exit status is the value
                of halt, or 1 after an error.
                """, List.of(Inputs.ISA));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        String path = arguments.operands(1, 1, "PROGRAM").getFirst();
        Diagnostics diagnostics = new Diagnostics();
        Optional<UlmMachine> machine = ChosenUlm.of(arguments, diagnostics);
        if (machine.isEmpty()) {
            return terminal.show(diagnostics);
        }
        Optional<Program> program =
                InputFile.read(path, diagnostics).flatMap(file -> load(machine.get(), file, diagnostics));
        UlmMessages.show(diagnostics, Ulm::opening, terminal);
        if (program.isEmpty()) {
            return Exit.FAILED;
        }
        Console console = terminal.console();
        Execution execution = program.get().start(console, Settings.DEFAULT);
        Stop stop = Runner.run(execution, console, Long.MAX_VALUE);
        return new Report(arguments, terminal).finish(Ending.of(stop, execution, program.get(), path), execution, stop);
    }

    /** Every line of a source would be refused as bad hex, which hides the cause. */
    private static Optional<Program> load(UlmMachine machine, InputFile file, Diagnostics diagnostics) {
        if (file.extension().equals(".s")
                && machine.loadBinary(file, new Diagnostics()).isEmpty()) {
            diagnostics.error(
                    file.name(), "this is source, not a program", "assemble it with ulmas, or use `lectern run`");
            return Optional.empty();
        }
        return machine.loadBinary(file, diagnostics);
    }

    private static String opening(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        return diagnostic.severity().label() + ": " + (span == null ? diagnostic.file() : UlmMessages.position(span))
                + ": ";
    }
}
