package lectern.cli.corewar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.cli.command.Json;
import lectern.cli.command.Report;
import lectern.cli.command.Table;
import lectern.machine.corewar.Standings;
import lectern.machine.corewar.Standings.Row;
import lectern.machine.corewar.Standings.Score;
import lectern.source.Words;

/** A tournament's standings as a table for the terminal, as CSV and as JSON. */
record Results(Standings standings, List<Field.LeftOut> leftOut) {
    /** The names of a score's {@link #figures}. */
    static final List<String> FIGURES = List.of("points", "wins", "ties", "losses");

    static List<Long> figures(Score score) {
        return List.of(score.points(), score.wins(), score.ties(), score.losses());
    }

    /** The headings of the figures are equally wide. */
    String table() {
        Table table = new Table(List.of("rank", "points", "  wins", "  ties", "losses", "name"));
        for (Row row : standings.rows()) {
            List<Object> cells = new ArrayList<>(figures(row.score()));
            cells.addFirst(row.rank());
            cells.addLast(row.name());
            table.add(cells);
        }
        return table.text();
    }

    String csv() {
        List<String> heading = new ArrayList<>(FIGURES);
        heading.addFirst("name");
        Table table = new Table(heading);
        for (Row row : standings.rows()) {
            List<Object> cells = new ArrayList<>(figures(row.score()));
            cells.addFirst(Words.printable(row.name()));
            table.add(cells);
        }
        return table.csv();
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
