package lectern.source;

import java.util.Locale;

/** Finds the known word that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 64;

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
            if (word.length() > LONGEST_WORD
                    || Math.abs(candidate.length() - word.length()) > least
                    || candidate.equals(word)) {
                continue;
            }
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least || (distance == least && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                least = distance;
            }
        }
        return best == null ? otherwise : "did you mean '" + best + "'?";
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
