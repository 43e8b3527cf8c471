package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import lectern.machine.Console;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.machine.SourceMap.Statement;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** The warriors of one battle, known to fit into the core together. A single warrior runs alone. */
public final class Lineup implements Program {
    private final List<Warrior> warriors;
    private final SourceMap sourceMap;

    private Lineup(List<Warrior> warriors) {
        this.warriors = List.copyOf(warriors);
        this.sourceMap = combinedMap(warriors);
    }

    /** One player for each file, numbered from 0. */
    public static Optional<Lineup> load(List<InputFile> files, Diagnostics diagnostics) {
        if (files.size() > Battle.MAX_PLAYERS) {
            diagnostics.error(
                    files.get(Battle.MAX_PLAYERS).name(),
                    "a battle has at most " + Battle.MAX_PLAYERS + " players, not " + files.size(),
                    "`lectern tournament` lets any number meet in pairs");
            return Optional.empty();
        }
        List<Warrior> warriors = new ArrayList<>();
        Set<String> refused = new HashSet<>();
        for (int player = 0; player < files.size(); player++) {
            InputFile file = files.get(player);
            // A warrior often fights itself, and its mistakes are worth telling only once.
            boolean again = player > 0
                    && files.get(player - 1).name().equals(file.name())
                    && Arrays.equals(files.get(player - 1).bytes(), file.bytes());
            if (again && refused.contains(file.name())) {
                continue;
            }
            Optional<Warrior> warrior = again ? Optional.of(warriors.getLast()) : Warrior.read(file, diagnostics);
            if (warrior.isPresent() && warrior.get().fits(player, files.size(), diagnostics)) {
                warriors.add(warrior.get());
            } else {
                refused.add(file.name());
            }
        }
        return refused.isEmpty() ? Optional.of(new Lineup(warriors)) : Optional.empty();
    }

    /** A label that an earlier player has too is told apart as its registers are: {@code p1.loop}. */
    private static SourceMap combinedMap(List<Warrior> warriors) {
        List<Statement> statements = new ArrayList<>();
        Map<String, Long> labels = new LinkedHashMap<>();
        for (int player = 0; player < warriors.size(); player++) {
            int start = Battle.address(player, warriors.size());
            SourceMap own = warriors.get(player).sourceMap();
            for (Statement s : own.statements()) {
                statements.add(new Statement(start + s.address(), s.size(), s.span(), s.isInstruction()));
            }
            for (Map.Entry<String, Long> label : own.labels().entrySet()) {
                String prefix = labels.containsKey(label.getKey()) ? RegisterView.prefix(player) : "";
                labels.put(prefix + label.getKey(), start + label.getValue());
            }
        }
        return new SourceMap(statements, labels);
    }

    public List<String> names() {
        return Names.of(warriors);
    }

    @Override
    public BattleExecution start(Console console, Settings settings) {
        List<int[]> programs = new ArrayList<>();
        for (Warrior warrior : warriors) {
            programs.add(warrior.words());
        }
        Battle battle = new Battle(programs.size(), settings);
        battle.start(programs);
        return new BattleExecution(battle, this);
    }

    @Override
    public SourceMap sourceMap() {
        return sourceMap;
    }

    /** A label may be given with or without its {@code &}. */
    @Override
    public OptionalLong valueOf(String name) {
        return Program.super.valueOf(name.replace("&", ""));
    }

    @Override
    public OptionalLong tieAfter() {
        return warriors.size() > 1 ? OptionalLong.of(Battle.DEFAULT_TURNS) : OptionalLong.empty();
    }
}
