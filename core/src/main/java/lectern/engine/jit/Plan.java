package lectern.engine.jit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import lectern.engine.Decoded;

/** The instructions that are to make one region. The sets of sites may also name some that lie outside it. */
final class Plan {
    final Map<Site, Decoded> instructions = new LinkedHashMap<>();

    /** Where a block must start. */
    final Set<Site> leaders = new LinkedHashSet<>();

    /** The leaders that may be reached from outside, or by a computed jump. */
    final Set<Site> entries = new HashSet<>();

    void addEntry(Site site) {
        leaders.add(site);
        entries.add(site);
    }

    void addAll(Plan other) {
        instructions.putAll(other.instructions);
        leaders.addAll(other.leaders);
        entries.addAll(other.entries);
    }

    int size() {
        return instructions.size();
    }
}
