package lectern.course.check;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lectern.course.check.Verdict.Finding;
import lectern.course.check.Verdict.Row;
import lectern.course.check.Verdict.Standing;
import lectern.machine.Exercise;
import lectern.machine.Trial;
import lectern.machine.Trial.Fact;
import lectern.source.Colour;
import lectern.source.InputFile;
import lectern.source.Words;

/** Tells a verdict: each bug with its program and both answers, then the table of topics, then a summary. */
public final class VerdictText {
    private static final int WIDTH = 100;
    private static final int LABEL_COLUMN = 16;
    private static final int MAX_CELL = 84;
    private static final char TAB_PICTURE = '\u2409';

    /** Of a long answer, this many lines are shown, from a little before the first difference. */
    private static final int SHOWN_LINES = 12;

    private static final int LINES_BEFORE = 3;

    private final StringBuilder text = new StringBuilder();
    private final Exercise exercise;
    private final boolean colour;

    private VerdictText(Exercise exercise, boolean colour) {
        this.exercise = exercise;
        this.colour = colour;
    }

    /** Saves each bug's program in the folder, and gives the text that tells of them. */
    public static String of(Verdict verdict, Exercise exercise, TestFolder folder, boolean colour) {
        VerdictText writer = new VerdictText(exercise, colour);
        for (int i = 0; i < verdict.findings.size(); i++) {
            writer.finding(verdict.findings.get(i), verdict.findings.subList(0, i), folder);
        }
        writer.table(verdict.rows);
        writer.summary(verdict);
        return writer.text.toString();
    }

    /** Says what only a strict check tests. */
    public static String ofOpenPoints(List<String> points) {
        return wrapped("", "The exercise leaves these open, so only --strict tests them:", points);
    }

    private void finding(Finding finding, List<Finding> earlier, TestFolder folder) {
        int number = earlier.size() + 1;
        Comparison comparison = finding.smallest();
        Trial trial = comparison.trial();
        line(Colour.RED.paint("Bug " + number + ":", colour) + " most likely in "
                + Colour.BOLD.paint(Words.printable(finding.blamed()), colour));
        if (!finding.alike().isEmpty()) {
            text.append(wrapped("  ", "Probably the same bug, in " + finding.trait() + ":", finding.alike()));
        }
        line("");
        for (InputFile source : trial.sources()) {
            if (trial.sources().size() > 1) {
                line("  " + source.stem() + ":");
            }
            new String(source.bytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .forEach(statement -> line(("    " + Excerpt.line(statement, Excerpt.WIDTH)).stripTrailing()));
        }
        line("");
        trial.parameters().forEach((name, value) -> line(pad("  " + name, LABEL_COLUMN) + value));
        answers(comparison.facts());
        Trial.Answer theirs = comparison.outcome().answer();
        if (comparison.outcome().end() == Outcome.End.FLOODED) {
            labelled("it prints", Excerpt.line(theirs.output().replace('\n', ' '), WIDTH - LABEL_COLUMN));
        }
        labelled("your stderr", Excerpt.of(theirs.errors()));
        labelled("Lectern says", Words.printable(trial.expected().errors()));
        for (int i = 0; i < earlier.size(); i++) {
            if (comparison.draft().forms().stream().anyMatch(earlier.get(i)::covers)) {
                labelled("note", "bug " + (i + 1) + " may have a part in this, so mend that one first");
            }
        }
        if (!finding.repeatable()) {
            labelled("note", "a second run passed, so look for a variable that is never given a value");
        }
        labelled("saved as", Words.printable(String.join(", ", folder.write(exercise, "bug" + number, trial))));
        line("");
    }

    private void labelled(String label, String lines) {
        String lead = "  " + label;
        for (String each : lines.lines().toList()) {
            line(pad(lead, LABEL_COLUMN) + each);
            lead = "";
        }
    }

    private void answers(List<Fact> facts) {
        List<String[]> rows =
                facts.stream().flatMap(fact -> rows(fact).stream()).toList();
        int left = rows.stream().mapToInt(row -> row[1].length()).reduce("Lectern".length(), Math::max) + 3;
        int right = rows.stream().mapToInt(row -> row[2].length()).reduce("yours".length(), Math::max) + 3;
        line(Colour.DIM.paint(pad("", LABEL_COLUMN) + pad("Lectern", left) + "yours", colour));
        for (String[] row : rows) {
            line((pad("  " + row[0], LABEL_COLUMN)
                            + pad(row[1], left)
                            + pad(row[2], right)
                            + (row[3].isEmpty() ? "" : Colour.RED.paint(row[3], colour)))
                    .stripTrailing());
        }
    }

    /** A fact's lines side by side: its label, Lectern's, theirs, and a mark. */
    private static List<String[]> rows(Fact fact) {
        List<String> expected = fact.expected().lines().toList();
        List<String> actual = fact.actual().lines().toList();
        int count = Math.max(1, Math.max(expected.size(), actual.size()));
        int same = 0;
        while (same < Math.min(expected.size(), actual.size())
                && expected.get(same).equals(actual.get(same))) {
            same++;
        }
        int from = fact.agrees() ? 0 : Math.clamp(same - LINES_BEFORE, 0, Math.max(0, count - SHOWN_LINES));
        int to = Math.min(count, from + SHOWN_LINES);
        List<String[]> rows = new ArrayList<>();
        if (from > 0) {
            rows.add(new String[] {"", "...", "...", ""});
        }
        for (int i = from; i < to; i++) {
            String left = cell(expected, i);
            String right = cell(actual, i);
            // If no line shows the difference, it is in the line ends.
            boolean marked = !fact.agrees() && (!left.equals(right) || i == same || same == count);
            rows.add(new String[] {"", left, right, !marked ? "" : same == count ? "<- line ends differ" : "<- differs"
            });
        }
        if (to < count) {
            rows.add(new String[] {"", to < expected.size() ? "..." : "", to < actual.size() ? "..." : "", ""});
        }
        rows.getFirst()[0] = fact.aspect();
        return rows;
    }

    private static String cell(List<String> lines, int index) {
        if (index >= lines.size()) {
            return index == 0 ? "(nothing)" : "";
        }
        String shown = Excerpt.line(lines.get(index), MAX_CELL).replace('\t', TAB_PICTURE);
        return shown.isEmpty() || shown.endsWith(" ") ? '"' + shown + '"' : shown;
    }

    private void table(List<Row> rows) {
        int column = rows.stream().mapToInt(row -> row.topic().length()).max().orElse(0) + 11;
        int columns = Math.max(1, WIDTH / column);
        int height = Math.ceilDiv(rows.size(), columns);
        for (int top = 0; top < height; top++) {
            StringBuilder line = new StringBuilder();
            for (int i = top; i < rows.size(); i += height) {
                line.append(mark(rows.get(i).standing()))
                        .append(pad(Words.printable(rows.get(i).topic()), column - 9));
            }
            line(line.toString().stripTrailing());
        }
        line("");
    }

    private String mark(Standing standing) {
        return switch (standing) {
            case PASSED -> Colour.GREEN.paint("passed   ", colour);
            case FAILED -> Colour.RED.paint("FAILED   ", colour);
            case BLOCKED -> Colour.YELLOW.paint("blocked  ", colour);
            case UNTESTED -> Colour.DIM.paint("untested ", colour);
        };
    }

    private void summary(Verdict verdict) {
        String lead = Words.printable(verdict.candidate) + ": ";
        String programs = Words.count(verdict.programs, "program");
        if (verdict.passed()) {
            line(lead + Colour.GREEN.paint("no bugs found", colour) + " in " + programs + ".");
        } else {
            line(lead + Colour.RED.paint(Words.count(verdict.findings.size(), "bug") + " found", colour) + "; "
                    + verdict.failures + " of " + programs + " went wrong.");
        }
        if (verdict.cutShort) {
            line("There are more. Mend these and check again.");
        }
        if (verdict.rows.stream().anyMatch(row -> row.standing() == Standing.BLOCKED)) {
            line("What is blocked runs into these bugs, so check again when they are mended.");
        }
        if (verdict.rows.stream().anyMatch(row -> row.standing() == Standing.UNTESTED)) {
            line("What is untested had no program: --cases is too low, or it cannot be used without a fault.");
        }
    }

    private static String wrapped(String indent, String lead, List<String> items) {
        StringBuilder out = new StringBuilder(indent + Words.printable(lead));
        int lineStart = 0;
        for (int i = 0; i < items.size(); i++) {
            String item = Words.printable(items.get(i)) + (i + 1 < items.size() ? ";" : "");
            if (out.length() - lineStart + 1 + item.length() > WIDTH) {
                lineStart = out.append('\n').length();
                out.append(indent).append(' ');
            }
            out.append(' ').append(item);
        }
        return out.append('\n').toString();
    }

    private static String pad(String cell, int width) {
        return cell + " ".repeat(Math.max(0, width - cell.length()));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
