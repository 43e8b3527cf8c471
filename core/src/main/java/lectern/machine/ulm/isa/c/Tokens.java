package lectern.machine.ulm.isa.c;

import java.util.List;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Words;

/** The parsers' place in an instruction's code, and how they report a mistake there. */
final class Tokens {
    /** Ends the statement that is being read, after its mistake has been reported. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Abandoned() {
            super(null, null, false, false);
        }
    }

    private final Token[] tokens;
    private final Diagnostics diagnostics;
    private int position;
    private int depth;
    private boolean gaveUp;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens.toArray(new Token[0]);
        this.diagnostics = diagnostics;
    }

    Token peek() {
        return tokens[position];
    }

    Token peek(int ahead) {
        return tokens[Math.min(position + ahead, tokens.length - 1)];
    }

    Token take() {
        Token token = peek();
        position += atEnd() ? 0 : 1;
        return token;
    }

    boolean skip(String word) {
        boolean found = peek().is(word);
        position += found ? 1 : 0;
        return found;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** From a token to the one that was taken last. */
    Span since(Token first) {
        return first.span().to(peek(-1).span());
    }

    int position() {
        return position;
    }

    int depth() {
        return depth;
    }

    /** Goes back to the start of an abandoned statement, unless the rest of the code is not worth reading. */
    void rewind(int earlierPosition, int earlierDepth) {
        position = gaveUp ? position : earlierPosition;
        depth = earlierDepth;
    }

    /** Goes one level deeper. */
    void enter() {
        if (++depth > Code.MAX_NESTING) {
            throw tooDeep(peek().span());
        }
    }

    void leave() {
        depth--;
    }

    Abandoned tooDeep(Span span) {
        Abandoned abandoned = abandon(
                span,
                "the code is nested more than " + Code.MAX_NESTING + " levels deep",
                "keep partial results in variables, and use switch in place of a long chain of else if");
        gaveUp = true;
        position = tokens.length - 1;
        return abandoned;
    }

    void expect(String symbol) {
        if (!skip(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** A semicolon that is missing at the end of a line does not keep the next line from being read. */
    void expectSemicolon() {
        if (skip(";")) {
            return;
        }
        Span last = peek(-1).span();
        if (!atEnd() && !peek().is("}") && peek().span().line() == last.line()) {
            throw expected("';'");
        }
        error(last.source().span(last.end(), last.end()), "expected ';'", "every statement of C ends with a semicolon");
    }

    Abandoned expected(String what) {
        if (peek().is(".") || peek().is("->")) {
            return refuse(peek().span(), Unsupported.STRUCTURE);
        }
        if (peek().is("[")) {
            return refuse(peek().span(), Unsupported.ARRAY);
        }
        return atEnd()
                ? abandon(
                        peek().span(),
                        "expected " + what + " at the end of the code",
                        "an instruction's code is its indented lines")
                : abandon(peek().span(), "expected " + what + " before " + Words.quote(peek().text()), "");
    }

    Abandoned refuse(Span span, Unsupported construct) {
        return abandon(span, construct.message(), construct.help());
    }

    Abandoned abandon(Span span, String message, String help) {
        error(span, message, help);
        return new Abandoned();
    }

    /** Reports a mistake after which the statement can still be read. */
    void error(Span span, String message, String help) {
        if (!gaveUp) {
            diagnostics.error(span, message, help);
        }
    }

    int errorCount() {
        return diagnostics.errorCount();
    }

    /** Whether further errors may be dropped, so that costly help need not be worked out for them. */
    boolean isFull() {
        return diagnostics.isFull();
    }
}
