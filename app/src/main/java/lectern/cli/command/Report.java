package lectern.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Ending;
import lectern.machine.Ending.Outcome;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Registers;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.Numbers;
import lectern.source.OutputFile;
import org.jspecify.annotations.Nullable;

/** What a command has to say about its work: on standard error, and as the JSON object of {@code --report}. */
public final class Report {
    public static final Option OPTION =
            Option.valued("--report", "FILE", "write the outcome to FILE as JSON, whatever it is");

    private final Optional<String> path;
    private final Terminal terminal;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable String machine;

    public Report(Arguments arguments, Terminal terminal) {
        Inputs.protect(arguments, OPTION);
        this.path = arguments.value(OPTION);
        this.terminal = terminal;
    }

    public void setMachine(Machine chosen) {
        machine = chosen.name();
    }

    /** Shows the diagnostics now, and keeps them for the file. */
    public void add(Diagnostics found) {
        for (Diagnostic diagnostic : found.list()) {
            add(diagnostic);
        }
    }

    public void add(Diagnostic diagnostic) {
        terminal.show(diagnostic);
        diagnostics.add(diagnostic);
    }

    /** Ends a command that ran no program, and gives its exit status. */
    public int finish(Diagnostics found) {
        add(found);
        Outcome outcome = found.hasErrors() ? Outcome.INVALID : Outcome.OK;
        return write(outcome, 0, Map.of(), Map.of(), found.hasErrors() ? Exit.FAILED : Exit.OK);
    }

    /** Ends a command that ran a program, and gives its exit status. */
    public int finish(Ending ending, Execution execution, Stop stop) {
        if (stop instanceof Stop.Faulted fault && !fault.verbatim().isEmpty()) {
            terminal.tell(fault.verbatim().stripTrailing() + "\n");
        }
        if (ending.diagnostic().isPresent()) {
            add(ending.diagnostic().get());
        }
        if (path.isEmpty()) {
            return ending.exitStatus();
        }
        Map<String, Object> registers = new LinkedHashMap<>();
        Registers.values(execution).forEach((name, value) -> registers.put(name, Numbers.hex(value)));
        return write(ending.outcome(), execution.steps(), registers, execution.reportKeys(stop), ending.exitStatus());
    }

    private int write(
            Outcome outcome, long steps, Map<String, Object> registers, Map<String, Object> more, int status) {
        if (path.isEmpty()) {
            return status;
        }
        Map<String, @Nullable Object> report = new LinkedHashMap<>();
        report.put("machine", machine);
        report.put("outcome", outcome.name().toLowerCase(Locale.ROOT));
        report.put("steps", steps);
        report.put("registers", registers);
        report.put("diagnostics", diagnostics.stream().map(Report::toJson).toList());
        report.putAll(more);
        Diagnostics problems = new Diagnostics();
        return OutputFile.write(path.get(), Json.indented(report), problems) ? status : terminal.show(problems);
    }

    public static Map<String, Object> toJson(Diagnostic diagnostic) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("severity", diagnostic.severity().label());
        json.put("file", diagnostic.file());
        json.put("line", diagnostic.line());
        json.put("column", diagnostic.column());
        json.put("message", diagnostic.message());
        json.put("help", diagnostic.help());
        return json;
    }
}
