package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Syntax;

/** Splits a line of source into its words. */
final class Line {
    static final Syntax SYNTAX = new Syntax(List.of("#", ";"), false, "");

    /** The longest statement has five words, so the rest of a longer line is of no interest. */
    private static final int MOST_WORDS = 8;

    private Line() {}

    /** The words in front of any comment. {@code text} is the source's, perhaps cleaned of pasted characters. */
    static List<Span> words(Source source, String text, int number) {
        Span line = source.line(number);
        List<Span> words = new ArrayList<>();
        int start = line.start();
        for (int at = start; at <= line.end() && words.size() < MOST_WORDS; at++) {
            char c = at < line.end() ? text.charAt(at) : ' ';
            boolean comment = c == '#' || c == ';';
            if (comment || c == ' ' || (c >= '\t' && c <= '\r')) {
                if (at > start) {
                    words.add(source.span(start, at));
                }
                start = at + 1;
            }
            if (comment) {
                break;
            }
        }
        return words;
    }

    static boolean isHeader(List<Span> words) {
        return words.getFirst().text().equalsIgnoreCase("FUNC");
    }

    /** The index of the constant that the word names, in any letter case, or -1. */
    static int find(Enum<?>[] constants, Span word) {
        String text = word.text();
        for (int i = 0; i < constants.length; i++) {
            if (constants[i].name().equalsIgnoreCase(text)) {
                return i;
            }
        }
        return -1;
    }
}
