package lectern.machine.ulm.asm;

import lectern.machine.ulm.asm.Token.Kind;
import lectern.source.Span;
import lectern.source.Words;

/** The tokens of one statement, and how far they have been read. The last is {@code END} or {@code BROKEN}. */
final class Tokens {
    private final Token[] tokens;
    private int at;

    Tokens(Token[] tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return tokens[at];
    }

    /** The token after the next. */
    Token peekSecond() {
        return tokens[at + 1 < tokens.length ? at + 1 : at];
    }

    Token next() {
        return tokens[at + 1 < tokens.length ? at++ : at];
    }

    boolean skip(char punctuation) {
        boolean found = peek().is(punctuation);
        if (found) {
            at++;
        }
        return found;
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    /** Whether the lexer has reported an error in the statement. */
    boolean isBroken() {
        return tokens[tokens.length - 1].kind() == Kind.BROKEN;
    }

    /** A {@code (} before a {@code %} belongs to a notation, and never opens a subexpression. */
    boolean atMemoryParenthesis() {
        return peek().is('(') && peekSecond().is('%');
    }

    /** From the start of a token to the end of the last one read. */
    Span since(Token first) {
        return first.span().to(tokens[at - 1].span());
    }

    /** From the end of a token to the end of the statement. */
    Span after(Token token) {
        return new Span(
                token.span().source(),
                token.span().end(),
                tokens[tokens.length - 1].span().end());
    }

    /** The next token is not the wanted one. */
    Mistake expected(String wanted, String help) {
        return peek().kind() == Kind.BROKEN
                ? Mistake.consequence()
                : new Mistake(peek().span(), "expected " + wanted + ", found " + describeNext(), help);
    }

    String describeNext() {
        return atEnd() ? "the end of the line" : Words.quote(peek().span().text());
    }
}
