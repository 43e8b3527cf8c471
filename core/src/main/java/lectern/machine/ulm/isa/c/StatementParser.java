package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Reads C's statements. A statement with a mistake is skipped whole, and the next one is read. */
final class StatementParser {
    private final Tokens tokens;
    private final Scopes scopes;
    private final ExpressionParser expressions;
    private int loops;
    private int switches;

    StatementParser(Tokens tokens, Scopes scopes) {
        this.tokens = tokens;
        this.scopes = scopes;
        this.expressions = new ExpressionParser(tokens, scopes);
    }

    /** All of an instruction's code. */
    Statement code() {
        List<Statement> statements = new ArrayList<>();
        scopes.open();
        while (!tokens.atEnd()) {
            if (tokens.peek().is("}")) {
                tokens.error(tokens.take().span(), "this '}' closes nothing", "");
            } else {
                item(statements);
            }
        }
        return new Statement.Block(statements);
    }

    /** Adds a statement, or the variables of a declaration. */
    private void item(List<Statement> statements) {
        int start = tokens.position();
        int depth = tokens.depth();
        try {
            tokens.enter();
            if (TypeNames.startsAt(tokens.peek())) {
                declaration(statements);
            } else {
                statements.add(statement());
            }
            tokens.leave();
        } catch (Tokens.Abandoned _) {
            tokens.rewind(start, depth);
            skipStatement();
        }
    }

    private void skipStatement() {
        int semicolons = tokens.peek().is("for") ? 3 : 1;
        int braces = 0;
        boolean done = false;
        while (!done && !tokens.atEnd() && !(braces == 0 && tokens.peek().is("}"))) {
            Token token = tokens.take();
            scopes.excuse(token.text());
            braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            boolean ends = braces == 0 && (token.is("}") || (token.is(";") && --semicolons <= 0));
            done = ends && !tokens.peek().is("else");
        }
    }

    private void declaration(List<Statement> statements) {
        TypeNames.Declared declared = TypeNames.parse(tokens);
        do {
            Token name = tokens.peek();
            if (name.is("*")) {
                throw tokens.refuse(name.span(), Unsupported.POINTER);
            }
            boolean isName = name.kind() == Token.Kind.NAME
                    && !ExpressionParser.KEYWORDS.contains(name.text())
                    && !TypeNames.startsAt(name);
            if (!isName && name.kind() != Token.Kind.FIELD) {
                throw tokens.expected("the name of a variable");
            }
            tokens.take();
            if (tokens.peek().is("(") || tokens.peek().is("[")) {
                throw tokens.refuse(name.span(), tokens.peek().is("(") ? Unsupported.FUNCTION : Unsupported.ARRAY);
            }
            Expression.Variable variable = scopes.declare(name, declared);
            Expression value = tokens.skip("=") ? expressions.initialiser() : Expression.ZERO;
            statements.add(new Statement.Declaration(variable, value));
        } while (tokens.skip(","));
        tokens.expectSemicolon();
    }

    private Statement statement() {
        Token first = tokens.peek();
        return switch (first.kind() == Token.Kind.FIELD ? "" : first.text()) {
            case "{" -> block();
            case "if" -> branch();
            case "while" -> whileLoop();
            case "do" -> doLoop();
            case "for" -> forLoop();
            case "switch" -> selection();
            case "break", "continue" -> jump();
            case "else" -> throw tokens.abandon(first.span(), "this 'else' follows no 'if'", "check the braces above");
            case "case", "default" ->
                throw switches > 0
                        ? tokens.refuse(first.span(), Unsupported.NESTED_CASE)
                        : tokens.abandon(first.span(), "'" + first.text() + "' stands outside any switch", "");
            default -> evaluation();
        };
    }

    private Statement evaluation() {
        if (tokens.skip(";")) {
            return Statement.EMPTY;
        }
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.NAME && Unsupported.keyword(first.text()) == null) {
            if (tokens.peek(1).is(":")) {
                throw tokens.refuse(first.span(), Unsupported.LABEL);
            }
            if (tokens.peek(1).kind() == Token.Kind.NAME && !first.is("sizeof") && scopes.find(first) == null) {
                throw tokens.abandon(
                        first.span(),
                        "unknown type " + Words.quote(first.text()),
                        Suggestions.didYouMean(first.text(), TypeNames.WORDS, "use an integer type such as uint64_t"));
            }
        }
        Statement statement = new Statement.Evaluation(expressions.action());
        tokens.expectSemicolon();
        return statement;
    }

    /** The statement that an {@code if} or a loop governs. */
    private Statement body() {
        if (tokens.atEnd() || tokens.peek().is("}")) {
            throw tokens.expected("a statement");
        }
        if (TypeNames.startsAt(tokens.peek())) {
            tokens.error(tokens.peek().span(), "a declaration cannot stand alone here", "put braces around it");
        }
        List<Statement> statements = new ArrayList<>();
        item(statements);
        return statements.isEmpty() ? Statement.EMPTY : statements.getFirst();
    }

    private Statement loopBody() {
        loops++;
        try {
            return body();
        } finally {
            loops--;
        }
    }

    private Statement block() {
        Token brace = tokens.take();
        List<Statement> statements = new ArrayList<>();
        scopes.open();
        while (isInside(brace)) {
            item(statements);
        }
        scopes.close();
        return new Statement.Block(statements);
    }

    /** Whether more follows before the closing brace, which is taken if it is next. */
    private boolean isInside(Token brace) {
        if (tokens.atEnd()) {
            tokens.error(brace.span(), "this '{' is never closed", "add a '}', indented like all code");
        }
        return !tokens.atEnd() && !tokens.skip("}");
    }

    private Expression inParentheses() {
        tokens.expect("(");
        Expression value = expressions.value();
        tokens.expect(")");
        return value;
    }

    private Statement branch() {
        tokens.take();
        return new Statement.If(inParentheses(), body(), tokens.skip("else") ? body() : Statement.EMPTY);
    }

    private Statement whileLoop() {
        tokens.take();
        return new Statement.Loop(Statement.EMPTY, inParentheses(), Statement.EMPTY, loopBody(), true);
    }

    private Statement doLoop() {
        tokens.take();
        Statement body = loopBody();
        Token keyword = tokens.peek();
        if (!tokens.skip("while")) {
            tokens.error(keyword.span(), "expected 'while' after the body of 'do'", "write do { ... } while (...);");
            return body;
        }
        Expression condition = inParentheses();
        tokens.expectSemicolon();
        return new Statement.Loop(Statement.EMPTY, condition, Statement.EMPTY, body, false);
    }

    private Statement forLoop() {
        tokens.take();
        tokens.expect("(");
        scopes.open();
        try {
            List<Statement> start = new ArrayList<>();
            if (TypeNames.startsAt(tokens.peek())) {
                declaration(start);
            } else {
                start.add(evaluation());
            }
            Expression condition = tokens.peek().is(";") ? Expression.ONE : expressions.value();
            tokens.expect(";");
            Statement step = tokens.peek().is(")") ? Statement.EMPTY : new Statement.Evaluation(expressions.action());
            tokens.expect(")");
            return new Statement.Loop(new Statement.Block(start), condition, step, loopBody(), true);
        } finally {
            scopes.close();
        }
    }

    private Statement selection() {
        tokens.take();
        Expression selector = inParentheses();
        Token brace = tokens.peek();
        boolean braced = tokens.skip("{");
        List<Statement.Section> sections = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        scopes.open();
        switches++;
        try {
            while (braced ? isInside(brace) : sections.isEmpty()) {
                if (sections.isEmpty() || startsLabel()) {
                    sections.add(section(selector.type().promoted(), labels));
                }
                if (!tokens.peek().is("}") && !tokens.atEnd()) {
                    item(sections.getLast().statements());
                }
            }
        } finally {
            switches--;
            scopes.close();
        }
        return new Statement.Switch(selector, sections);
    }

    private boolean startsLabel() {
        return tokens.peek().is("case") || tokens.peek().is("default");
    }

    /** Reads the labels that start a section; what comes before the first label of a switch has none. */
    private Statement.Section section(Type type, Set<String> earlier) {
        List<Expression.Literal> cases = new ArrayList<>();
        boolean isDefault = false;
        while (startsLabel()) {
            int errors = tokens.errorCount();
            Token keyword = tokens.take();
            if (keyword.is("case")) {
                cases.add(expressions.caseLabel(type));
            } else {
                isDefault = true;
            }
            String label = keyword.is("case") ? "case " + cases.getLast().value() : "default";
            if (errors == tokens.errorCount() && !earlier.add(label)) {
                tokens.error(tokens.since(keyword), "this switch already has a " + label, "");
            }
            tokens.expect(":");
        }
        return new Statement.Section(cases, isDefault, new ArrayList<>());
    }

    private Statement jump() {
        Token keyword = tokens.take();
        if (keyword.is("continue") && loops == 0) {
            tokens.error(keyword.span(), "'continue' stands outside any loop", "break ends the instruction");
        }
        tokens.expectSemicolon();
        return keyword.is("break") ? new Statement.Break() : new Statement.Continue();
    }
}
