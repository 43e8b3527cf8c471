package lectern.source;

/** Finds the known word that a misspelt one was meant to be. */
public final class Suggestions {
    /** Among more labels than this, no suggestion is looked for: a hundred errors would take seconds. */
    public static final int MAX_LABELS = 20_000;

    private Suggestions() {}

    /** "did you mean 'x'?", or nothing if no candidate is close. */
    public static String didYouMean(String word, Iterable<String> candidates) {
        return didYouMean(word, candidates, "");
    }

    /** "did you mean 'x'?", or other help if no candidate is close. */
    public static String didYouMean(String word, Iterable<String> candidates, String otherwise) {
        String best = null;
        int least = word.length() < 2 ? 1 : word.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) > least || candidate.equals(word)) {
                continue;
            }
            int distance = distance(word, 0, candidate, 0, least);
            if (distance < least || (distance == least && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                least = distance;
            }
        }
        return best == null ? otherwise : "did you mean '" + best + "'?";
    }

    /**
     * The fewest insertions, deletions, replacements and swaps of neighbours that turn the rest of one word into the
     * rest of the other, in either letter case; more than {@code most} if that many are not enough. Giving up early
     * matters where each of a hundred errors is held against thousands of labels.
     */
    private static int distance(String a, int fromA, String b, int fromB, int most) {
        int i = fromA;
        int j = fromB;
        while (same(a, i, b, j)) {
            i++;
            j++;
        }
        int surplus = Math.abs((a.length() - i) - (b.length() - j));
        if (i == a.length() || j == b.length() || surplus > most) {
            return surplus;
        }
        if (most == 0) {
            return 1;
        }
        int rest = Math.min(
                distance(a, i + 1, b, j + 1, most - 1),
                Math.min(distance(a, i + 1, b, j, most - 1), distance(a, i, b, j + 1, most - 1)));
        if (same(a, i, b, j + 1) && same(a, i + 1, b, j)) {
            rest = Math.min(rest, distance(a, i + 2, b, j + 2, most - 1));
        }
        return 1 + rest;
    }

    private static boolean same(String a, int i, String b, int j) {
        return i < a.length()
                && j < b.length()
                && Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
    }
}
