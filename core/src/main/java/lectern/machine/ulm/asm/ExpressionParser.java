package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.ulm.asm.Token.Kind;
import lectern.machine.ulm.object.Value;

/**
 * Reads the longest expression that the tokens begin with.
 *
 * <pre>
 * operand = "@wN" "(" sum ")" | sum
 * sum     = product {("+" | "-") product}
 * product = unary {("*" | "/" | "%") unary}
 * unary   = ("+" | "-") unary | number | character | name | "(" sum ")"
 * </pre>
 */
final class ExpressionParser {
    /** How deep parentheses and signs may nest. */
    static final int MAX_NESTING = 256;

    private static final String WHOLE_OPERAND = "put the arithmetic inside it, as in @w0(table + 8)";

    private final Tokens tokens;
    private final SymbolTable symbols;
    private int nesting;

    ExpressionParser(Tokens tokens, SymbolTable symbols) {
        this.tokens = tokens;
        this.symbols = symbols;
    }

    boolean atOperand() {
        Token next = tokens.peek();
        return switch (next.kind()) {
            case NAME, NUMBER, CHARACTER, WORD_OPERATOR -> true;
            case PUNCTUATION -> atOperator(true) || (next.is('(') && !tokens.atMemoryParenthesis());
            case STRING, BROKEN, END -> false;
        };
    }

    Expression operand() {
        if (tokens.peek().kind() != Kind.WORD_OPERATOR) {
            return chain(true);
        }
        Token operator = tokens.next();
        if (!tokens.skip('(')) {
            throw tokens.expected("'('", "write " + operator.span().text() + "(expression)");
        }
        Expression inner = closed(chain(true));
        return new Expression.WordOf((int) operator.number(), inner, tokens.since(operator));
    }

    private boolean atOperator(boolean ofSum) {
        Token next = tokens.peek();
        return next.kind() == Kind.PUNCTUATION
                && switch ((char) next.number()) {
                    case '+', '-' -> ofSum;
                    case '*', '/', '%' -> !ofSum;
                    default -> false;
                };
    }

    private Expression chain(boolean isSum) {
        Token start = tokens.peek();
        Expression first = isSum ? chain(false) : unary();
        if (!atOperator(isSum)) {
            return first;
        }
        List<Expression> operands = new ArrayList<>(List.of(first));
        StringBuilder operators = new StringBuilder();
        while (atOperator(isSum)) {
            operators.append((char) tokens.next().number());
            operands.add(isSum ? chain(false) : unary());
        }
        return new Expression.Chain(operands, operators.toString(), tokens.since(start));
    }

    private Expression unary() {
        if (!atOperand()) {
            throw tokens.expected("a number or a name", Advice.forMissingValue(tokens.peek(), tokens.peekSecond()));
        }
        Token token = tokens.next();
        return switch (token.kind()) {
            case NAME -> name(token);
            case PUNCTUATION -> nested(token);
            case WORD_OPERATOR ->
                throw new Mistake(token.span(), token.span().text() + " must be the whole operand", WHOLE_OPERAND);
            default -> new Expression.Constant(token.number(), "", token.span());
        };
    }

    private Expression name(Token token) {
        SymbolTable.Entry symbol = symbols.mention(token);
        return symbol.knownValue() instanceof Value.Absolute absolute
                ? new Expression.Constant(absolute.number(), symbol.name, token.span())
                : new Expression.Use(symbol, token.span());
    }

    private Expression nested(Token opening) {
        if (++nesting > MAX_NESTING) {
            throw new Mistake(
                    opening.span(),
                    "this expression nests deeper than the limit of " + MAX_NESTING,
                    "give parts of it names with .equ");
        }
        Expression inner = opening.is('(') ? closed(chain(true)) : unary();
        nesting--;
        return opening.is('-') ? new Expression.Negation(inner, tokens.since(opening)) : inner;
    }

    private Expression closed(Expression inner) {
        if (!tokens.skip(')')) {
            throw tokens.expected("')'", "every ( needs its )");
        }
        return inner;
    }
}
