package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where control keeps passing from one region to another, as it does when a hot loop was compiled in pieces. One
 * region around that place will do better.
 */
final class Handovers {
    /** One handover in this many is looked at. A prime does not fall into step with a loop. */
    static final int INTERVAL = 61;

    /** With fewer steps between handovers than this, they take a good part of the time. */
    private static final int SHORT_STAY = 150;

    /** A site is crowded if it has one in this many of all handovers. */
    private static final int SHARE = 12;

    /** Some loops do not fit one region, so a site gets only this many tries. */
    private static final int MAX_TRIES = 2;

    private final List<Site> sampled = new ArrayList<>();
    private int samples;
    private long firstStep;

    /** Doubles with each try, so that tries that do not help take an ever smaller share of the time. */
    private int samplesPerVerdict = 128;

    /** Notes a sampled handover. Now and then, gives a site that a new region should be made around. */
    @Nullable
    Site note(Site site, long step) {
        if (samples++ == 0) {
            firstStep = step;
        }
        if (site.handovers++ == 0) {
            sampled.add(site);
        }
        return samples < samplesPerVerdict ? null : verdict(step);
    }

    private @Nullable Site verdict(long step) {
        Site crowded = null;
        int most = Math.abs(step - firstStep) < (long) samples * INTERVAL * SHORT_STAY ? samples / SHARE : samples;
        for (Site site : sampled) {
            if (site.handovers > most && site.takeovers < MAX_TRIES) {
                crowded = site;
                most = site.handovers;
            }
            site.handovers = 0;
        }
        sampled.clear();
        samples = 0;
        if (crowded != null) {
            crowded.takeovers++;
            samplesPerVerdict = Math.min(2 * samplesPerVerdict, 1 << 20);
        }
        return crowded;
    }
}
