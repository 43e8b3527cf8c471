package lectern.cli.originals;

import java.util.ArrayList;
import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.cli.corewar.BattleCommand;
import lectern.source.Numbers;
import lectern.source.Words;

/** {@code corewar-run}, which takes the arguments of the course's {@code run.py}. */
public final class CorewarRun implements Command {
    @Override
    public Usage usage() {
        return new Usage("TURNS FILE FILE...", """
                Lets warriors fight for at most TURNS turns, and prints TIE or WINNER = n.
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE, "TURNS");
        String turns = operands.getFirst();
        if (Numbers.parse(turns).orElse(-1) < 0) {
            throw new UsageError("the number of turns comes first, not " + Words.quote(turns));
        }
        List<String> words = new ArrayList<>(List.of("--turns", turns, "--"));
        words.addAll(operands.subList(1, operands.size()));
        Command battle = new BattleCommand();
        return battle.run(new Arguments(words, battle.usage().options()), terminal);
    }
}
