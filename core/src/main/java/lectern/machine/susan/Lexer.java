package lectern.machine.susan;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import lectern.machine.susan.Token.Kind;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Syntax;
import lectern.source.Words;

/**
 * Cuts lines into tokens. The messages and the order of the checks are the original interpreter's, letter for letter;
 * all that Lectern adds is the place and the help.
 */
final class Lexer {
    static final Syntax SYNTAX = new Syntax(List.of(";", "#"), false, "");

    /** The original's message says 10, but it takes 11. */
    static final int MAX_MNEMONIC_LETTERS = 11;

    static final int MAX_SHAPE_LETTERS = 7;

    private static final String SHAPE_HELP = "the shapes are $heart and $bird";

    private final Source source;
    private final String text;
    private final Diagnostics diagnostics;

    private int lineStart;
    private int lineEnd;
    private int tokenStart;
    private int at;

    Lexer(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.text = PastedText.clean(source, SYNTAX, diagnostics);
        this.diagnostics = diagnostics;
    }

    /** Moves to the first token of a line, and tells whether there is one. */
    boolean startLine(int number) {
        Span line = source.line(number);
        lineStart = line.start();
        lineEnd = line.end();
        at = lineStart;
        skipWhiteSpace();
        return !atEnd();
    }

    /** Takes the line's number, if it has one. What follows then counts as the start of the line. */
    OptionalLong lineNumber() {
        tokenStart = at;
        long number = digits();
        boolean hasDigits = at > tokenStart;
        at += peek() == ':' ? 1 : 0;
        if (!hasDigits || (peek() != ' ' && peek() != '\t')) {
            at = tokenStart;
            return OptionalLong.empty();
        }
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
        lineStart = at;
        return OptionalLong.of(number);
    }

    /** The word that the line's instruction starts with. */
    String firstWord() {
        tokenStart = at;
        return word().text();
    }

    /** The run of letters and digits from the start of the last token or line number. */
    Span word() {
        int end = tokenStart;
        while (end < lineEnd && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return source.span(tokenStart, end);
    }

    Token next() {
        int previousEnd = at;
        skipWhiteSpace();
        tokenStart = at;
        if (atEnd()) {
            return new Token(Kind.EOF, 0, source.span(previousEnd, previousEnd));
        }
        boolean separated = at > lineStart && (isWhiteSpace(text.charAt(at - 1)) || text.charAt(at - 1) == ',');
        char c = peek();
        if (c == 'r' || c == 'R') {
            return register(separated);
        }
        if (c >= '0' && c <= '9') {
            return number(separated);
        }
        if (c == '$') {
            return shape(separated);
        }
        if (c >= 'A' && c <= 'Z') {
            return mnemonic();
        }
        at += Character.charCount(text.codePointAt(at));
        return c == ',' ? token(Kind.COMMA, 0) : stray();
    }

    private Token register(boolean separated) {
        at++;
        long index = digits();
        boolean hasIndex = at > tokenStart + 1;
        if (!separated) {
            String help = tokenStart > lineStart ? "put a space in front of the register" : instructionHelp();
            return error("unexpected REG (missing delimiter)", help);
        }
        if (!hasIndex) {
            return error("missing register index.", "write the digit straight after the letter, as in r1");
        }
        return index < SusanExecution.REGISTER_COUNT
                ? token(Kind.REG, (int) index)
                : error("register indices must be between 0 and 9.", "use r1 to r9; r0 can only be read");
    }

    private Token number(boolean separated) {
        long value = digits();
        if (!separated) {
            String help = tokenStart > lineStart
                    ? "put a space in front of the number"
                    : "to number the lines, number them all from 0 or 1, with a space after each number";
            return error("syntax error: unexpected INT (missing delimiter)", help);
        }
        return value <= Integer.MAX_VALUE
                ? token(Kind.INT, (int) value)
                : error("register integer overflow error", "the largest number is " + Integer.MAX_VALUE);
    }

    private Token shape(boolean separated) {
        at++;
        String name = letters('a', 'z');
        if (!separated) {
            return error("shape declaration must be preceded by ' '", "write it as in DRAW $heart");
        }
        if (name.isEmpty()) {
            return error("missing shape after '$'", SHAPE_HELP + ", in lower case");
        }
        if (name.length() > MAX_SHAPE_LETTERS) {
            return error("invalid shape.", SHAPE_HELP);
        }
        for (Shape shape : Shape.values()) {
            if (shape.word().equals(name)) {
                return token(Kind.SHAPE, shape.ordinal());
            }
        }
        return error("invalid shape: '" + name + "'", SHAPE_HELP);
    }

    private Token mnemonic() {
        String word = letters('A', 'Z');
        if (word.length() > MAX_MNEMONIC_LETTERS) {
            return error("invalid command: max length reached (10).", instructionHelp());
        }
        Opcode opcode = Opcode.named(word);
        return opcode == null
                ? error("undefined: '" + word + "'.", instructionHelp())
                : token(Kind.MNEMONIC, opcode.ordinal());
    }

    /** The message names the character that is in the file, even if it was pasted in place of another. */
    private Token stray() {
        int c = source.text().codePointAt(tokenStart);
        String found = Character.toString(c);
        if (c >= 'a' && c <= 'z') {
            return error("input is case sensitive: invalid '" + found + "'", lowerCaseHelp());
        }
        String help = switch (text.charAt(tokenStart)) {
            case '-' -> "numbers cannot be negative; only ADD makes negative values, by wrapping";
            case '/' -> "a comment starts with ; or #";
            default -> "a line has only an instruction, registers, numbers, a comma and shapes";
        };
        return error(c > ' ' && c <= '~' ? "invalid character: " + found : "unrecognized symbol '" + found + "'", help);
    }

    private String lowerCaseHelp() {
        String word = word().text();
        if (tokenStart > lineStart && Character.isDigit(text.charAt(tokenStart - 1))) {
            return "numbers are decimal";
        }
        for (Shape shape : Shape.values()) {
            if (shape.word().equals(word)) {
                return "write $" + word;
            }
        }
        return instructionHelp();
    }

    private String instructionHelp() {
        if (diagnostics.isFull()) {
            return "";
        }
        String word = word().text();
        String capitals = word.toUpperCase(Locale.ROOT);
        return Opcode.named(capitals) != null
                ? "write it in capitals: " + capitals
                : Suggestions.didYouMean(word, Opcode.names(), "an instruction is " + Words.either(Opcode.names()));
    }

    /** The value of the digits here. All that are too large for a register come out alike. */
    private long digits() {
        long value = 0;
        while (peek() >= '0' && peek() <= '9') {
            value = Math.min(10 * value + (text.charAt(at++) - '0'), Integer.MAX_VALUE + 1L);
        }
        return value;
    }

    private String letters(char first, char last) {
        int start = at;
        while (peek() >= first && peek() <= last) {
            at++;
        }
        return text.substring(start, at);
    }

    private char peek() {
        return at < lineEnd ? text.charAt(at) : '\n';
    }

    private boolean atEnd() {
        return at == lineEnd || peek() == ';' || peek() == '#';
    }

    private void skipWhiteSpace() {
        while (at < lineEnd && isWhiteSpace(peek())) {
            at++;
        }
    }

    private static boolean isWhiteSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    private Token token(Kind kind, int value) {
        return new Token(kind, value, source.span(tokenStart, at));
    }

    private Token error(String message, String help) {
        Token token = token(Kind.ERROR, 0);
        diagnostics.error(token.span(), SusanMachine.MESSAGE_PREFIX + message, help);
        return token;
    }
}
