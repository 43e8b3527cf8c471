package lectern.cli.debug;

import java.util.List;
import java.util.Map;
import lectern.debug.Profile;
import lectern.machine.Execution;
import lectern.machine.SourceMap;
import lectern.source.Numbers;
import lectern.source.Span;
import lectern.source.Words;

/** Lays out a profile as tables. */
final class ProfileText {
    private final StringBuilder text = new StringBuilder();
    private final long total;

    private ProfileText(long total) {
        this.total = total;
    }

    static String of(Profile profile, Execution execution, SourceMap map) {
        Map<Long, Long> counts = profile.byAddress();
        ProfileText page = new ProfileText(
                counts.values().stream().mapToLong(Long::longValue).sum());
        page.text
                .append("Profile of ")
                .append(Words.count(page.total, "instruction"))
                .append('\n');
        List<Profile.Count<Span>> lines = profile.byLine();
        int width = lines.stream()
                .mapToInt(line -> line.what().place().length())
                .max()
                .orElse(0);
        page.table(
                "By line",
                lines.stream()
                        .filter(line -> line.instructions() > 0)
                        .map(line -> page.row(line.instructions(), sourceLine(line.what(), width)))
                        .toList());
        page.table(
                "By address, where there is no source",
                counts.entrySet().stream()
                        .filter(count -> map.statementAt(count.getKey()).isEmpty())
                        .map(count -> page.row(
                                count.getValue(),
                                Numbers.hex(count.getKey()) + "  " + Text.instruction(execution, count.getKey())))
                        .toList());
        if (!map.labels().isEmpty()) {
            page.table(
                    "By label",
                    profile.byLabel().stream()
                            .map(label -> page.row(
                                    label.instructions(), label.what().isEmpty() ? "(before any label)" : label.what()))
                            .toList());
        }
        List<String> neverRun = lines.stream()
                .filter(line -> line.instructions() == 0)
                .map(line -> "  " + sourceLine(line.what(), width))
                .toList();
        page.table("Never run", neverRun);
        return page.text + (neverRun.isEmpty() && !lines.isEmpty() ? "\nEvery line was run.\n" : "");
    }

    private static String sourceLine(Span span, int width) {
        return Text.left(span.place(), width) + "  "
                + Text.sourceLine(span.source(), span.line()).strip();
    }

    private String row(long count, String what) {
        long tenths = Math.round(1000.0 * count / total);
        return Text.right(Long.toString(count), Long.toString(total).length() + 2)
                + Text.right(tenths / 10 + "." + tenths % 10 + "%", 8) + "  " + what;
    }

    private void table(String title, List<String> rows) {
        if (!rows.isEmpty()) {
            text.append('\n').append(title).append(":\n");
            rows.forEach(row -> text.append(Words.printable(row)).append('\n'));
        }
    }
}
