package lectern.machine.ulm.asm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.machine.ulm.asm.SymbolTable.Definition;
import lectern.machine.ulm.asm.SymbolTable.Entry;
import lectern.machine.ulm.object.Value;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Words;

/**
 * Works expressions out from the definitions that the symbols have now, and remembers the value of each deferred
 * {@code .equ}. Arithmetic is unsigned and 64 bits wide.
 */
final class Evaluator {
    private final boolean allowsExternals;
    private final Diagnostics diagnostics;
    private final Map<Entry, Value> values = new HashMap<>();
    private final Set<Entry> visited = new HashSet<>();
    private final Set<Entry> failed = new HashSet<>();

    /** Errors in deferred definitions go to {@code diagnostics}; those in the expression asked for are thrown. */
    Evaluator(boolean allowsExternals, Diagnostics diagnostics) {
        this.allowsExternals = allowsExternals;
        this.diagnostics = diagnostics;
    }

    static List<Expression.Use> usesOf(Expression expression) {
        List<Expression.Use> uses = new ArrayList<>();
        expression.addUses(uses);
        return uses;
    }

    Value valueOf(Expression expression) {
        for (Expression.Use use : usesOf(expression)) {
            settle(use.symbol());
        }
        return evaluate(expression);
    }

    /** The value that an {@code .equ} gives its symbol, which a symbol table must be able to hold. */
    Value valueToName(Expression expression) {
        return nameable(valueOf(expression), expression.span());
    }

    private static Value nameable(Value value, Span span) {
        if (value.whole() instanceof Value.External external) {
            throw new Mistake(
                    span,
                    "an .equ cannot depend on " + Words.quote(external.name()) + ", which this file does not define",
                    "check its spelling; a symbol of another file can only be used by its own name");
        }
        if (value instanceof Value.Word) {
            throw new Mistake(span, "an .equ cannot name a word of an address", "write the @w where it is used");
        }
        return value;
    }

    private record Visit(Entry symbol, Expression expression, Iterator<Expression.Use> uses) {}

    /** Works out a deferred symbol after all that it depends on. The stack is our own, so a chain has any length. */
    private void settle(Entry first) {
        if (!(first.definition instanceof Definition.Deferred)) {
            return;
        }
        Deque<Visit> stack = new ArrayDeque<>();
        visit(first, stack);
        while (!stack.isEmpty()) {
            Visit top = stack.getFirst();
            if (top.uses.hasNext()) {
                visit(top.uses.next().symbol(), stack);
                continue;
            }
            stack.pop();
            try {
                values.put(top.symbol, nameable(evaluate(top.expression), top.expression.span()));
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
                failed.add(top.symbol);
            }
        }
    }

    private void visit(Entry symbol, Deque<Visit> stack) {
        if (symbol.definition instanceof Definition.Deferred deferred && visited.add(symbol)) {
            stack.push(new Visit(
                    symbol, deferred.expression(), usesOf(deferred.expression()).iterator()));
        }
    }

    private Value evaluate(Expression expression) {
        return switch (expression) {
            case Expression.Constant constant -> new Value.Absolute(constant.number());
            case Expression.Use use -> evaluate(use.symbol(), use.span());
            case Expression.Negation negation ->
                apply(new Value.Absolute(0), '-', evaluate(negation.operand()), negation.span());
            case Expression.Chain chain -> {
                Value result = evaluate(chain.operands().getFirst());
                for (int i = 0; i < chain.operators().length(); i++) {
                    Value operand = evaluate(chain.operands().get(i + 1));
                    result = apply(result, chain.operators().charAt(i), operand, chain.span());
                }
                yield result;
            }
            case Expression.WordOf word -> {
                Value whole = evaluate(word.operand());
                yield whole instanceof Value.Absolute absolute
                        ? new Value.Absolute(Value.Word.of(absolute.number(), word.index()))
                        : new Value.Word(word.index(), whole);
            }
        };
    }

    private Value evaluate(Entry symbol, Span use) {
        symbol.needed = true;
        Value value = symbol.definition instanceof Definition.Deferred ? values.get(symbol) : symbol.knownValue();
        if (value != null) {
            return value;
        }
        if (symbol.definition == null && allowsExternals) {
            return new Value.External(symbol.name);
        }
        if (symbol.definition instanceof Definition.Deferred && !failed.contains(symbol)) {
            throw new Mistake(
                    use,
                    "the definition of " + Words.quote(symbol.name) + " is circular",
                    "its value depends on itself; give it a number first, or use another name");
        }
        throw Mistake.consequence();
    }

    private static Value apply(Value left, char operator, Value right, Span span) {
        boolean additive = operator == '+' || operator == '-';
        if (right instanceof Value.Absolute absolute) {
            long number = absolute.number();
            if (left instanceof Value.Absolute first) {
                return new Value.Absolute(apply(first.number(), operator, number, span));
            }
            if (left instanceof Value.Relative place && additive) {
                return new Value.Relative(place.segment(), apply(place.offset(), operator, number, span));
            }
            if (left instanceof Value.External symbol && symbol.operator() == Value.External.BARE && additive) {
                return new Value.External(symbol.name(), operator, number);
            }
        } else if (left instanceof Value.Absolute && operator == '+') {
            return apply(right, operator, left, span);
        } else if (left instanceof Value.Relative a && right instanceof Value.Relative b && operator == '-') {
            if (a.segment() == b.segment()) {
                return new Value.Absolute(a.offset() - b.offset());
            }
            throw new Mistake(
                    span,
                    "an address in " + b.segment().word() + " cannot be subtracted from one in "
                            + a.segment().word(),
                    "the linker moves each segment, so only distances within one are known");
        }
        throw illegal(left instanceof Value.External || right instanceof Value.Absolute ? left : right, span);
    }

    private static Mistake illegal(Value culprit, Span span) {
        if (culprit instanceof Value.External symbol) {
            return new Mistake(
                    span,
                    Words.quote(symbol.name())
                            + " is not defined in this file, so the linker would have to work this out",
                    "check its spelling; the linker can only add or subtract one number, as in " + symbol.name()
                            + " + (8 * 2)");
        }
        return new Mistake(
                span,
                "this arithmetic cannot be done with an address, which is not known until the program is linked",
                "add a number to a label, subtract one from it, or subtract two labels of one segment");
    }

    private static long apply(long left, char operator, long right, Span span) {
        if (right == 0 && (operator == '/' || operator == '%')) {
            throw new Mistake(
                    span,
                    "division by zero",
                    operator == '%' ? "after a value, % means remainder; is a comma missing before it?" : "");
        }
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> Long.divideUnsigned(left, right);
            default -> Long.remainderUnsigned(left, right);
        };
    }
}
