package lectern.cli.corewar;

import java.util.List;
import lectern.machine.corewar.Standings;
import lectern.machine.corewar.Standings.Row;
import lectern.machine.corewar.Standings.Score;
import lectern.machine.corewar.Tournament.Rules;
import lectern.source.Markup;
import lectern.source.Resources;
import lectern.source.Words;

/** A tournament as one web page that needs no other file and no script. */
final class ResultsPage {
    /** A browser takes seconds to lay out a matrix of this many warriors, so only the best appear in a larger one. */
    static final int MAX_IN_MATRIX = 500;

    /** Beyond this many warriors, the matrix has small cells that say less. */
    private static final int MAX_ROOMY = 40;

    private final Standings standings;
    private final List<Field.LeftOut> leftOut;
    private final StringBuilder page = new StringBuilder();

    ResultsPage(Results results) {
        this.standings = results.standings();
        this.leftOut = results.leftOut();
    }

    String text() {
        page.append("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>Core War tournament</title>
                <style>
                """)
                .append(Resources.text(ResultsPage.class, "tournament.css"))
                .append("</style>\n<main>\n<h1>Core War tournament</h1>\n");
        addRules();
        addStandings();
        addMatrix();
        addLeftOut();
        return page.append("</main>\n</html>\n").toString();
    }

    private void addRules() {
        Rules rules = standings.rules();
        String meetings = rules.atRandom()
                ? Words.count(rules.rounds(), "time") + ", at random distances (seed " + rules.seed() + ")"
                : "once, half the core apart";
        page.append("<p>" + standings.rows().size() + " warriors. Each pair met " + meetings + ", for at most "
                + Words.count(rules.turns(), "turn") + ". A win is " + Standings.POINTS_FOR_A_WIN + " points and a tie "
                + Standings.POINTS_FOR_A_TIE + ".");
        if (standings.cutShort() > 0) {
            page.append(" " + Words.count(standings.cutShort(), "battle") + " ran out of memory and counted as tied.");
        }
        page.append("</p>\n<nav><a href=\"#matrix\">Who beat whom</a>");
        if (!leftOut.isEmpty()) {
            page.append(" <a href=\"#left-out\">" + Words.count(leftOut.size(), "file") + " left out</a>");
        }
        page.append("</nav>\n");
    }

    private void addStandings() {
        page.append("<h2>Standings</h2>\n<table class=\"standings\">\n<thead><tr><th>rank<th class=\"name\">name");
        Results.FIGURES.forEach(figure -> page.append("<th>").append(figure));
        page.append("<td></thead>\n");
        for (Row row : standings.rows()) {
            Score score = row.score();
            page.append("<tr><td>" + row.rank() + "<th class=\"name\" scope=\"row\">" + name(row));
            Results.figures(score).forEach(figure -> page.append("<td>").append(figure));
            page.append("<td><div class=\"bar\"><i class=\"w\" style=\"flex:" + score.wins()
                    + "\"></i><i class=\"t\" style=\"flex:" + score.ties() + "\"></i><i class=\"l\" style=\"flex:"
                    + score.losses() + "\"></i></div>\n");
        }
        page.append("</table>\n");
    }

    private void addMatrix() {
        List<Row> rows = standings.rows().stream().limit(MAX_IN_MATRIX).toList();
        boolean roomy = rows.size() <= MAX_ROOMY;
        boolean counts = roomy && standings.rules().rounds() > 1;
        page.append("<h2 id=\"matrix\">Who beat whom</h2>\n<p>Against the warrior of the column, that of the row ");
        page.append(
                standings.rules().rounds() == 1
                        ? "<b class=w>W</b> won, <b class=l>L</b> lost or <b class=t>T</b> tied."
                        : "<b class=w>W</b> was ahead, <b class=l>L</b> behind or <b class=t>T</b> level.");
        page.append(counts ? " A cell shows wins, ties and losses." : "");
        page.append(rows.size() < standings.rows().size() ? " Only the best " + rows.size() + " are shown." : "");
        page.append("</p>\n<div class=\"scroll\" tabindex=\"0\"><table class=\"matrix" + (roomy ? "" : " dense")
                + "\">\n<thead><tr><td>");
        rows.forEach(row -> page.append("<th><span>" + name(row) + "</span>"));
        page.append("</thead>\n");
        for (Row row : rows) {
            page.append("<tr><th scope=\"row\"><span>" + name(row) + "</span>");
            for (Row other : rows) {
                page.append(row.equals(other) ? "<td>" : cell(standings.between(row, other), counts));
            }
            page.append('\n');
        }
        page.append("</table></div>\n");
    }

    private static String cell(Score score, boolean counts) {
        char verdict = score.wins() > score.losses() ? 'W' : score.wins() < score.losses() ? 'L' : 'T';
        String text = counts ? score.wins() + "–" + score.ties() + "–" + score.losses() : String.valueOf(verdict);
        return "<td class=" + Character.toLowerCase(verdict) + ">" + text;
    }

    private void addLeftOut() {
        if (leftOut.isEmpty()) {
            return;
        }
        page.append("<h2 id=\"left-out\">Left out</h2>\n<ul>\n");
        for (Field.LeftOut file : leftOut) {
            page.append("<li><code>" + escape(file.reason().place()) + "</code> "
                    + escape(file.reason().message()) + "\n");
        }
        page.append("</ul>\n");
    }

    private static String name(Row row) {
        return escape(row.name());
    }

    private static String escape(String text) {
        return Markup.html(Words.printable(text));
    }
}
