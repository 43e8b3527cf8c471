package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.List;
import lectern.source.Syntax;

/**
 * One line of source, cut into tokens at blanks and without its comment. A comma is a token of its own, and a colon
 * ends the token that it is in.
 */
record Line(List<Token> labels, List<Token> statement) {
    /** A piece of text and its offset in the source. */
    record Token(String text, int start) {
        int end() {
            return start + text.length();
        }

        boolean is(String other) {
            return text.equals(other);
        }

        Token from(int index) {
            return new Token(text.substring(index), start + index);
        }
    }

    /** The offset of the LF that ends the line at {@code start}, or the end of the text. */
    static int endOf(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    static Line of(String text, int start, int end) {
        List<Token> tokens = new ArrayList<>();
        for (int at = start; at < end && text.charAt(at) != ';' && tokens.size() <= Syntax.MAX_TOKENS; ) {
            if (isBlank(text.charAt(at))) {
                at++;
                continue;
            }
            int from = at++;
            while (at < end && !isBoundary(text.charAt(at - 1), text.charAt(at))) {
                at++;
            }
            tokens.add(new Token(text.substring(from, at), from));
        }
        int labels = 0;
        while (labels < tokens.size() && tokens.get(labels).text.endsWith(":")) {
            labels++;
        }
        return new Line(tokens.subList(0, labels), tokens.subList(labels, tokens.size()));
    }

    /** Whether the line has more tokens than the limit, so that not all of it was read. */
    boolean isTooLong() {
        return labels.size() + statement.size() > Syntax.MAX_TOKENS;
    }

    private static boolean isBoundary(char before, char after) {
        return before == ',' || before == ':' || after == ',' || after == ';' || isBlank(after);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\r';
    }
}
