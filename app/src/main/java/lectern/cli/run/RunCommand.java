package lectern.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Launch;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Runner;
import lectern.cli.command.Terminal;
import lectern.cli.debug.InspectedRun;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Stop;
import lectern.source.Diagnostics;

/** {@code lectern run}. */
public final class RunCommand implements Command {
    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(Launch.OPTIONS);
        options.add(Report.OPTION);
        options.addAll(InspectedRun.OPTIONS);
        return new Usage("FILE...", """
                Runs a program, given as source or as a binary. Several ULM files are assembled
                separately and linked. The exit status is the program's own, 1 for an invalid
                program or a fault, and 124 when a limit is reached.
                """, options);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Report report = new Report(arguments, terminal);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Launch> prepared = Launch.prepare(arguments, report, diagnostics);
        if (prepared.isEmpty()) {
            return report.finish(diagnostics);
        }
        report.add(diagnostics);
        Launch launch = prepared.get();
        if (InspectedRun.isAskedFor(arguments)) {
            return new InspectedRun(arguments, terminal, launch, report).run();
        }
        Console console = terminal.console();
        Execution execution = launch.start(console, launch.settings());
        Stop stop = Runner.run(execution, console, launch.maxSteps());
        execution.closingLine(stop).ifPresent(line -> terminal.print(line + "\n"));
        return report.finish(Ending.of(stop, execution, launch.program(), launch.file()), execution, stop);
    }
}
