package lectern.machine.corewar.exercise;

import java.util.List;
import lectern.machine.Draft;

/**
 * A battle being written. All that a Core War machine reports is the winner, so one warrior examines itself and lives
 * or dies by what it finds, while the other waits for ever. In half of the battles a right answer means death: a bug
 * that kills a process, or lets it run wild, is then seen by one half or the other.
 *
 * <p>Operands count words, so the lines of a block are pinned together.
 */
final class Duel {
    /** In the text of a program, these stand for the instruction that gives the verdict. */
    static final String RIGHT = "RIGHT";

    static final String WRONG = "WRONG";
    static final String WAIT = "JMP $0";

    /** A topic that instructions of many forms touch. */
    static final String NEGATIVE = "negative $";

    private static final int LABEL_COLUMN = 12;

    final Draft.Builder draft = new Draft.Builder().pinning(true);
    private final boolean livesIfRight;
    private final int seat;

    Duel(int round, boolean movesFirst) {
        livesIfRight = round % 2 == 1;
        seat = movesFirst ? 0 : 1;
        draft.file(seat);
    }

    /** A battle of fixed programs. */
    static Draft between(List<String> programs) {
        Duel duel = new Duel(0, true);
        for (int player = 0; player < programs.size(); player++) {
            duel.draft.file(player);
            duel.add(programs.get(player));
        }
        return duel.draft.build();
    }

    /** Adds lines that bars separate. */
    Duel add(String lines) {
        for (String line : lines.split(" \\| ")) {
            int labelEnd = line.startsWith("&") ? line.indexOf(": ") + 2 : 0;
            String label = line.substring(0, labelEnd);
            String statement = line.substring(labelEnd);
            String remark = "";
            if (statement.equals(RIGHT) || statement.equals(WRONG)) {
                remark = statement.equals(RIGHT) ? "  ; all is well" : "  ; must not be reached";
                statement = statement.equals(RIGHT) == livesIfRight ? WAIT : "DIE";
            }
            String text = label + " ".repeat(Math.max(0, LABEL_COLUMN - label.length())) + statement + remark;
            if (statement.startsWith(";")) {
                draft.other(statement);
            } else if (statement.startsWith(".")) {
                draft.other(text);
            } else if (statement.contains("$-")) {
                draft.instruction(text, Form.nameOf(statement), NEGATIVE);
            } else {
                draft.instruction(text, Form.nameOf(statement));
            }
        }
        return this;
    }

    /** Goes on only if Z has this value. */
    void expectZ(boolean value) {
        add(value ? "BZ $2 | " + WRONG : "BZ $2 | JMP $2 | " + WRONG);
    }

    void presetZ(boolean value) {
        add(value ? "CMP $0 $0" : "CMP $0 $1");
    }

    /** Ends the battle with the opponent's program. */
    Draft against(String opponent) {
        draft.frame().file(1 - seat);
        return add(opponent).draft.build();
    }

    /** Ends a series of blocks. */
    Draft finish() {
        draft.frame();
        return add(RIGHT).against(WAIT);
    }
}
