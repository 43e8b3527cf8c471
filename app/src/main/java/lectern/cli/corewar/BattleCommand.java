package lectern.cli.corewar;

import java.util.List;
import java.util.Optional;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Terminal;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.corewar.Battle;
import lectern.machine.corewar.BattleExecution;
import lectern.machine.corewar.CoreWarMachine;
import lectern.machine.corewar.Lineup;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;
import lectern.source.Sizes;
import lectern.source.Words;

/** {@code lectern battle}. */
public final class BattleCommand implements Command {
    static final Option TURNS =
            Option.valued("--turns", "N", "call a battle a tie after N turns (default: " + Battle.DEFAULT_TURNS + ")");
    static final Option MAX_MEMORY = Option.valued(
            "--max-memory", "SIZE", "the most memory for a battle's processes, such as 64M (default: 1G)");

    private static final Option EXPLAIN =
            Option.flag("--explain", "tell on standard error how each player died, and by whose word");
    private static final Option PICTURE =
            Option.valued("--picture", "FILE", "draw who owns the core over time, as PNG");

    @Override
    public Usage usage() {
        return new Usage("WARRIOR WARRIOR...", """
                Lets Core War warriors fight, and prints TIE or WINNER = n. Players are
                numbered from 0 in the order given. A warrior is source or a .cor binary.
                """, List.of(TURNS, EXPLAIN, PICTURE, MAX_MEMORY, Report.OPTION));
    }

    static long turns(Arguments arguments) {
        return arguments.number(TURNS, 0, Long.MAX_VALUE, Battle.DEFAULT_TURNS);
    }

    static long maxMemory(Arguments arguments) {
        return arguments.size(MAX_MEMORY, Settings.DEFAULT.maxMemory());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> paths = arguments.operands(2, Integer.MAX_VALUE, "warrior");
        long turns = turns(arguments);
        Settings settings = Settings.DEFAULT.withMaxMemory(maxMemory(arguments));
        Inputs.protect(arguments, PICTURE);
        Report report = new Report(arguments, terminal);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Lineup> loaded = load(paths, report, diagnostics);
        if (loaded.isEmpty()) {
            return report.finish(diagnostics);
        }
        report.add(diagnostics);

        Lineup lineup = loaded.get();
        BattleExecution execution = lineup.start(Console.silent(), settings);
        if (!arguments.has(EXPLAIN)) {
            execution.battle().ignoreOwners();
        }
        Stop stop = execution.run(turns);
        Optional<String> result = execution.closingLine(stop);
        if (result.isPresent()) {
            terminal.print(result.get() + "\n");
        }
        if (arguments.has(EXPLAIN)) {
            terminal.tell(new Explanation(lineup, execution.battle()).text());
        }
        Diagnostics problems = new Diagnostics();
        Optional<String> picture = arguments.value(PICTURE);
        if (picture.isPresent()) {
            byte[] png = new Picture(execution.battle(), lineup.names()).draw(lineup.start(Console.silent(), settings));
            OutputFile.write(picture.get(), png, false, problems);
            report.add(problems);
        }
        Ending ending = stop instanceof Stop.OutOfMemory
                ? outOfMemory(execution.battle(), paths)
                : Ending.of(stop, execution, lineup, paths.getFirst());
        int status = report.finish(ending, execution, stop);
        return problems.hasErrors() ? Exit.FAILED : status;
    }

    private static Optional<Lineup> load(List<String> paths, Report report, Diagnostics diagnostics) {
        CoreWarMachine machine = new CoreWarMachine();
        report.setMachine(machine);
        List<InputFile> files = Inputs.readAll(paths, diagnostics);
        for (InputFile file : files) {
            Machines.refuseIfWrongKind(machine, file, diagnostics);
        }
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Optional<Lineup> lineup = Lineup.load(files, diagnostics);
        if (lineup.isEmpty()) {
            files.forEach(file -> Machines.explainIfProgram(file, machine.name(), "a warrior", diagnostics));
        }
        return lineup;
    }

    /** Blames the player with the most processes. */
    private static Ending outOfMemory(Battle battle, List<String> paths) {
        int most = 0;
        for (int player = 1; player < battle.playerCount(); player++) {
            most = battle.processes(player) > battle.processes(most) ? player : most;
        }
        Diagnostic problem = Diagnostic.error(
                paths.get(most),
                "the battle needs more memory than the limit of " + Sizes.describe(battle.maxMemory()) + ": after "
                        + Words.count(battle.turns(), "turn") + ", this warrior has "
                        + Words.count(battle.processes(most), "process"),
                "a process that runs into empty memory forks for ever; play fewer turns, or raise --max-memory");
        return new Ending(Ending.Outcome.LIMIT, Exit.LIMIT, Optional.of(problem));
    }
}
