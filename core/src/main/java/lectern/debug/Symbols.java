package lectern.debug;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lectern.machine.SourceMap;
import lectern.source.Source;

/** A source map read the other way round: from lines to addresses, and from addresses to labels. */
public final class Symbols {
    /** An address, as a distance from the label at or before it. */
    public record Offset(String label, long distance) {
        @Override
        public String toString() {
            return distance == 0 ? label : label + "+" + distance;
        }
    }

    private final SourceMap map;
    private final NavigableMap<Long, String> labels = new TreeMap<>(Long::compareUnsigned);

    public Symbols(SourceMap map) {
        this.map = map;
        // Of several labels at one address, the choice must not depend on the order of the map.
        map.labels().forEach((name, address) -> labels.merge(address, name, (a, b) -> a.compareTo(b) > 0 ? a : b));
    }

    /** The files that have statements, in order of their first address. */
    public List<Source> sources() {
        Map<String, Source> byName = new LinkedHashMap<>();
        for (SourceMap.Statement statement : map.statements()) {
            byName.putIfAbsent(
                    statement.span().source().name(), statement.span().source());
        }
        return List.copyOf(byName.values());
    }

    /** Where the code of a line starts, or that of the next line that has any. Empty if no code follows in the file. */
    public List<Long> addressesOf(String file, int line) {
        List<Long> addresses = new ArrayList<>();
        int best = Integer.MAX_VALUE;
        long end = 0;
        for (SourceMap.Statement statement : map.statements()) {
            int found = statement.isInstruction()
                            && statement.span().source().name().equals(file)
                    ? statement.span().line()
                    : 0;
            if (found >= Math.max(line, 1) && found <= best) {
                if (found < best) {
                    addresses.clear();
                }
                if (found < best || statement.address() != end) {
                    addresses.add(statement.address());
                }
                best = found;
                end = statement.address() + statement.size();
            }
        }
        return addresses;
    }

    public Optional<Offset> labelBefore(long address) {
        return Optional.ofNullable(labels.floorEntry(address))
                .map(entry -> new Offset(entry.getValue(), address - entry.getKey()));
    }
}
