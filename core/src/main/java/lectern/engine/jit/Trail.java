package lectern.engine.jit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lectern.engine.Effect;
import lectern.engine.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the nodes of a large linked structure into the host's cache before the program asks for them. Following links
 * waits for memory at every node, since each address is only known once the one before has arrived. So the trail notes
 * the way that the program takes, and the next time reads a stretch of it all at once. A {@link Survey} finds the rest
 * of a way that turns out to be long.
 *
 * <p>The way is cut into stretches at <em>landmarks</em>, the nodes whose address has a certain hash. It is thus found
 * again from wherever a walk starts, and a link that has changed spoils one stretch, once. Nothing here can change a
 * result.
 */
final class Trail implements Effect.HostQuery {
    /** One node in 2 to this power is a landmark. A stretch should fit the host's nearest caches. */
    private static final int LANDMARK_BITS = 8;

    /** Nodes beyond this many in one stretch are not noted. */
    static final int MAX_STRETCH = 8 << LANDMARK_BITS;

    /** What a stretch costs whatever its length, in ints. */
    private static final int OVERHEAD = 20;

    /** A survey covers the whole area, so it waits until the program has walked one in this many of the nodes. */
    private static final int SHARE_BEFORE_SURVEY = 32;

    /** The trail rests after this many more stretches read in vain than to good use, as in searching a tree. */
    private static final int PATIENCE = 128;

    /** For how many nodes. */
    private static final int REST = 1 << 22;

    private static final int[] NONE = {};

    private final Area area;
    private final Memory memory;
    private final Link link;

    /** For each landmark, the nodes that last followed it. */
    private final Map<Integer, int[]> stretches = new HashMap<>();

    private final int[] stretch = new int[MAX_STRETCH];
    private int length;
    private int landmark = -1;
    private int[] expected = NONE;

    /** In ints. The trail takes at most as much memory as its area. */
    private long room;

    private int patience = PATIENCE;
    private int restLeft;

    private long missesBeforeSurvey;
    private @Nullable Survey survey;

    /** The sum of the words that were last read ahead. It keeps the JVM from dropping the reads. */
    long fetched;

    Trail(Area area, Memory memory, Link link) {
        this.area = area;
        this.memory = memory;
        this.link = link;
        room = 2L * area.words.length;
        missesBeforeSurvey = 8L * area.words.length / link.spacing() / (SHARE_BEFORE_SURVEY << LANDMARK_BITS);
    }

    /** A node goes by the place of its link in the area, in halves of a word. */
    static int nodeAt(Area area, long address) {
        return (int) ((address - area.start) >>> 2);
    }

    static boolean isLandmark(int node) {
        return (node * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - LANDMARK_BITS) == 0;
    }

    /** The program is about to load a link from an address that lies in the area. */
    @Override
    public long call(long address, long b, long c, long d, long e, long f) {
        if (restLeft > 0) {
            restLeft--;
            return 0;
        }
        int node = nodeAt(area, address);
        if (length < MAX_STRETCH) {
            stretch[length++] = node;
        }
        if (isLandmark(node)) {
            arriveAt(node, address);
        }
        return 0;
    }

    private void arriveAt(int node, long address) {
        if (expected.length > 0) {
            patience = Math.min(patience + (expected[expected.length - 1] == node ? 1 : -1), PATIENCE);
        }
        if (patience == 0) {
            patience = PATIENCE;
            restLeft = REST;
        }
        if (!Arrays.equals(stretch, 0, length, expected, 0, expected.length)) {
            remember(landmark, Arrays.copyOf(stretch, length));
        }
        landmark = node;
        length = 0;
        expected = stretches.getOrDefault(node, NONE);
        if (expected.length == 0 && --missesBeforeSurvey < 0) {
            if (survey == null) {
                survey = new Survey(area, memory, link, address);
            }
            survey.goOn(this::remember);
        }
        readAhead();
    }

    private void remember(int start, int[] nodes) {
        int[] before = stretches.get(start);
        int growth = nodes.length + (before == null ? OVERHEAD : -before.length);
        if (growth <= room) {
            stretches.put(start, nodes);
            room -= growth;
        }
    }

    /** A node's other fields, which mostly follow its link, may lie in another cache line. */
    private void readAhead() {
        int span = (int) Math.min((link.spacing() - 1) / 8, 7);
        fetched = span == 0 ? sumAt(0) : sumAt(-1) + sumAt(span);
    }

    /** The less this loop does, the more of its loads the host has under way at once. */
    private long sumAt(int offset) {
        long[] words = area.words;
        long sum = 0;
        for (int node : expected) {
            int word = (node >>> 1) + offset;
            if (word >= 0 && word < words.length) {
                sum += words[word];
            }
        }
        return sum;
    }
}
