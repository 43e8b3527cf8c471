package lectern.machine.ulm.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Words;

/** An archive with an index, while it is searched: it hands out the members that define what is wanted. */
final class Library {
    private static final String MEND_INDEX = "write the index again with ulmranlib_mkindex, and add it with ar";

    /** A line of the index. */
    private record Entry(String symbol, InputFile member) {}

    private final Archive archive;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> firstEntry = new HashMap<>();

    /** The entries whose symbol was wanted at some time. Queueing them spares a scan of the index for each member. */
    private final SortedSet<Integer> wanted = new TreeSet<>();

    private int wishesSeen;

    Library(Archive archive, InputFile index, Diagnostics diagnostics) {
        this.archive = archive;
        Map<String, InputFile> byName = new HashMap<>();
        for (InputFile member : archive.members()) {
            byName.putIfAbsent(member.name(), member);
        }
        for (String line :
                new String(index.bytes(), StandardCharsets.UTF_8).lines().toList()) {
            String[] columns = line.strip().split("\\s+", 3);
            if (columns.length == 3 && byName.containsKey(columns[2])) {
                firstEntry.putIfAbsent(columns[1], entries.size());
                entries.add(new Entry(columns[1], byName.get(columns[2])));
            } else if (!line.isBlank()) {
                diagnostics.warning(
                        archive.name(),
                        "the index line " + Words.quote(String.join(" ", columns)) + " names no member",
                        MEND_INDEX);
            }
        }
    }

    String name() {
        return archive.name();
    }

    boolean defines(String symbol) {
        return firstEntry.containsKey(symbol);
    }

    /** The member for the first line of the index whose symbol is undefined now. Each line serves once. */
    Optional<InputFile> next(Selection selection) {
        List<String> wishes = selection.wishes();
        for (; wishesSeen < wishes.size(); wishesSeen++) {
            Integer entry = firstEntry.get(wishes.get(wishesSeen));
            if (entry != null) {
                wanted.add(entry);
            }
        }
        while (!wanted.isEmpty()) {
            Entry entry = entries.get(wanted.removeFirst());
            if (!selection.defines(entry.symbol)) {
                return Optional.of(archive.qualified(entry.member));
            }
        }
        return Optional.empty();
    }
}
