package lectern.cli.ulm;

import java.util.ArrayList;
import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Terminal;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostics;

/** {@code lectern link}. */
public final class LinkCommand implements Command {
    private static final Option OUTPUT = Option.valued("-o --output", "OUT", "the executable to write");

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(LinkJob.options(OUTPUT));
        options.add(Report.OPTION);
        return new Usage("FILE... -o OUT", """
                Links ULM objects and archives into an executable, in the order given.
                Name a library after the files that need it. If a file defines the global
                _start, the program starts there; otherwise at the top of the first file.
                After an error, OUT is left as it was.
                """, options);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        LinkJob job = new LinkJob(arguments, arguments.required(OUTPUT), terminal.environment());
        Report report = new Report(arguments, terminal);
        report.setMachine(new UlmMachine());
        Diagnostics diagnostics = new Diagnostics();
        ChosenUlm.of(arguments, diagnostics).ifPresent(machine -> job.run(machine, diagnostics));
        return report.finish(diagnostics);
    }
}
