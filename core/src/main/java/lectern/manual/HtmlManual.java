package lectern.manual;

import static lectern.source.Markup.html;

import java.util.List;
import java.util.Optional;
import lectern.machine.Reference;
import lectern.machine.Reference.Entry;
import lectern.source.Resources;

/** Writes a manual as one web page, with its style and its search inside it. It reads well without the script too. */
final class HtmlManual {
    private final Outline outline;
    private final Reference reference;
    private final boolean hasFlags;
    private final StringBuilder out = new StringBuilder();

    HtmlManual(Outline outline) {
        this.outline = outline;
        this.reference = outline.reference;
        this.hasFlags = outline.hasFlags();
    }

    String page() {
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Lectern">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                """.formatted(html(outline.title()), Resources.text(HtmlManual.class, "manual.css")));
        navigation();
        out.append(
                "<main>\n<header><h1>%s</h1><p>%s</p></header>\n".formatted(html(outline.title()), outline.summary()));
        out.append("<p id=\"found\" role=\"status\"></p>\n");
        chapter("machine", "The machine", () -> paragraphs(reference.overview()));
        chapter("map", "Opcode map", this::map);
        if (!reference.keywords().isEmpty()) {
            chapter("keywords", "Directives and keywords", this::keywords);
        }
        chapter("instructions", "Instructions", () -> outline.sections().forEach(this::section));
        return out + "</main>\n<script>\n" + Resources.text(HtmlManual.class, "manual.js")
                + "</script>\n</body>\n</html>\n";
    }

    private void navigation() {
        out.append("""
                <nav aria-label="Contents">
                <input id="search" type="search" placeholder="Search (press /)" aria-label="Search" hidden>
                <p class="chapters"><a href="#machine">The machine</a> <a href="#map">Opcode map</a>
                %s<a href="#instructions">Instructions</a></p>
                <p class="index">
                """.formatted(
                        reference.keywords().isEmpty() ? "" : "<a href=\"#keywords\">Directives and keywords</a> "));
        outline.index()
                .forEach((mnemonic, heading) ->
                        out.append("<a href=\"#%s\">%s</a>\n".formatted(anchor(heading), html(mnemonic))));
        out.append("</p>\n</nav>\n");
    }

    private void chapter(String id, String heading, Runnable content) {
        out.append("<section class=\"chapter\" id=\"%s\">\n<h2>%s</h2>\n".formatted(id, heading));
        content.run();
        out.append("</section>\n");
    }

    private void map() {
        out.append("<div class=\"wide\"><table class=\"map\">\n<thead><tr><td></td>");
        for (int column = 0; column < outline.columns(); column++) {
            out.append("<th scope=\"col\">")
                    .append(Outline.columnHeading(column))
                    .append("</th>");
        }
        out.append("</tr></thead>\n");
        for (Outline.Row row : outline.map()) {
            out.append("<tr><th scope=\"row\">")
                    .append(outline.hex(row.first()))
                    .append("</th>");
            for (Optional<Entry> cell : row.cells()) {
                out.append("<td>").append(cell.map(this::link).orElse("")).append("</td>");
            }
            out.append("</tr>\n");
        }
        out.append("</table></div>\n");
    }

    private String link(Entry entry) {
        String tip = outline.hex(entry.opcode()) + "\n" + String.join("\n", entry.notations());
        return "<a href=\"#%s\" title=\"%s\">%s</a>"
                .formatted(outline.anchor(entry), html(tip.strip()), html(outline.heading(entry)));
    }

    private void keywords() {
        out.append("<table class=\"keywords\">\n");
        for (Reference.Keyword keyword : outline.keywords()) {
            out.append("<tr class=\"item\" data-names=\"%s\"><th scope=\"row\"><code>%s</code></th><td>%s</td></tr>\n"
                    .formatted(html(keyword.word()), html(keyword.usage()), html(keyword.documentation())));
        }
        out.append("</table>\n");
    }

    private void section(Outline.Section section) {
        out.append("<section class=\"mnemonic\" id=\"%s\">\n<div class=\"about\">\n<h3>%s"
                .formatted(anchor(section.heading()), html(section.heading())));
        if (!section.aliases().isEmpty()) {
            out.append(" <small>also ")
                    .append(html(String.join(", ", section.aliases())))
                    .append("</small>");
        }
        out.append("</h3>\n");
        paragraphs(section.about());
        out.append("</div>\n");
        section.entries().forEach(this::entry);
        out.append("</section>\n");
    }

    private void entry(Entry entry) {
        String opcode = outline.hex(entry.opcode());
        List<String> names = entry.notations().stream().map(Outline::mnemonicOf).toList();
        out.append(
                "<article class=\"item\" id=\"%s\" data-names=\"%s\">\n<header><h4>%s</h4> <a href=\"#%1$s\">%s</a></header>\n"
                        .formatted(
                                outline.anchor(entry),
                                html(opcode + " " + String.join(" ", names)),
                                html(names.isEmpty() ? opcode : String.join("\n", entry.notations())),
                                opcode));
        paragraphs(Outline.paragraphs(entry.documentation()));
        if (names.isEmpty()) {
            paragraphs(List.of(Outline.NO_NOTATION));
        }
        out.append("<dl>\n");
        if (!entry.fields().isEmpty()) {
            fact("Encoding", new BitDiagram(entry, outline.numbersBits()).svg());
        }
        if (!entry.effect().isEmpty()) {
            fact("Effect", formulas(entry.effect()));
        }
        if (hasFlags) {
            fact("Flags", entry.flags().isEmpty() ? "<span class=\"none\">unchanged</span>" : formulas(entry.flags()));
        }
        out.append("</dl>\n</article>\n");
    }

    private void fact(String name, String content) {
        out.append("<dt>%s</dt> <dd>%s</dd>\n".formatted(name, content));
    }

    private static String formulas(List<String> lines) {
        return "<pre>" + html(String.join("\n", lines)) + "</pre>";
    }

    private void paragraphs(List<String> paragraphs) {
        for (String paragraph : paragraphs) {
            out.append((Outline.isListing(paragraph) ? "<pre>%s</pre>\n" : "<p>%s</p>\n").formatted(html(paragraph)));
        }
    }

    private static String anchor(String heading) {
        return "i-" + html(heading);
    }
}
