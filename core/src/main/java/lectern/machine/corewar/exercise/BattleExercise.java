package lectern.machine.corewar.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lectern.machine.Draft;
import lectern.machine.Execution;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.ReferenceRun;
import lectern.machine.Topic;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.machine.Trial.Fact;
import lectern.source.InputFile;

/** Checks a Core War machine by the result lines of battles. Whatever else it prints is passed over. */
public final class BattleExercise implements Exercise {
    /** Starts a comment that sets the limit on turns. Other battles get more than enough. */
    static final String TURNS = "; turns: ";

    private static final String PARAMETER = "turns";
    private static final int SPARE_TURNS = 200;

    /** Machines in Python often copy the whole core in every turn, which takes as long as this many steps. */
    private static final int STEPS_PER_TURN = 40;

    private static final Pattern RESULT = Pattern.compile("\\bWINNER *= *(-?\\d+)|\\bTIE\\b", Pattern.CASE_INSENSITIVE);

    private final Machine machine;
    private final List<Topic> topics;

    public BattleExercise(Machine machine, boolean strict) {
        this.machine = machine;
        this.topics = new Battles(machine, strict).topics();
    }

    @Override
    public Tool tool() {
        return Tool.VM;
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    @Override
    public List<String> openPoints() {
        return List.of(
                "the order after FORK",
                "where the second offset of # counts from",
                "jumps by @ and #",
                "shifts by 32 or more",
                "Z after a write to memory",
                "more than two players",
                "the last turn",
                "unused fields",
                "POP $A");
    }

    @Override
    public List<String> parameters() {
        return List.of(PARAMETER);
    }

    @Override
    public Optional<Trial> trial(Draft draft) {
        List<InputFile> sources = draft.sources(".asm");
        List<InputFile> binaries = new ArrayList<>();
        sources.forEach(source -> ReferenceRun.assemble(machine, source, ".cor").ifPresent(binaries::add));
        if (binaries.size() < sources.size()) {
            return Optional.empty();
        }
        long turns = draft.lines().stream()
                .filter(line -> line.text().startsWith(TURNS))
                .map(line -> Long.parseLong(line.text().substring(TURNS.length())))
                .findFirst()
                .orElse(draft.instructions() + SPARE_TURNS);
        return ReferenceRun.of(machine, binaries, "").map(run -> {
            Execution battle = run.execution();
            String result = battle.closingLine(battle.run(turns)).orElseThrow();
            Trial.Judge judge = theirs -> List.of(Fact.exact("result", result, resultIn(theirs.output())));
            Map<String, String> parameters = Map.of(PARAMETER, Long.toString(turns));
            Answer expected = new Answer(result + "\n", "", 0);
            return new Trial(sources, binaries, parameters, "", STEPS_PER_TURN * turns, expected, judge);
        });
    }

    /** The last result that was printed, or else all the output. */
    private static String resultIn(String output) {
        return RESULT.matcher(output)
                .results()
                .map(match -> match.group(1) == null ? "TIE" : "WINNER = " + match.group(1))
                .reduce((_, later) -> later)
                .orElse(output);
    }
}
