package lectern.machine.ulm.asm;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalLong;
import lectern.machine.ulm.asm.Token.Kind;
import lectern.machine.ulm.object.Listing;
import lectern.machine.ulm.object.Numerals;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Syntax;
import lectern.source.Words;

/** Cuts source into tokens, one statement at a time. A block comment is a blank, so a statement goes on after it. */
final class Lexer {
    private static final String ESCAPES = "'\"?\\abfnrtv";
    private static final String ESCAPED = "'\"?\\\7\b\f\n\r\t\13";

    /** No number with so few characters needs more than 64 bits. */
    private static final int SHORT_NUMBER = 18;

    /** Every number with more digits than this, leading zeros aside, needs more than 64 bits. */
    private static final int LONG_NUMBER = 22;

    private final Source source;
    private final Diagnostics diagnostics;

    /** The text with one more line end, so that no loop needs to look out for the end. */
    private final char[] text;

    private int at;

    /** The statement so far. */
    private Token[] tokens = new Token[16];

    private int count;

    Lexer(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.text = (PastedText.clean(source, Assembler.SYNTAX, diagnostics) + "\n").toCharArray();
    }

    static boolean isName(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!isNamePart(word.charAt(i))) {
                return false;
            }
        }
        return !word.isEmpty() && !isDigit(word.charAt(0));
    }

    private static boolean isNamePart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '.';
    }

    private static boolean isPunctuation(char c) {
        return switch (c) {
            case '+', '-', '*', '/', '%', '$', ':', ',', '(', ')', '[', ']', '{', '}' -> true;
            default -> false;
        };
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    boolean hasMore() {
        return at < text.length;
    }

    Tokens nextStatement() {
        count = 0;
        int end = at;
        try {
            while (skipBlanks()) {
                Token token = token();
                if (count == Syntax.MAX_TOKENS) {
                    throw new Mistake(token.span(), Syntax.TOO_MANY_TOKENS, Syntax.SPLIT_THE_LINE);
                }
                add(token);
                end = at;
            }
            add(new Token(Kind.END, source.span(end, end), 0, ""));
        } catch (Mistake mistake) {
            mistake.report(diagnostics);
            add(new Token(Kind.BROKEN, source.span(end, end), 0, ""));
            skipLine();
        }
        at++;
        Token[] statement = new Token[count];
        System.arraycopy(tokens, 0, statement, 0, count);
        return new Tokens(statement);
    }

    private void add(Token token) {
        if (count == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * count);
        }
        tokens[count++] = token;
    }

    /** Moves to the next token, and says whether the statement has one. */
    private boolean skipBlanks() {
        while (text[at] != '\n') {
            char c = text[at];
            if (c == ' ' || (c >= '\t' && c <= '\r')) {
                at++;
            } else if (c == '#' || (c == '/' && text[at + 1] == '/')) {
                skipLine();
            } else if (c == '/' && text[at + 1] == '*') {
                skipBlockComment();
            } else {
                return true;
            }
        }
        return false;
    }

    private void skipLine() {
        while (text[at] != '\n') {
            at++;
        }
    }

    private void skipBlockComment() {
        int start = at;
        int end = source.text().indexOf("*/", start + 2);
        at = end < 0 ? text.length - 1 : end + 2;
        if (end < 0) {
            throw new Mistake(source.span(start, start + 2), "this comment is never closed", "end it with */");
        }
    }

    private Token token() {
        int start = at;
        char c = text[at++];
        if (isNamePart(c)) {
            long decimal = (long) c - '0';
            boolean isDecimal = isDigit(c) && (c != '0' || !isNamePart(text[at]));
            for (; isNamePart(text[at]); at++) {
                isDecimal &= isDigit(text[at]);
                decimal = 10 * decimal + text[at] - '0';
            }
            // Most words are small decimal numbers, which need no string.
            if (isDecimal && at - start <= SHORT_NUMBER) {
                return new Token(Kind.NUMBER, since(start), decimal, "");
            }
            String word = new String(text, start, at - start);
            return isDigit(c) ? number(word, since(start)) : new Token(Kind.NAME, since(start), 0, word);
        }
        if (isPunctuation(c)) {
            return new Token(Kind.PUNCTUATION, since(start), c, "");
        }
        if (c == '"') {
            String bytes = quoted(start);
            return new Token(Kind.STRING, since(start), 0, bytes);
        }
        if (c == '\'') {
            return character(quoted(start), since(start));
        }
        if (c == '@' && text[at] == 'w' && text[at + 1] >= '0' && text[at + 1] <= '3') {
            at += 2;
            return new Token(Kind.WORD_OPERATOR, since(start), text[at - 1] - '0', "");
        }
        Span span = source.span(start, source.text().offsetByCodePoints(start, 1));
        throw new Mistake(span, "unexpected character " + Words.quote(span.text()), Advice.forCharacter(c));
    }

    private Span since(int start) {
        return source.span(start, at);
    }

    private Token number(String word, Span span) {
        OptionalLong number = Numerals.parse(word);
        if (number.isEmpty()) {
            throw new Mistake(span, Words.quote(word) + " is not a number", Advice.forNumber(word));
        }
        if (word.length() > SHORT_NUMBER && overflows(word)) {
            diagnostics.warning(
                    span,
                    "this number needs more than 64 bits",
                    "only the low 64 count, which make " + Long.toUnsignedString(number.getAsLong()));
        }
        return new Token(Kind.NUMBER, span, number.getAsLong(), "");
    }

    private static boolean overflows(String word) {
        int first = 0;
        while (first < word.length() - 1 && "0xX".indexOf(word.charAt(first)) >= 0) {
            first++;
        }
        return word.length() - first > LONG_NUMBER
                || new BigInteger(word.substring(first), Numerals.radix(word)).bitLength() > Long.SIZE;
    }

    private Token character(String bytes, Span span) {
        if (bytes.isEmpty()) {
            throw new Mistake(
                    span, "there is no character between the quotes", "write ' ' for a space, '\\'' for a quote");
        }
        if (bytes.length() > 1) {
            diagnostics.warning(
                    span,
                    "only the first of these " + bytes.length() + " bytes counts",
                    "a character is one byte; put longer text in a .string, in double quotes");
        }
        return new Token(Kind.CHARACTER, span, (byte) bytes.charAt(0), "");
    }

    /** The bytes up to the closing quote. Text outside ASCII keeps the bytes that it has in the file. */
    private String quoted(int open) {
        StringBuilder bytes = new StringBuilder();
        while (text[at] != text[open]) {
            int start = at;
            while (text[at] != text[open] && text[at] != '\\' && text[at] != '\n') {
                at++;
            }
            bytes.append(Listing.characters(source.bytesOf(new String(text, start, at - start))));
            if (text[at] == '\n' || (text[at] == '\\' && text[at + 1] == '\n')) {
                throw new Mistake(
                        since(open),
                        "the closing " + text[open] + " is missing",
                        "it must come on the same line; write \\n for a line break");
            }
            if (text[at] == '\\') {
                bytes.append((char) (escape() & 0xFF));
            }
        }
        at++;
        return bytes.toString();
    }

    private int escape() {
        int start = at++;
        int simple = ESCAPES.indexOf(text[at]);
        if (simple >= 0) {
            at++;
            return ESCAPED.charAt(simple);
        }
        boolean hex = text[at] == 'x';
        int radix = hex ? 16 : 8;
        int first = hex ? ++at : at;
        int value = 0;
        while (Numerals.digit(text[at], radix) >= 0 && (hex || at - first < 3)) {
            value = value * radix + Numerals.digit(text[at++], radix);
        }
        if (at == first) {
            Span span = source.span(start, source.text().offsetByCodePoints(start, 2));
            throw new Mistake(
                    span,
                    "unknown escape " + span.text(),
                    "the escapes are \\n \\t \\r \\a \\b \\f \\v \\\\ \\' \\\" \\?, octal as in \\0 and hex as in \\x1B");
        }
        return value;
    }
}
