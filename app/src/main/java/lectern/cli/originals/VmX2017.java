package lectern.cli.originals;

import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Runner;
import lectern.cli.command.Terminal;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.x2017.X2017Machine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** {@code vm_x2017}, the emulator that students of the x2017 are set to write. */
public final class VmX2017 implements Command {
    @Override
    public Usage usage() {
        return new Usage("FILE", """
                Runs an x2017 binary. The exit status is 0, or 1 if the file is malformed or
                the program faults.
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        String path = arguments.operands(1, 1, "FILE").getFirst();
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program = InputFile.read(path, diagnostics)
                .flatMap(file -> X2017Machine.ofBinaries().load(List.of(file), diagnostics));
        if (program.isEmpty()) {
            return terminal.show(diagnostics);
        }
        Console console = terminal.console();
        Execution execution = program.get().start(console, Settings.DEFAULT);
        Ending ending = Ending.of(Runner.run(execution, console, Long.MAX_VALUE), execution, program.get(), path);
        ending.diagnostic().ifPresent(terminal::show);
        return ending.exitStatus();
    }
}
