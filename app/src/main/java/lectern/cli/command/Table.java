package lectern.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lectern.source.Markup;
import lectern.source.Words;

/** Rows of figures and names under a heading, for the terminal or for a spreadsheet. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> heading) {
        rows.add(heading);
    }

    public void add(List<?> cells) {
        rows.add(cells.stream().map(String::valueOf).toList());
    }

    /**
     * Figures are set flush right. The last column is for a name, where its length and the width of its letters cannot
     * upset the others.
     */
    public String text() {
        int[] widths = new int[rows.getFirst().size() - 1];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                text.repeat(' ', widths[i] - row.get(i).length())
                        .append(row.get(i))
                        .append("  ");
            }
            text.append(Words.printable(row.getLast())).append('\n');
        }
        return text.toString();
    }

    public String csv() {
        return rows.stream()
                .map(row -> row.stream().map(Markup::csv).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }
}
