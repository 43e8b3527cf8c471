package lectern.cli.corewar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.cli.command.Json;
import lectern.cli.command.Report;
import lectern.machine.corewar.Standings;
import lectern.machine.corewar.Standings.Row;
import lectern.machine.corewar.Standings.Score;
import lectern.source.Markup;
import lectern.source.Words;

/** A tournament's standings as a table for the terminal, as CSV and as JSON. */
record Results(Standings standings, List<Field.LeftOut> leftOut) {
    /** The names of a score's {@link #figures}. */
    static final List<String> FIGURES = List.of("points", "wins", "ties", "losses");

    static List<Long> figures(Score score) {
        return List.of(score.points(), score.wins(), score.ties(), score.losses());
    }

    /** The name comes last, where its length and the width of its letters cannot upset the columns. */
    String table() {
        long largest = standings.rows().stream()
                .flatMap(row -> figures(row.score()).stream())
                .reduce(0L, Math::max);
        int width = Math.max(6, Long.toString(largest).length());
        StringBuilder text = new StringBuilder(line("rank", FIGURES, "name", width));
        for (Row row : standings.rows()) {
            text.append(line(Integer.toString(row.rank()), figures(row.score()), Words.printable(row.name()), width));
        }
        return text.toString();
    }

    private static String line(String rank, List<?> figures, String name, int width) {
        StringBuilder line = new StringBuilder(padded(rank, 4));
        figures.forEach(figure -> line.append("  ").append(padded(figure.toString(), width)));
        return line + "  " + name + "\n";
    }

    private static String padded(String text, int width) {
        return " ".repeat(width - text.length()) + text;
    }

    String csv() {
        StringBuilder text = new StringBuilder("name," + String.join(",", FIGURES) + "\n");
        for (Row row : standings.rows()) {
            text.append(Markup.csv(row.name()));
            figures(row.score()).forEach(figure -> text.append(',').append(figure));
            text.append('\n');
        }
        return text.toString();
    }

    String json() {
        List<Object> rows = new ArrayList<>();
        for (Row row : standings.rows()) {
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", row.name()));
            for (int i = 0; i < FIGURES.size(); i++) {
                entry.put(FIGURES.get(i), figures(row.score()).get(i));
            }
            rows.add(entry);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("turns", standings.rules().turns());
        json.put("rounds", standings.rules().rounds());
        if (standings.rules().atRandom()) {
            json.put("seed", standings.rules().seed());
        }
        json.put("instructions", standings.instructions());
        json.put("standings", rows);
        json.put(
                "excluded",
                leftOut.stream().map(file -> Report.toJson(file.reason())).toList());
        return Json.indented(json);
    }
}
