package lectern.source;

import java.util.List;

/**
 * Where a language's comments and strings are: enough to colour it, and to leave them alone when cleaning it.
 *
 * @param lineComments what starts a comment that runs to the end of the line
 * @param blockComments whether C's block comments exist
 * @param quotes the characters that open and close a literal, inside which a backslash escapes
 */
public record Syntax(List<String> lineComments, boolean blockComments, String quotes) {
    /** The most tokens in one statement. They are all held at once, at a hundred bytes each. */
    public static final int MAX_TOKENS = 1 << 20;

    /** The message for a statement with more. */
    public static final String TOO_MANY_TOKENS = "this line has more than the limit of " + MAX_TOKENS + " tokens";

    /** The help that goes with it. */
    public static final String SPLIT_THE_LINE = "split it into several lines";
}
