package lectern.source;

import java.nio.charset.StandardCharsets;

/**
 * Reads what comes from pasting out of a PDF or a word processor as it was meant. Each character is replaced by exactly
 * one other, so offsets into the cleaned text are offsets into the source.
 */
public final class PastedText {
    private final Source source;
    private final Syntax syntax;
    private final Diagnostics diagnostics;
    private final char[] text;
    private final StringBuilder reported = new StringBuilder();

    private PastedText(Source source, Syntax syntax, Diagnostics diagnostics) {
        this.source = source;
        this.syntax = syntax;
        this.diagnostics = diagnostics;
        this.text = source.text().toCharArray();
    }

    /** The text to read tokens from: outside strings and comments, look-alikes are replaced, with a warning. */
    public static String clean(Source source, Syntax syntax, Diagnostics diagnostics) {
        String text = source.text();
        boolean ascii = text.getBytes(StandardCharsets.UTF_8).length == text.length();
        return ascii ? text : new PastedText(source, syntax, diagnostics).clean();
    }

    private static char meant(char c) {
        return switch (c) {
            case '\u00A0', '\u2002', '\u2003', '\u2007', '\u2009', '\u200A', '\u200B', '\u202F', '\u3000', '\uFEFF' ->
                ' ';
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212' -> '-';
            case '\u2018', '\u2019', '\u201A' -> '\'';
            case '\u201C', '\u201D', '\u201E' -> '"';
            case '\u2217' -> '*';
            default -> c;
        };
    }

    private String clean() {
        int at = 0;
        while (at < text.length) {
            int afterComment = endOfComment(at);
            if (afterComment > at) {
                at = afterComment;
            } else {
                boolean pasted = replace(at);
                at = syntax.quotes().indexOf(text[at]) >= 0 ? endOfLiteral(at, pasted) : at + 1;
            }
        }
        return new String(text);
    }

    private int endOfComment(int at) {
        for (String start : syntax.lineComments()) {
            if (source.text().startsWith(start, at)) {
                return after("\n", at);
            }
        }
        return syntax.blockComments() && source.text().startsWith("/*", at) ? after("*/", at + 2) : at;
    }

    private int after(String end, int from) {
        int found = source.text().indexOf(end, from);
        return found < 0 ? text.length : found + end.length();
    }

    /** A curly quote is part of a literal that has straight quotes at both ends; otherwise it closes the literal. */
    private int endOfLiteral(int open, boolean pasted) {
        int curly = -1;
        int at = open + 1;
        for (; at < text.length && text[at] != '\n'; at++) {
            if (text[at] == '\\') {
                at++;
            } else if (text[at] == text[open]) {
                return at + 1;
            } else if (meant(text[at]) == text[open] && curly < 0) {
                curly = at;
                if (pasted) {
                    break;
                }
            }
        }
        return curly >= 0 && replace(curly) ? curly + 1 : at;
    }

    private boolean replace(int at) {
        char found = text[at];
        text[at] = meant(found);
        if (text[at] != found && reported.indexOf(String.valueOf(found)) < 0) {
            reported.append(found);
            String plain = text[at] == ' ' ? "a space" : "the plain " + text[at];
            diagnostics.warning(
                    source.span(at, at + 1),
                    "U+%04X (%s) is read as %s, here and below".formatted((int) found, Character.getName(found), plain),
                    "this comes from pasting out of a PDF or a word processor; other tools need " + plain);
        }
        return text[at] != found;
    }
}
