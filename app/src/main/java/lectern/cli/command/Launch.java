package lectern.cli.command;

import java.util.List;
import java.util.Optional;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.source.Diagnostics;
import lectern.source.Words;

/**
 * A program as a command line asks for it: loaded, with its start values and limits. {@code run} and {@code debug}
 * share it.
 */
public record Launch(
        Inputs inputs,
        Program program,
        Settings settings,
        long maxSteps,
        List<String> startValues,
        Optional<NativeMode> nativeMode) {
    public static final Option SET =
            Option.valued("--set", "REG=VALUE", "give a register a start value; may be repeated");
    public static final Option MAX_STEPS =
            Option.valued("--max-steps", "N", "stop after N instructions (default: no limit)");
    public static final Option MAX_MEMORY = Option.valued(
            "--max-memory", "SIZE", "the most memory that the program may use, such as 64M (default: 1G)");
    public static final Option ENGINE =
            Option.valued("--engine", "auto|interpreter|jit", "compile the hot code (default), no code, or all code");
    static final Option NATIVE =
            Option.flag("--native", "GRAsm: use real addresses and call C functions; only for programs you trust");
    static final Option LIBRARY =
            Option.valued("--library", "FILE", "with --native: look for functions in this library; may be repeated");
    static final Option BUFFER = Option.valued(
            "--buffer", "REG=SIZE", "with --native: put the address of a new block in REG; REG=@FILE loads a file");

    public static final List<Option> OPTIONS =
            List.of(Inputs.MACHINE, Inputs.ISA, SET, MAX_STEPS, MAX_MEMORY, ENGINE, NATIVE, LIBRARY, BUFFER);

    /** Loads the operands as one program, or reports why that cannot be done. */
    public static Optional<Launch> prepare(Arguments arguments, Report report, Diagnostics diagnostics) {
        List<String> paths = arguments.operands(1, Integer.MAX_VALUE, "FILE");
        long maxSteps = arguments.number(MAX_STEPS, 0, Long.MAX_VALUE, Long.MAX_VALUE);
        Settings settings = Settings.DEFAULT
                .withMaxMemory(arguments.size(MAX_MEMORY, Settings.DEFAULT.maxMemory()))
                .withEngine(arguments.choice(ENGINE, Settings.Engine.values(), Settings.DEFAULT.engine()));
        if (!arguments.has(NATIVE) && (arguments.has(LIBRARY) || arguments.has(BUFFER))) {
            throw new UsageError((arguments.has(LIBRARY) ? LIBRARY : BUFFER).name() + " needs --native");
        }
        Optional<Inputs> read = Inputs.read(paths, arguments, diagnostics);
        if (read.isEmpty()) {
            return Optional.empty();
        }
        Inputs inputs = read.get();
        report.setMachine(inputs.machine());
        Optional<NativeMode> nativeMode = Optional.empty();
        if (arguments.has(NATIVE)) {
            nativeMode = NativeMode.prepare(arguments, inputs.machine(), settings.maxMemory(), report, diagnostics);
            if (nativeMode.isEmpty()) {
                return Optional.empty();
            }
            inputs = new Inputs(nativeMode.get().machine(), inputs.files());
        }
        Optional<Program> program = inputs.machine().load(inputs.files(), diagnostics);
        if (program.isEmpty()) {
            inputs.explainRefusal(diagnostics);
            return Optional.empty();
        }
        long steps =
                arguments.has(MAX_STEPS) ? maxSteps : program.get().tieAfter().orElse(maxSteps);
        return Optional.of(new Launch(inputs, program.get(), settings, steps, arguments.values(SET), nativeMode));
    }

    /** The file that is blamed where there is no source line. */
    public String file() {
        return inputs.files().getFirst().name();
    }

    /** A fresh machine with the start values set. */
    public Execution start(Console console, Settings chosen) {
        Execution execution = program.start(console, chosen);
        for (String assignment : startValues) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new UsageError("--set takes REG=VALUE, not " + Words.quote(assignment));
            }
            Optional<String> problem = Registers.set(
                    execution,
                    program,
                    assignment.substring(0, equals).strip(),
                    assignment.substring(equals + 1).strip());
            if (problem.isPresent()) {
                throw new UsageError("--set: " + problem.get());
            }
        }
        if (nativeMode.isPresent()) {
            nativeMode.get().equip(execution, program, file());
        }
        return execution;
    }
}
