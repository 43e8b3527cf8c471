package lectern.engine.jit;

import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The sites by address, in a hash table without boxing: every interpreted step and computed jump looks one up. */
final class Sites {
    private @Nullable Site[] table = new Site[64];
    private int size;

    /** The addresses that calls were seen to go to. */
    final TreeSet<Long> functions = new TreeSet<>();

    Site at(long pc) {
        Site site = table[slotOf(pc)];
        return site != null ? site : add(pc);
    }

    private int slotOf(long pc) {
        int mask = table.length - 1;
        int slot = (int) ((pc * 0x9E3779B97F4A7C15L) >>> 40) & mask;
        for (Site site = table[slot]; site != null && site.pc != pc; site = table[slot]) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private Site add(long pc) {
        if (2 * ++size > table.length) {
            @Nullable Site[] old = table;
            table = new Site[4 * old.length];
            for (Site site : old) {
                if (site != null) {
                    table[slotOf(site.pc)] = site;
                }
            }
        }
        Site site = new Site(pc);
        table[slotOf(pc)] = site;
        return site;
    }

    int size() {
        return size;
    }
}
