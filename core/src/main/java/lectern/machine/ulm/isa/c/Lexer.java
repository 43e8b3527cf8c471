package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lectern.source.Diagnostics;
import lectern.source.Span;

/** Cuts an instruction's code into tokens. A line that starts with {@code #} is the ISA file's comment, not C's. */
final class Lexer {
    private final Span code;
    private final String text;

    /** The text again. Every run reads code before the JVM has warmed up, when an array is much the quicker. */
    private final char[] chars;

    private final Set<String> fields;
    private final Diagnostics diagnostics;
    private int at;

    /** {@code text} is what stands at {@code code}, cleaned of pasted characters. */
    Lexer(Span code, String text, Set<String> fields, Diagnostics diagnostics) {
        this.code = code;
        this.text = text;
        this.chars = text.toCharArray();
        this.fields = fields;
        this.diagnostics = diagnostics;
    }

    /** The tokens, of which the last is the end; or the first so many of them and the end. */
    List<Token> tokens(int most) {
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (skipBlanks(); at < chars.length && tokens.size() < most; skipBlanks()) {
            int start = at;
            Token.Kind kind = scan();
            String word = text.substring(start, at);
            boolean isField = kind == Token.Kind.NAME && fields.contains(word);
            tokens.add(new Token(isField ? Token.Kind.FIELD : kind, word, span(start, at)));
            end = at;
        }
        tokens.add(new Token(Token.Kind.END, "", span(end, end)));
        return tokens;
    }

    private Token.Kind scan() {
        char first = charAt(at);
        if (isDigit(first) || (first == '.' && isDigit(charAt(at + 1)))) {
            while (isWordPart(charAt(at)) || charAt(at) == '.') {
                at++;
            }
            return Token.Kind.NUMBER;
        }
        if (isWordPart(first)) {
            while (at < chars.length && isWordPart(chars[at])) {
                at++;
            }
            return Token.Kind.NAME;
        }
        if (first == '\'' || first == '"') {
            skipQuoted(first);
            return first == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER;
        }
        at += symbolLength(first, charAt(at + 1));
        return Token.Kind.SYMBOL;
    }

    /** Any character that starts no longer symbol is one by itself. */
    private int symbolLength(char first, char second) {
        return switch (first) {
            case '<', '>' -> second == first ? (charAt(at + 2) == '=' ? 3 : 2) : second == '=' ? 2 : 1;
            case '&', '|', '+', '-' -> second == first || second == '=' || (first == '-' && second == '>') ? 2 : 1;
            case '=', '!', '*', '/', '%', '^' -> second == '=' ? 2 : 1;
            default -> Character.isSurrogatePair(first, second) ? 2 : 1;
        };
    }

    private void skipQuoted(char quote) {
        at++;
        while (charAt(at) != quote && charAt(at) != '\n') {
            at += charAt(at) == '\\' && charAt(at + 1) != '\n' ? 2 : 1;
        }
        at += charAt(at) == quote ? 1 : 0;
    }

    private void skipBlanks() {
        while (at < chars.length) {
            char first = chars[at];
            if (first <= ' ' || (first == '\\' && charAt(at + 1) == '\n')) {
                at++;
            } else if ((first == '/' && charAt(at + 1) == '/') || (first == '#' && isCommentLine())) {
                skipLine();
            } else if (first == '/' && charAt(at + 1) == '*') {
                skipBlockComment();
            } else if (first == '#') {
                int start = at;
                skipLine();
                diagnostics.error(
                        span(start, at),
                        "a preprocessor line is not supported in an ISA file",
                        "for a comment write // or move the # to column 1");
            } else {
                return;
            }
        }
    }

    private void skipBlockComment() {
        int start = at;
        at += 2;
        while (!text.startsWith("*/", at)) {
            if (at >= text.length()) {
                diagnostics.error(
                        span(start, start + 2),
                        "this comment is never closed",
                        "end it with */ before the instruction's code ends, and indent all its lines");
                return;
            } else if (isCommentLine()) {
                skipLine();
            } else {
                at++;
            }
        }
        at += 2;
    }

    private boolean isCommentLine() {
        return charAt(at) == '#' && at > 0 && charAt(at - 1) == '\n';
    }

    private void skipLine() {
        while (charAt(at) != '\n') {
            at++;
        }
    }

    private char charAt(int index) {
        return index < chars.length ? chars[index] : '\n';
    }

    private Span span(int start, int end) {
        return code.source().span(code.start() + start, code.start() + end);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || c == '_' || (c >= 'A' && c <= 'Z') || isDigit(c);
    }
}
