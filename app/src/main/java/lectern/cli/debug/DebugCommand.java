package lectern.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Launch;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Terminal;
import lectern.debug.Session;
import lectern.debug.Transcript;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Stop;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** {@code lectern debug}. */
public final class DebugCommand implements Command {
    private static final Option INPUT = Option.valued("--input", "FILE", "give the program this file as its input");
    private static final Option TURNS =
            Option.valued("--turns", "N", "in Core War, call a tie after N turns, as `battle` does");

    @Override
    public Usage usage() {
        List<Option> options = new ArrayList<>(Launch.OPTIONS);
        options.addAll(List.of(TURNS, INPUT, Report.OPTION));
        return new Usage("FILE...", """
                Steps through a program, forwards and backwards, with commands like gdb's; `help`
                lists them. They are read from standard input, which need not be a terminal.
                Several Core War warriors fight a battle, in which a step is a turn.
                """, options);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Report report = new Report(arguments, terminal);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Launch> prepared = Launch.prepare(arguments, report, diagnostics);
        Optional<InputFile> input = arguments.value(INPUT).flatMap(path -> InputFile.read(path, diagnostics));
        if (prepared.isEmpty() || diagnostics.hasErrors()) {
            return report.finish(diagnostics);
        }
        report.add(diagnostics);
        Launch launch = prepared.get();
        Screen screen = new Screen(terminal);
        Transcript transcript = new Transcript(screen.forProgram(), terminal.display());
        input.ifPresent(file -> {
            transcript.supply(file.bytes());
            transcript.endInput();
        });
        long maxSteps = arguments.number(TURNS, 0, Long.MAX_VALUE, launch.maxSteps());
        Execution execution =
                launch.start(transcript.console(), launch.settings().trackingCalls());
        Session session = new Session(launch.program(), execution, transcript, maxSteps);
        try (Prompt prompt = terminal.inIsTerminal() ? new TerminalPrompt(session) : new ScriptPrompt(terminal.in())) {
            new Debugger(session, launch, report, terminal, screen, prompt).converse();
        }
        if (!arguments.has(Report.OPTION)) {
            return Exit.OK;
        }
        Stop stop = session.ending().orElseGet(Stop.OutOfSteps::new);
        Ending.Outcome outcome =
                Ending.of(stop, execution, launch.program(), launch.file()).outcome();
        return report.finish(new Ending(outcome, Exit.OK, Optional.empty()), execution, stop);
    }
}
