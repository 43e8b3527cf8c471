package lectern.cli.corewar;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.ProgressBar;
import lectern.cli.command.Terminal;
import lectern.cli.command.Threads;
import lectern.cli.command.UsageError;
import lectern.machine.corewar.Standings;
import lectern.machine.corewar.Tournament;
import lectern.source.Diagnostics;
import lectern.source.OutputFile;
import lectern.source.Sizes;
import lectern.source.Words;

/** {@code lectern tournament}. */
public final class TournamentCommand implements Command {
    private static final Option ROUNDS =
            Option.valued("--rounds", "N", "play each pair N times, at random distances from each other");
    private static final Option SEED =
            Option.valued("--seed", "S", "where the random distances come from (default: 0)");
    private static final Option JSON = Option.valued("--json", "FILE", "write the standings as JSON");
    private static final Option CSV = Option.valued("--csv", "FILE", "write the standings as CSV");
    private static final Option HTML =
            Option.valued("--html", "FILE", "write a page with the standings and who beat whom");

    @Override
    public Usage usage() {
        return new Usage(
                "FILE_OR_FOLDER...",
                """
                Lets every Core War warrior fight every other, and prints the standings. A win
                is 3 points and a tie 1. Without --rounds, each pair meets once, half the core
                apart. A warrior that does not assemble or fit is reported and left out.
                """,
                List.of(BattleCommand.TURNS, ROUNDS, SEED, Threads.OPTION, BattleCommand.MAX_MEMORY, JSON, CSV, HTML));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> paths = arguments.operands(1, Integer.MAX_VALUE, "FILE_OR_FOLDER");
        Tournament.Rules rules = rules(arguments);
        int threads = Threads.chosen(arguments);
        Field field = new Field(paths, terminal);
        for (Option output : List.of(JSON, CSV, HTML)) {
            Inputs.protect(arguments, output);
            arguments.value(output).ifPresent(path -> Inputs.protect(field.files(), path));
        }
        List<Tournament.Entrant> entrants = field.entrants();
        if (entrants.size() < 2 || entrants.size() > Tournament.MAX_WARRIORS) {
            terminal.tell("lectern tournament: error: a tournament needs from 2 to " + Tournament.MAX_WARRIORS
                    + " warriors, but " + entrants.size() + " can play\n");
            return Exit.FAILED;
        }

        Tournament tournament = new Tournament(entrants, rules);
        Standings standings;
        try (ProgressBar bar = new ProgressBar(terminal, "battles", tournament.games())) {
            standings = tournament.play(threads, bar::advance);
        }

        Results results = new Results(standings, field.leftOut());
        Diagnostics problems = new Diagnostics();
        arguments.value(JSON).ifPresent(path -> OutputFile.write(path, results.json(), problems));
        arguments.value(CSV).ifPresent(path -> OutputFile.write(path, results.csv(), problems));
        arguments.value(HTML).ifPresent(path -> OutputFile.write(path, new ResultsPage(results).text(), problems));
        terminal.print(results.table());
        if (standings.cutShort() > 0) {
            terminal.tell("lectern tournament: warning: " + Words.count(standings.cutShort(), "battle")
                    + " reached the memory limit of " + Sizes.describe(rules.maxMemory())
                    + " and counted as tied; play fewer turns, or raise --max-memory\n");
        }
        if (terminal.show(problems) != Exit.OK || !field.isComplete()) {
            return Exit.FAILED;
        }
        return standings.cutShort() > 0 ? Exit.LIMIT : Exit.OK;
    }

    private static Tournament.Rules rules(Arguments arguments) {
        if (arguments.has(SEED) && !arguments.has(ROUNDS)) {
            throw new UsageError("--seed needs --rounds, without which nothing is random");
        }
        return new Tournament.Rules(
                BattleCommand.turns(arguments),
                (int) arguments.number(ROUNDS, 1, Tournament.MAX_ROUNDS, 1),
                arguments.has(ROUNDS),
                arguments.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0),
                BattleCommand.maxMemory(arguments));
    }
}
