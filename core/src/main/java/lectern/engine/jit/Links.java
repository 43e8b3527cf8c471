package lectern.engine.jit;

import lectern.engine.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loads that follow links through more memory than the host has cache for, so that they can be given a {@link
 * Trail}. It goes by what the interpreter sees, and so finds a link however it gets from one load to the next: an
 * address that is a pointer or an index has moved by just as much as the value that it was made from, times a size.
 */
final class Links {
    /** A window of fewer words stays in the host's caches. */
    private static final int LARGE = 1 << 19;

    /** A structure whose nodes all lie closer together than this does, too. */
    private static final int FAR = 1 << 18;

    private static final int LARGEST_NODE = 1 << 12;

    /** How many loads of a site are looked at before it is compiled, and how many of them must follow a link. */
    private static final int LOOKS = 12;

    private static final int EVIDENCE = 3;

    /** The latest far loads, in a ring. A round of a loop may have up to half as many. */
    private static final int HISTORY = 16;

    private final long[] addresses = new long[HISTORY];
    private final long[] values = new long[HISTORY];
    private int count;

    static @Nullable Link followedAt(Site site) {
        return site.links >= EVIDENCE ? site.link : null;
    }

    /** Notes a load before {@link Site#address} does. Gives whether it is worth seeing more of the site's loads. */
    boolean note(Site site, Memory memory, long address, int size) {
        int window = memory.windowOf(address);
        if (window < 0 || memory.window(window).words.length < LARGE) {
            return false;
        }
        if (Math.abs(address - site.address) >= FAR) {
            lookForLink(site, address, size);
            addresses[count & (HISTORY - 1)] = address;
            values[count++ & (HISTORY - 1)] = memory.load(address, size);
        }
        return site.looks < LOOKS && ++site.looks < LOOKS;
    }

    private void lookForLink(Site site, long address, int size) {
        for (int lag = 1; lag <= HISTORY / 2; lag++) {
            int last = (count - lag) & (HISTORY - 1);
            int before = (count - 2 * lag) & (HISTORY - 1);
            long leap = address - addresses[last];
            long change = values[last] - values[before];
            boolean isSteady = leap == addresses[last] - addresses[before];
            if (!isSteady && change != 0 && leap % change == 0 && leap / change > 0 && leap / change <= LARGEST_NODE) {
                long scale = leap / change;
                long spacing = greatestDivisor(Math.abs(leap), site.link == null ? 0 : site.link.spacing());
                site.link = new Link(size, scale, address - scale * values[last], spacing);
                site.links++;
                return;
            }
        }
    }

    private static long greatestDivisor(long a, long b) {
        return b == 0 ? a : greatestDivisor(b, a % b);
    }
}
