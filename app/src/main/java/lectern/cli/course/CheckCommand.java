package lectern.cli.course;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.catalog.Exercises;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.ProgressBar;
import lectern.cli.command.Terminal;
import lectern.cli.command.Threads;
import lectern.cli.command.UsageError;
import lectern.course.check.Candidate;
import lectern.course.check.CannotCheck;
import lectern.course.check.Checker;
import lectern.course.check.CommandLine;
import lectern.course.check.Suite;
import lectern.course.check.TestFolder;
import lectern.course.check.Verdict;
import lectern.course.check.VerdictText;
import lectern.machine.Exercise;
import lectern.machine.Exercise.Tool;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** {@code lectern check}. */
public final class CheckCommand implements Command {
    private static final long MAX_TIMEOUT_SECONDS = 3600;
    private static final String DEFAULT_FOLDER = "lectern-bugs";

    private static final Option VM = Option.valued("--vm", "COMMAND", "your emulator, such as './vm {}'");
    private static final Option OBJDUMP = Option.valued("--objdump", "COMMAND", "your x2017 disassembler");
    private static final Option ASM =
            Option.valued("--asm", "COMMAND", "your Core War assembler, such as './asm {} {out}'");
    private static final Option LIBRARY =
            Option.valued("--library", "FILE", "your shared library that exports grasm_interpreter");
    private static final Option STRICT = Option.flag("--strict", "also test what the exercise leaves open");
    private static final Option SEED = Option.valued("--seed", "S", "which programs to generate (default 1)");
    private static final Option CASES = Option.valued("--cases", "N", "how many programs to run on each tool");
    private static final Option TIMEOUT =
            Option.valued("--timeout", "SECONDS", "the time for one run (default: from your tool's speed)");
    private static final Option SAVE =
            Option.valued("--save", "DIR", "where programs that show bugs go (default " + DEFAULT_FOLDER + ")");
    private static final Option EXPORT =
            Option.valued("--export", "DIR", "write all programs with their expected output");

    @Override
    public Usage usage() {
        return new Usage(
                "-m MACHINE --vm COMMAND",
                """
                Finds the bugs in your own emulator. Generated programs run on it and on Lectern;
                each difference is shrunk to a few instructions, shown with both results, and saved.

                In COMMAND, {} stands for the program's file. No shell is used.

                  lectern check -m x2017 --vm './vm_x2017 {}' --objdump './objdump_x2017 {}'
                  lectern check -m corewar --vm 'python3 run.py {turns} {}'
                  lectern check -m grasm --library ./grasm.so
                  lectern check --isa lab.isa --vm './ulm {}'
                  lectern check -m susan --vm ./gvm       (without {}, at its prompt)
                """,
                List.of(
                        Inputs.MACHINE,
                        Inputs.ISA,
                        VM,
                        OBJDUMP,
                        ASM,
                        LIBRARY,
                        STRICT,
                        SEED,
                        CASES,
                        TIMEOUT,
                        Threads.OPTION,
                        SAVE,
                        EXPORT));
    }

    private static Option optionFor(Tool tool) {
        return switch (tool) {
            case VM -> VM;
            case OBJDUMP -> OBJDUMP;
            case ASM -> ASM;
            case LIBRARY -> LIBRARY;
        };
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageError(
                    "unexpected argument " + Words.quote(arguments.operands().getFirst())
                            + "; put the whole command in quotes: --vm './vm {}'");
        }
        long seed = arguments.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 1);
        int cases = (int) arguments.number(CASES, 1, Suite.MAX_CASES, 0);
        Optional<Duration> timeout = arguments
                .value(TIMEOUT)
                .map(_ -> Duration.ofSeconds(arguments.number(TIMEOUT, 1, MAX_TIMEOUT_SECONDS, 0)));
        Diagnostics diagnostics = new Diagnostics();
        Optional<Machine> machine = Inputs.chosenMachine(arguments, diagnostics);
        if (diagnostics.hasErrors()) {
            return terminal.show(diagnostics);
        }
        List<Suite> suites =
                chosenExercises(machine.orElseThrow(() -> new UsageError("missing -m MACHINE")), arguments).stream()
                        .map(exercise -> new Suite(exercise, seed, cases))
                        .toList();
        Map<Suite, Candidate> candidates = new LinkedHashMap<>();
        boolean passed = true;
        try {
            for (Suite suite : suites) {
                candidate(suite.exercise(), arguments, timeout).ifPresent(found -> candidates.put(suite, found));
            }
            arguments.value(EXPORT).ifPresent(path -> export(suites, path, terminal, diagnostics));
            if (!diagnostics.hasErrors()) {
                passed = check(candidates, arguments, terminal, diagnostics);
            }
        } catch (CannotCheck e) {
            diagnostics.add(e.diagnostic());
        } finally {
            candidates.values().forEach(Candidate::close);
        }
        return terminal.show(diagnostics) == Exit.OK && passed ? Exit.OK : Exit.FAILED;
    }

    /** Those whose tool is given, or all of them for an export alone. */
    private static List<Exercise> chosenExercises(Machine machine, Arguments arguments) {
        List<Exercise> all = Exercises.of(machine, arguments.has(STRICT));
        List<String> offered = all.stream()
                .map(exercise -> optionFor(exercise.tool()))
                .map(option -> option.name() + " " + option.valueName())
                .toList();
        for (Tool tool : Tool.values()) {
            if (arguments.has(optionFor(tool)) && all.stream().noneMatch(exercise -> exercise.tool() == tool)) {
                throw new UsageError(machine.name() + " is checked with " + Words.either(offered) + ", not "
                        + optionFor(tool).name());
            }
        }
        List<Exercise> given = all.stream()
                .filter(exercise -> arguments.has(optionFor(exercise.tool())))
                .toList();
        if (given.isEmpty() && !arguments.has(EXPORT)) {
            throw new UsageError("say what to check: " + Words.either(offered));
        }
        return given.isEmpty() ? all : given;
    }

    private static Optional<Candidate> candidate(Exercise exercise, Arguments arguments, Optional<Duration> timeout) {
        Option option = optionFor(exercise.tool());
        return arguments
                .value(option)
                .map(value -> exercise.tool() == Tool.LIBRARY
                        ? Candidate.library(exercise, value, timeout)
                        : Candidate.command(exercise, commandLine(value, option, exercise), timeout));
    }

    private static CommandLine commandLine(String text, Option option, Exercise exercise) {
        CommandLine command;
        try {
            command = CommandLine.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UsageError(option.name() + ": " + e.getMessage());
        }
        for (String parameter : exercise.parameters()) {
            String placeholder = CommandLine.placeholder(parameter);
            if (!command.mentions(placeholder)) {
                throw new UsageError(option.name() + ": the command must take " + placeholder + ", as in './run "
                        + placeholder + " {}'");
            }
        }
        return command;
    }

    private static void export(List<Suite> suites, String path, Terminal terminal, Diagnostics diagnostics) {
        TestFolder folder = new TestFolder(path, diagnostics);
        int written = 0;
        try (Stages stages = new Stages(terminal)) {
            for (Suite suite : suites) {
                written += folder.export(suite, stages);
            }
        }
        if (!diagnostics.hasErrors()) {
            terminal.print("Wrote " + Words.count(written, "program") + " to " + Words.printable(path) + ".\n");
        }
    }

    private static boolean check(
            Map<Suite, Candidate> candidates, Arguments arguments, Terminal terminal, Diagnostics diagnostics) {
        TestFolder folder = new TestFolder(arguments.value(SAVE).orElse(DEFAULT_FOLDER), diagnostics);
        String gap = "";
        boolean passed = true;
        for (Map.Entry<Suite, Candidate> entry : candidates.entrySet()) {
            Exercise exercise = entry.getKey().exercise();
            Verdict verdict;
            try (Stages stages = new Stages(terminal)) {
                verdict = Checker.check(entry.getKey(), entry.getValue(), Threads.chosen(arguments), stages);
            }
            passed &= verdict.passed();
            terminal.print(gap
                    + VerdictText.of(verdict, exercise, folder, terminal.outHasColour())
                    + (arguments.has(STRICT) ? "" : VerdictText.ofOpenPoints(exercise.openPoints())));
            gap = "\n";
        }
        return passed;
    }

    /** One progress bar after another. */
    private static final class Stages implements Checker.Progress, AutoCloseable {
        private final Terminal terminal;
        private volatile @Nullable ProgressBar bar;

        Stages(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void begin(String things, int total) {
            close();
            bar = new ProgressBar(terminal, things, total);
        }

        @Override
        public void advance() {
            Optional.ofNullable(bar).ifPresent(shown -> shown.advance(1));
        }

        @Override
        public void close() {
            Optional.ofNullable(bar).ifPresent(ProgressBar::close);
        }
    }
}
