package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import lectern.engine.Flag;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Reads C's expressions by recursive descent, from the loosest operator to the tightest, and gives each its type. */
final class ExpressionParser {
    /** The words that belong to statements, and so are no names. */
    static final Set<String> KEYWORDS =
            Set.of("if", "else", "while", "do", "for", "switch", "case", "default", "break", "continue", "sizeof");

    private final Tokens tokens;
    private final Scopes scopes;

    ExpressionParser(Tokens tokens, Scopes scopes) {
        this.tokens = tokens;
        this.scopes = scopes;
    }

    /** An expression whose value is not needed. */
    Expression action() {
        Token first = tokens.peek();
        return shallow(comma(), first);
    }

    /** An expression that must have a value. */
    Expression value() {
        Token first = tokens.peek();
        return valued(action(), first);
    }

    Expression initialiser() {
        Token first = tokens.peek();
        return valued(shallow(assignment(), first), first);
    }

    /** The value of a case label, in the type of its switch. */
    Expression.Literal caseLabel(Type type) {
        Token first = tokens.peek();
        int errors = tokens.errorCount();
        Expression label = valued(shallow(conditional(), first), first);
        OptionalLong value = Lowering.constant(new Expression.Cast(label, type));
        if (value.isEmpty() && errors == tokens.errorCount()) {
            tokens.error(tokens.since(first), "a case label must be a constant", "use if to compare with a variable");
        }
        return new Expression.Literal(value.orElse(0), type, tokens.since(first).text());
    }

    /** A long chain such as a + b + c grows deep without making the parser recurse, so its tree is measured. */
    private Expression shallow(Expression expression, Token first) {
        if (expression.isDeeperThan(Code.MAX_NESTING + 1 - tokens.depth())) {
            throw tokens.tooDeep(first.span());
        }
        return expression;
    }

    private Expression valued(Expression expression, Token first) {
        if (expression.type() != Type.VOID) {
            return expression;
        }
        String what = expression instanceof Expression.Call call ? call.builtin().function : "this expression";
        tokens.error(
                tokens.since(first),
                what + " gives no value",
                "most builtins put their result in a register; read it from there with ulm_regVal");
        return Expression.ZERO;
    }

    private Expression comma() {
        Expression left = assignment();
        while (tokens.skip(",")) {
            Expression right = assignment();
            left = new Expression.Comma(left, right, right.type());
        }
        return left;
    }

    private Expression assignment() {
        Token first = tokens.peek();
        Expression left = conditional();
        String symbol = tokens.peek().text();
        if (tokens.peek().kind() != Token.Kind.SYMBOL || !symbol.endsWith("=")) {
            return left;
        }
        Expression.Place target = place(left, tokens.since(first));
        tokens.take();
        tokens.enter();
        Token next = tokens.peek();
        Expression value = valued(assignment(), next);
        tokens.leave();
        return new Expression.Assignment(target, Infix.written(symbol.substring(0, symbol.length() - 1)), value, false);
    }

    private Expression.Place place(Expression target, Span span) {
        if (target instanceof Expression.Variable variable && variable.isConst()) {
            tokens.error(span, Words.quote(variable.name()) + " is const, so it cannot be changed", "");
        }
        if (target instanceof Expression.Place place) {
            return place;
        }
        if (target instanceof Expression.Field use) {
            Code.Field field = use.field();
            tokens.error(
                    span,
                    "the field " + Words.quote(field.name()) + " cannot be changed",
                    "to write the register with that number, use ulm_setReg(value, " + field.name() + ")");
        } else {
            tokens.error(span, "only a variable or a flag can be assigned to", "a register is written with ulm_setReg");
        }
        return new Expression.StatusFlag(Expression.ZERO);
    }

    private Expression conditional() {
        Token first = tokens.peek();
        Expression condition = binary(Infix.LOGICAL_OR.precedence);
        if (!tokens.peek().is("?")) {
            return condition;
        }
        condition = valued(condition, first);
        tokens.take();
        tokens.enter();
        Expression then = comma();
        tokens.expect(":");
        Expression otherwise = conditional();
        tokens.leave();
        boolean isVoid = then.type() == Type.VOID || otherwise.type() == Type.VOID;
        Type type = isVoid ? Type.VOID : Type.common(then.type(), otherwise.type());
        return new Expression.Conditional(condition, then, otherwise, type);
    }

    private Expression binary(int leastPrecedence) {
        Token first = tokens.peek();
        Expression left = unary();
        Infix operator;
        while ((operator = Infix.written(tokens.peek().text())) != null && operator.precedence >= leastPrecedence) {
            left = valued(left, first);
            tokens.take();
            tokens.enter();
            Token next = tokens.peek();
            Expression right = valued(binary(operator.precedence + 1), next);
            tokens.leave();
            left = new Expression.Binary(operator, left, right, operator.resultType(left.type(), right.type()));
        }
        return left;
    }

    private Expression unary() {
        Token token = tokens.peek();
        if (token.is("(") && TypeNames.startsAt(tokens.peek(1))) {
            Type type = typeInParentheses();
            return new Expression.Cast(operand(type != Type.VOID), type);
        }
        return switch (token.kind() == Token.Kind.FIELD ? "" : token.text()) {
            case "+" -> prefixed(Expression.Prefix.PLUS);
            case "-" -> prefixed(Expression.Prefix.MINUS);
            case "~" -> prefixed(Expression.Prefix.COMPLEMENT);
            case "!" -> prefixed(Expression.Prefix.NOT);
            case "++", "--" -> increment(tokens.take(), operand(true), tokens.since(token), false);
            case "sizeof" -> size();
            case "*", "&" -> throw tokens.refuse(token.span(), Unsupported.POINTER);
            default -> postfix();
        };
    }

    private Expression operand(boolean needsValue) {
        tokens.enter();
        Token first = tokens.peek();
        Expression operand = unary();
        tokens.leave();
        return needsValue ? valued(operand, first) : operand;
    }

    private Expression prefixed(Expression.Prefix operator) {
        tokens.take();
        Expression operand = operand(true);
        Type type =
                operator == Expression.Prefix.NOT ? Type.INT32 : operand.type().promoted();
        return new Expression.Unary(operator, operand, type);
    }

    private Expression increment(Token sign, Expression target, Span span, boolean givesOld) {
        Infix operator = sign.is("++") ? Infix.ADD : Infix.SUBTRACT;
        return new Expression.Assignment(place(target, span), operator, Expression.ONE, givesOld);
    }

    private Expression size() {
        Token keyword = tokens.take();
        boolean ofType = tokens.peek().is("(") && TypeNames.startsAt(tokens.peek(1));
        Type type = ofType ? typeInParentheses() : operand(false).type();
        if (type == Type.VOID) {
            tokens.error(tokens.since(keyword), "void has no size", "");
        }
        return new Expression.Literal(type.bytes(), Type.UINT64, Integer.toString(type.bytes()));
    }

    private Type typeInParentheses() {
        tokens.expect("(");
        Type type = TypeNames.parse(tokens).type();
        tokens.expect(")");
        return type;
    }

    private Expression postfix() {
        Token first = tokens.peek();
        Expression operand = primary();
        while (tokens.peek().is("++") || tokens.peek().is("--")) {
            operand = increment(tokens.take(), operand, tokens.since(first), true);
        }
        return operand;
    }

    private Expression primary() {
        Token token = tokens.peek();
        return switch (token.kind()) {
            case NUMBER -> Literals.number(tokens.take(), tokens);
            case CHARACTER -> Literals.character(tokens.take(), tokens);
            case STRING -> throw tokens.refuse(token.span(), Unsupported.STRING);
            case FIELD, NAME -> name();
            case SYMBOL, END -> {
                if (token.is("%") && tokens.peek(1).kind() == Token.Kind.FIELD) {
                    String field = tokens.peek(1).text();
                    throw tokens.abandon(
                            token.span(),
                            "code cannot name a register with %",
                            "ulm_regVal(" + field + ") is its content, and a plain " + field + " its number");
                }
                if (!tokens.skip("(")) {
                    throw tokens.expected("an expression");
                }
                tokens.enter();
                Expression inner = comma();
                tokens.leave();
                tokens.expect(")");
                yield inner;
            }
        };
    }

    private Expression name() {
        Token name = tokens.peek();
        Expression known = scopes.find(name);
        if (known != null) {
            tokens.take();
            return known;
        }
        Unsupported keyword = Unsupported.keyword(name.text());
        if (keyword != null) {
            throw tokens.refuse(name.span(), keyword);
        }
        if (KEYWORDS.contains(name.text()) || TypeNames.startsAt(name)) {
            throw tokens.expected("an expression");
        }
        tokens.take();
        Builtin builtin = Builtin.named(name.text());
        if (builtin != null) {
            return call(name, builtin);
        }
        if (tokens.peek().is("(")) {
            throw unknownFunction(name);
        }
        if (name.is(Builtin.STATUS_REGISTER)) {
            return flag(name);
        }
        Expression standIn = scopes.unknown(name);
        return tokens.peek().is("[") ? new Expression.StatusFlag(index()) : standIn;
    }

    private Tokens.Abandoned unknownFunction(Token name) {
        List<String> functions =
                Arrays.stream(Builtin.values()).map(builtin -> builtin.function).toList();
        String suggestion = tokens.isFull() ? "" : Suggestions.didYouMean(name.text(), functions);
        return suggestion.isEmpty()
                ? tokens.refuse(name.span(), Unsupported.call(name.text()))
                : tokens.abandon(name.span(), "unknown builtin " + Words.quote(name.text()), suggestion);
    }

    private Expression call(Token name, Builtin builtin) {
        if (!tokens.skip("(")) {
            throw tokens.abandon(name.span(), builtin.function + " is a function", "call it: " + builtin.signature());
        }
        List<Expression> arguments = new ArrayList<>();
        tokens.enter();
        if (!tokens.peek().is(")")) {
            do {
                Token first = tokens.peek();
                arguments.add(valued(assignment(), first));
            } while (tokens.skip(","));
        }
        tokens.leave();
        if (!tokens.skip(")")) {
            throw tokens.expected("',' or ')'");
        }
        int wanted = builtin.parameters().size();
        if (arguments.size() != wanted) {
            tokens.error(
                    tokens.since(name),
                    builtin.function + " takes " + Words.count(wanted, "argument") + ", not " + arguments.size(),
                    "it is " + builtin.signature());
        }
        return new Expression.Call(builtin, List.copyOf(arguments));
    }

    private Expression flag(Token name) {
        String help = "write ulm_statusReg[ULM_ZF], or ULM_CF, ULM_SF or ULM_OF";
        if (!tokens.peek().is("[")) {
            throw tokens.abandon(name.span(), Builtin.STATUS_REGISTER + " needs an index", help);
        }
        Expression index = index();
        long known = Lowering.constant(index).orElse(0);
        if (known < 0 || known >= Flag.values().length) {
            tokens.error(tokens.since(name), "there is no flag with the index " + known, help);
        }
        return new Expression.StatusFlag(index);
    }

    private Expression index() {
        tokens.expect("[");
        tokens.enter();
        Expression index = value();
        tokens.leave();
        tokens.expect("]");
        return index;
    }
}
