package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lectern.source.Diagnostics;
import lectern.source.Span;

/** Cuts an instruction's code into tokens. A line that starts with {@code #} is the ISA file's comment, not C's. */
final class Lexer {
    /** The longer before the shorter. Any other character is a symbol by itself. */
    private static final List<String> SYMBOLS = List.of(
            "<<=", ">>=", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "%=",
            "&=", "^=", "|=", "->");

    private final Span code;
    private final String text;
    private final Set<String> fields;
    private final Diagnostics diagnostics;
    private int at;

    /** {@code text} is what stands at {@code code}, cleaned of pasted characters. */
    Lexer(Span code, String text, Set<String> fields, Diagnostics diagnostics) {
        this.code = code;
        this.text = text;
        this.fields = fields;
        this.diagnostics = diagnostics;
    }

    /** The tokens, of which the last is the end; or the first so many of them and the end. */
    List<Token> tokens(int most) {
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (skipBlanks(); at < text.length() && tokens.size() < most; skipBlanks()) {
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
            while (isWordPart(charAt(at))) {
                at++;
            }
            return Token.Kind.NAME;
        }
        if (first == '\'' || first == '"') {
            skipQuoted(first);
            return first == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER;
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return Token.Kind.SYMBOL;
            }
        }
        at = text.offsetByCodePoints(at, 1);
        return Token.Kind.SYMBOL;
    }

    private void skipQuoted(char quote) {
        at++;
        while (charAt(at) != quote && charAt(at) != '\n') {
            at += charAt(at) == '\\' && charAt(at + 1) != '\n' ? 2 : 1;
        }
        at += charAt(at) == quote ? 1 : 0;
    }

    private void skipBlanks() {
        while (at < text.length()) {
            if (text.startsWith("//", at) || isCommentLine()) {
                skipLine();
            } else if (text.startsWith("/*", at)) {
                skipBlockComment();
            } else if (charAt(at) == '#') {
                int start = at;
                skipLine();
                diagnostics.error(
                        span(start, at),
                        "a preprocessor line is not supported in an ISA file",
                        "for a comment write // or move the # to column 1");
            } else if (charAt(at) <= ' ' || (charAt(at) == '\\' && charAt(at + 1) == '\n')) {
                at++;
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
        return index < text.length() ? text.charAt(index) : '\n';
    }

    private Span span(int start, int end) {
        return code.source().span(code.start() + start, code.start() + end);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
