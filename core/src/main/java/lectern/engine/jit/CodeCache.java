package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lectern.machine.Location;
import lectern.machine.Traps;

/** The regions of one running program. Each is dropped as soon as one of its {@link Assumptions} no longer holds. */
final class CodeCache {
    /** With more instructions compiled than this, everything is dropped, and what is still hot is compiled again. */
    static final int MAX_INSTRUCTIONS = 100_000;

    /** With more instructions compiled than this, a region has to earn being optimised. */
    static final int LARGE = 1500;

    /** What a class costs the JVM whatever its size, in instructions. */
    private static final int CLASS_OVERHEAD = 25;

    private final Knowledge knowledge;
    private final Watched watched;
    private final Compiler compiler;
    private final List<Region> regions = new ArrayList<>();
    private int instructions;

    private int layoutVersion = -1;
    private boolean contentsInDoubt;
    private boolean watchedIsStale;

    CodeCache(Knowledge knowledge) {
        this.knowledge = knowledge;
        watched = knowledge.watched;
        compiler = new Compiler(knowledge);
    }

    /** Compiles the code around a site. That may not give the site itself an entry. */
    void compile(Site root, boolean takesOver) {
        if (instructions > MAX_INSTRUCTIONS) {
            dropIf(_ -> true);
        }
        refresh();
        int versionBefore = watched.version;
        Region region =
                compiler.compile(root, takesOver, takesOver || instructions < LARGE ? Tier.OPTIMISED : Tier.PLAIN);
        if (watched.version != versionBefore) {
            dropIf(other -> !other.assumptions.accessesHold(watched));
        }
        if (region == null) {
            return;
        }
        for (Map.Entry<Site, Integer> entry : region.entries.entrySet()) {
            Site site = entry.getKey();
            if (site.region == null || takesOver) {
                site.region = region;
                site.entry = entry.getValue();
            }
        }
        regions.add(region);
        instructions += region.size + CLASS_OVERHEAD;
        if (takesOver) {
            dropIf(Region::isOrphan);
        }
    }

    /**
     * Catches up with all that has changed. It must be called before compiled code runs, and is quick if nothing has.
     */
    void refresh() {
        watchedIsStale |= knowledge.callStackMoved();
        if (contentsInDoubt || watchedIsStale || layoutVersion != knowledge.state.memory.layoutVersion()) {
            reconsider();
        }
    }

    private void reconsider() {
        if (contentsInDoubt) {
            dropIf(region -> !region.assumptions.contentsHold());
            contentsInDoubt = false;
        }
        if (layoutVersion != knowledge.state.memory.layoutVersion()) {
            layoutVersion = knowledge.state.memory.layoutVersion();
            giveSlowAccessesAnotherChance();
            watchedIsStale = true;
        }
        if (watchedIsStale) {
            refillWatched();
            dropIf(region -> !region.assumptions.accessesHold(watched));
            watchedIsStale = false; // watching too much is safe, and is put right by the first store that it stops
        }
    }

    private void giveSlowAccessesAnotherChance() {
        for (Region region : regions) {
            for (Site site : region.assumptions.instructions()) {
                site.strays = 0;
            }
        }
        dropIf(region -> region.assumptions.hasSlowAccess());
    }

    private void refillWatched() {
        watched.clear();
        for (Region region : regions) {
            region.assumptions.watchContents(watched);
        }
        for (Location location : knowledge.traps().writes()) {
            if (location instanceof Location.InMemory(long address)) {
                watched.add(address, 1);
            }
        }
    }

    /** The interpreter has stored these bytes. */
    void stored(long address, int size) {
        boolean changedCode = false;
        if (watched.touches(address, size)) {
            for (Region region : regions) {
                if (region.assumptions.restOn(address, size)) {
                    changedCode = true;
                    for (Site site : region.assumptions.instructions()) {
                        site.setbacks++;
                    }
                }
            }
            dropIf(region -> region.assumptions.restOn(address, size));
            watchedIsStale |= !isWatchpoint(address, size);
        }
        knowledge.noteStore(address, size, changedCode);
    }

    private boolean isWatchpoint(long address, int size) {
        for (int i = 0; i < size; i++) {
            if (knowledge.traps().writes().contains(new Location.InMemory(address + i))) {
                return true;
            }
        }
        return false;
    }

    void doubtContents() {
        contentsInDoubt = !regions.isEmpty();
    }

    void setTraps(Traps traps) {
        if (!traps.equals(knowledge.traps())) {
            watchedIsStale |= !traps.writes().equals(knowledge.traps().writes());
            knowledge.setTraps(traps);
            dropIf(region -> !region.assumptions.allow(traps));
        }
    }

    void drop(Region region) {
        dropIf(region::equals);
    }

    private void dropIf(Predicate<Region> test) {
        int kept = 0;
        for (int i = 0; i < regions.size(); i++) {
            Region region = regions.get(i);
            if (test.test(region)) {
                region.abandon();
                instructions -= region.size + CLASS_OVERHEAD;
            } else {
                regions.set(kept++, region);
            }
        }
        watchedIsStale |= kept < regions.size();
        regions.subList(kept, regions.size()).clear();
    }
}
