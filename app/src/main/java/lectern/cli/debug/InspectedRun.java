package lectern.cli.debug;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Inputs;
import lectern.cli.command.Launch;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Runner;
import lectern.cli.command.Terminal;
import lectern.debug.Inspector;
import lectern.debug.Profile;
import lectern.debug.Trace;
import lectern.debug.UnwrittenReads;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.FileProblems;
import lectern.source.Numbers;
import lectern.source.Words;

/** {@code lectern run} with a trace, a profile or warnings, none of which touches standard output. */
public final class InspectedRun {
    private static final Option TRACE = Option.flag("--trace", "print every step and what it wrote on standard error");
    private static final Option TRACE_FORMAT =
            Option.valued("--trace-format", "text|json", "trace as text (default) or as JSON Lines");
    private static final Option TRACE_FILE = Option.valued("--trace-file", "FILE", "trace into FILE");
    private static final Option PROFILE =
            Option.flag("--profile", "count instructions by line and label, and list the lines never run");
    private static final Option WARN = Option.flag(
            "--warn-uninitialized --warn-uninitialised", "warn of the first read of anything that was never written");

    public static final List<Option> OPTIONS = List.of(TRACE, TRACE_FORMAT, TRACE_FILE, PROFILE, WARN);

    private final Arguments arguments;
    private final Terminal terminal;
    private final Launch launch;
    private final Report report;

    public InspectedRun(Arguments arguments, Terminal terminal, Launch launch, Report report) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.launch = launch;
        this.report = report;
    }

    public static boolean isAskedFor(Arguments arguments) {
        return wantsTrace(arguments) || arguments.has(PROFILE) || arguments.has(WARN);
    }

    private static boolean wantsTrace(Arguments arguments) {
        return arguments.has(TRACE) || arguments.has(TRACE_FORMAT) || arguments.has(TRACE_FILE);
    }

    /** Runs the program and gives the exit status. */
    public int run() {
        TraceWriter.Format format =
                arguments.choice(TRACE_FORMAT, TraceWriter.Format.values(), TraceWriter.Format.TEXT);
        TraceWriter writer = new TraceWriter(format, terminal);
        Console console = wantsTrace(arguments) ? writer.console() : terminal.console();
        // Every step is looked at, so compiling would be wasted.
        Execution execution = launch.start(console, launch.settings().withEngine(Settings.Engine.INTERPRETER));
        Optional<String> path = arguments.value(TRACE_FILE);
        if (path.isEmpty()) {
            return follow(execution, console, writer);
        }
        Inputs.protect(arguments, TRACE_FILE);
        // A trace may be larger than memory, so it is written as it comes, in whole lines.
        try (OutputStream file = new FileOutputStream(path.get())) {
            writer.sendTo(file);
            return follow(execution, console, writer);
        } catch (IOException e) {
            Diagnostics problems = new Diagnostics();
            problems.add(FileProblems.writing(path.get(), e));
            return report.finish(problems);
        }
    }

    private int follow(Execution execution, Console console, TraceWriter writer) {
        Runnable flush = () -> {
            console.flush();
            writer.flush();
        };
        SourceMap map = launch.program().sourceMap();
        Profile profile = new Profile(execution, map);
        UnwrittenReads reads = new UnwrittenReads(execution, givenRegisters(), finding -> {
            flush.run();
            report.add(warning(finding));
        });
        List<Inspector> inspectors = new ArrayList<>();
        if (wantsTrace(arguments)) {
            inspectors.add(new Trace(execution, map, writer::add));
        }
        if (arguments.has(PROFILE)) {
            inspectors.add(profile);
        }
        if (arguments.has(WARN)) {
            inspectors.add(reads);
        }
        Inspector all = Inspector.of(inspectors);
        Stop stop = Runner.run(execution, steps -> all.follow(execution, steps), flush, launch.maxSteps());
        reads.finish();
        if (reads.passedOver() > 0) {
            report.add(Diagnostic.warning(
                    launch.file(),
                    Words.count(reads.passedOver(), "more uninitialised read") + " not shown",
                    "only the first " + UnwrittenReads.MAX_PER_INSTRUCTION + " of each instruction are"));
        }
        execution.closingLine(stop).ifPresent(line -> {
            console.endLine();
            console.write(line + "\n");
            flush.run();
        });
        if (arguments.has(PROFILE)) {
            terminal.tell(ProfileText.of(profile, execution, map));
        }
        return report.finish(Ending.of(stop, execution, launch.program(), launch.file()), execution, stop);
    }

    private List<String> givenRegisters() {
        return launch.startValues().stream()
                .map(assignment ->
                        assignment.substring(0, assignment.indexOf('=')).strip())
                .toList();
    }

    private Diagnostic warning(UnwrittenReads.Finding finding) {
        String what = finding.name()
                + (finding.place().cells() > 1 ? " (" + finding.place().cells() + " bytes)" : "");
        String message = what + " is read at step " + finding.step() + ", but is uninitialised: nothing has written it";
        String help = "give it a value before this instruction";
        return launch.program()
                .sourceMap()
                .spanAt(finding.pc())
                .map(span -> Diagnostic.warning(span, message, help))
                .orElseGet(
                        () -> Diagnostic.warning(launch.file(), message, help + ", at " + Numbers.hex(finding.pc())));
    }
}
