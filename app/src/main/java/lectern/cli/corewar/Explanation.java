package lectern.cli.corewar;

import java.util.List;
import java.util.Optional;
import lectern.machine.corewar.Battle;
import lectern.machine.corewar.Death;
import lectern.machine.corewar.Lineup;
import lectern.source.Span;
import lectern.source.Words;

/** Tells how a battle ended for each player. */
final class Explanation {
    private final Lineup lineup;
    private final Battle battle;
    private final List<String> names;

    Explanation(Lineup lineup, Battle battle) {
        this.lineup = lineup;
        this.battle = battle;
        this.names = lineup.names();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int player = 0; player < battle.playerCount(); player++) {
            Optional<Death> death = battle.death(player);
            for (String line : death.isPresent() ? died(player, death.get()) : survived(player)) {
                text.append(Words.printable(line)).append('\n');
            }
        }
        return text.toString();
    }

    private List<String> survived(int player) {
        return List.of(name(player) + " is alive after " + Words.count(battle.turns(), "turn") + ", with "
                + Words.count(battle.processes(player), "process"));
    }

    private List<String> died(int player, Death death) {
        Optional<Span> line = lineup.sourceMap().spanAt(death.address());
        String where = line.map(span -> (death.origin() == Death.Origin.LOADED ? ", at " : ", over ") + span.place())
                .orElse("");
        return List.of(
                name(player) + " died in turn " + death.turn() + " at address " + death.address(),
                "  its last process executed " + death.instruction()
                        + (death.wasIllegal() ? ", which is illegal: it writes to an immediate" : ""),
                "  " + origin(player, death) + where);
    }

    private String origin(int player, Death death) {
        boolean own = death.author() == player;
        return switch (death.origin()) {
            case LOADED ->
                "that word is part of " + (own ? "its own program" : "the program of " + name(death.author()));
            case WRITTEN -> own ? "it had written that word itself" : name(death.author()) + " had written that word";
            case VOTED -> "that word came from a vote: " + name(death.author()) + " and another had written it at once";
        };
    }

    private String name(int player) {
        return "player " + player + " (" + names.get(player) + ")";
    }
}
