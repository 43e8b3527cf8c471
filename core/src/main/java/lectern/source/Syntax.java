package lectern.source;

import java.util.List;

/**
 * Where a language's comments and strings are: enough to colour it, and to leave them alone when cleaning it.
 *
 * @param lineComments what starts a comment that runs to the end of the line
 * @param blockComments whether C's block comments exist
 * @param quotes the characters that open and close a literal, inside which a backslash escapes
 */
public record Syntax(List<String> lineComments, boolean blockComments, String quotes) {}
