package lectern.manual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lectern.machine.Reference;
import lectern.machine.Reference.Entry;
import lectern.source.Words;

/** Writes a manual as Markdown with tables, which also reads well as plain text. */
final class MarkdownManual {
    /** What would be taken for markup: certain characters anywhere, others where they could start a list or a rule. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|#~$]|^[-+=]|(?<=^[0-9]{1,9})[.)]");

    private final Outline outline;
    private final Reference reference;
    private final boolean hasFlags;
    private final List<String> blocks = new ArrayList<>();

    MarkdownManual(Outline outline) {
        this.outline = outline;
        this.reference = outline.reference;
        this.hasFlags = outline.hasFlags();
    }

    String page() {
        blocks.add("# " + text(outline.title()));
        blocks.add(outline.summary() + ".");
        blocks.add("## The machine");
        paragraphs(reference.overview());
        blocks.add("## Opcode map");
        map();
        if (!reference.keywords().isEmpty()) {
            blocks.add("## Directives and keywords");
            table(
                    List.of("Usage", "Meaning"),
                    outline.keywords().stream()
                            .map(keyword -> List.of(text(keyword.usage()), text(keyword.documentation())))
                            .toList());
        }
        blocks.add("## Instructions");
        outline.sections().forEach(this::section);
        return String.join("\n\n", blocks) + "\n";
    }

    private void map() {
        List<String> headings = new ArrayList<>(List.of(""));
        IntStream.range(0, outline.columns()).mapToObj(Outline::columnHeading).forEach(headings::add);
        List<List<String>> rows = new ArrayList<>();
        for (Outline.Row row : outline.map()) {
            List<String> cells = new ArrayList<>(List.of("**" + outline.hex(row.first()) + "**"));
            row.cells()
                    .forEach(cell -> cells.add(
                            cell.map(entry -> text(outline.heading(entry))).orElse("")));
            rows.add(cells);
        }
        table(headings, rows);
    }

    private void section(Outline.Section section) {
        String aliases = section.aliases().isEmpty() ? "" : " (also " + String.join(", ", section.aliases()) + ")";
        blocks.add("### " + text(section.heading() + aliases));
        paragraphs(section.about());
        section.entries().forEach(this::entry);
    }

    private void entry(Entry entry) {
        blocks.add("#### Opcode " + outline.hex(entry.opcode()));
        paragraphs(Outline.paragraphs(entry.documentation()));
        if (entry.notations().isEmpty()) {
            blocks.add(Outline.NO_NOTATION);
        }
        List<String> lines = new ArrayList<>();
        fact(lines, "Notation", entry.notations());
        fact(lines, "Effect", entry.effect());
        fact(lines, "Flags", hasFlags && entry.flags().isEmpty() ? List.of("unchanged") : entry.flags());
        if (!entry.fields().isEmpty()) {
            lines.add("");
            lines.addAll(new BitDiagram(entry, outline.numbersBits()).lines());
        }
        blocks.add("```text\n" + String.join("\n", lines) + "\n```");
    }

    /** The text is indented so far that no backticks in it can end the block. */
    private static void fact(List<String> lines, String name, List<String> content) {
        for (int i = 0; i < content.size(); i++) {
            lines.add("%-10s%s".formatted(i == 0 ? name : "", Words.printable(content.get(i))));
        }
    }

    private void table(List<String> headings, List<List<String>> rows) {
        List<List<String>> all = new ArrayList<>(List.of(headings, Collections.nCopies(headings.size(), "---")));
        all.addAll(rows);
        blocks.add(
                all.stream().map(row -> "| " + String.join(" | ", row) + " |").collect(Collectors.joining("\n")));
    }

    private void paragraphs(List<String> paragraphs) {
        for (String paragraph : paragraphs) {
            if (Outline.isListing(paragraph)) {
                blocks.add(paragraph
                        .lines()
                        .map(line -> "    " + Words.printable(line))
                        .collect(Collectors.joining("\n")));
            } else {
                blocks.add(paragraph.lines().map(line -> text(line.strip())).collect(Collectors.joining("\\\n")));
            }
        }
    }

    private static String text(String plain) {
        return MARKUP.matcher(Words.printable(plain))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
