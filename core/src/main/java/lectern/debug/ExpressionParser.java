package lectern.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lectern.debug.Expression.Binary;
import lectern.debug.Expression.Constant;
import lectern.debug.Expression.Operator;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Register;
import lectern.source.Numbers;
import lectern.source.Suggestions;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression by precedence climbing. Names are looked up as they are read, so that a misspelt one is refused
 * when it is typed and not a billion steps later.
 *
 * <pre>
 * operand = number | 'c' | name | "(" expression ")" | [width] "[" expression "]" | ("-"|"+"|"~"|"!"|"*"|"&") operand
 * </pre>
 */
final class ExpressionParser {
    /** This also bounds the depth of the tree, and so of the recursion over it. */
    static final int MAX_LENGTH = 1000;

    private static final Map<String, Integer> WIDTHS = Map.of("u8", 8, "u16", 16, "u32", 32, "u64", 64);
    /** Where source says what kind an operand is, as in {@code STK A}, users type it here too. */
    private static final List<String> PREFIXES = List.of("REG", "STK", "PTR");

    private static final List<String> C_TYPES = List.of("char", "short", "int", "long", "unsigned");
    private static final Map<Character, Character> ESCAPES = Map.of('n', '\n', 't', '\t', 'r', '\r', '0', '\0');
    private static final String EXAMPLES =
            "an expression is made of numbers, registers, labels, [ADDRESS] and C's operators";

    private final String text;
    private final Execution execution;
    private final Program program;
    private final boolean knowsEveryVariable;
    private int at;

    /** Unless it {@code knowsEveryVariable}, the parser takes any letter for a stack symbol of some other function. */
    ExpressionParser(String text, Execution execution, Program program, boolean knowsEveryVariable) {
        this.text = text;
        this.execution = execution;
        this.program = program;
        this.knowsEveryVariable = knowsEveryVariable;
    }

    Expression parse() throws Mistake {
        if (text.length() > MAX_LENGTH) {
            throw new Mistake("the expression is longer than the limit of " + MAX_LENGTH + " characters", "");
        }
        Expression expression = expression(0);
        if (at < text.length()) {
            throw new Mistake(
                    "expected an operator before " + Words.quote(text.substring(at)),
                    text.charAt(at) == '=' ? "write == to compare" : "");
        }
        return expression;
    }

    private Expression expression(int weakest) throws Mistake {
        Expression left = operand();
        for (Operator next = operator(); next != null && next.precedence > weakest; next = operator()) {
            at += next.symbol.length();
            left = new Binary(next, left, expression(next.precedence));
        }
        return left;
    }

    private @Nullable Operator operator() {
        skipBlanks();
        Operator longest = null;
        for (Operator operator : Operator.values()) {
            if (text.startsWith(operator.symbol, at)
                    && (longest == null || operator.symbol.length() > longest.symbol.length())) {
                longest = operator;
            }
        }
        return longest;
    }

    private Expression operand() throws Mistake {
        skipBlanks();
        if (at == text.length()) {
            throw new Mistake(text.isBlank() ? "missing expression" : "the expression ends too soon", EXAMPLES);
        }
        int word = execution.memory().cellsPerWord();
        int start = at;
        return switch (text.charAt(at++)) {
            case '(' -> closedBy(')');
            case '[' -> new Expression.InMemory(closedBy(']'), word);
            case '*' -> new Expression.InMemory(operand(), word);
            case '&' -> addressOf(operand());
            case '+' -> operand();
            case '-' -> new Binary(Operator.DIFFERENCE, new Constant(0), operand());
            case '~' -> new Binary(Operator.XOR, new Constant(-1), operand());
            case '!' -> new Binary(Operator.EQUAL, new Constant(0), operand());
            case '\'' -> character();
            default -> word(start);
        };
    }

    private Expression closedBy(char bracket) throws Mistake {
        Expression inner = expression(0);
        if (!take(bracket)) {
            throw new Mistake("missing '" + bracket + "'", "");
        }
        return inner;
    }

    /** A label is its own address, so {@code &label} means what gdb's users expect. */
    private static Expression addressOf(Expression operand) throws Mistake {
        return switch (operand) {
            case Expression.InRegister _ -> throw new Mistake("a register has no address", "");
            case Expression.Stored stored -> new Expression.AddressOf(stored);
            default -> operand;
        };
    }

    private Expression character() throws Mistake {
        boolean escaped = take('\\');
        char c = at < text.length() ? text.charAt(at++) : ' ';
        if (!take('\'')) {
            throw new Mistake("a character is written like 'a' or '\\n'", "");
        }
        return new Constant(escaped ? ESCAPES.getOrDefault(c, c) : c);
    }

    private Expression word(int start) throws Mistake {
        char first = text.charAt(start);
        if (!isInName(first) && first != '$' && first != '%') {
            throw new Mistake("unexpected " + Words.quote(text.substring(start)), EXAMPLES);
        }
        while (at < text.length() && isInName(text.charAt(at))) {
            at++;
        }
        String word = text.substring(start, at);
        if (Character.isDigit(first)) {
            return new Constant(Numbers.parse(word)
                    .orElseThrow(() -> new Mistake(
                            Words.quote(word) + " is not a 64-bit number", "write one like 42, 0x2a or 0b101010")));
        }
        if (PREFIXES.contains(word.toUpperCase(Locale.ROOT)) && startsOperand()) {
            return prefixed(word.toUpperCase(Locale.ROOT));
        }
        Integer bits = WIDTHS.get(word);
        if (bits == null || !take('[')) {
            return name(word);
        }
        int cellBits = execution.memory().cellBits();
        if (bits < cellBits) {
            throw new Mistake("an address of this machine holds " + cellBits + " bits", "write [ADDRESS]");
        }
        return new Expression.InMemory(closedBy(']'), bits / cellBits);
    }

    private boolean startsOperand() {
        skipBlanks();
        return at < text.length() && isInName(text.charAt(at));
    }

    private Expression prefixed(String prefix) throws Mistake {
        Expression operand = operand();
        return switch (prefix) {
            case "REG" -> operand instanceof Constant(long number) ? name("r" + number) : operand;
            case "PTR" -> new Expression.InMemory(operand, 1);
            default -> operand;
        };
    }

    /** A label wins over a register of the same name, which {@code $} before the name still reaches. */
    private Expression name(String name) throws Mistake {
        OptionalLong value = program.valueOf(name);
        if (value.isPresent()) {
            return new Constant(value.getAsLong());
        }
        boolean marked = name.startsWith("$") || name.startsWith("%");
        Optional<Expression> register = register(marked ? name.substring(1) : name);
        if (register.isPresent()) {
            return register.get();
        }
        // Source may give a register's number a name, as in %SP, for which gdb's users type $sp.
        for (String alias : marked ? List.of(name, name.toUpperCase(Locale.ROOT)) : List.<String>of()) {
            OptionalLong number = program.valueOf(alias.substring(1));
            if (number.isPresent()) {
                return name("%" + number.getAsLong());
            }
        }
        if (Expression.Variable.find(execution, name).isPresent() || (!knowsEveryVariable && name.length() == 1)) {
            return new Expression.Variable(name);
        }
        if (C_TYPES.contains(name)) {
            throw new Mistake("there are no casts", "read memory with u8[ADDRESS], u16[...], u32[...] or u64[...]");
        }
        throw new Mistake(
                "there is no register, label or symbol " + Words.quote(name),
                Suggestions.didYouMean(
                        name, names(execution, program), "`info registers` and `info labels` list the names"));
    }

    static List<String> names(Execution execution, Program program) {
        List<String> names = new ArrayList<>(program.sourceMap().labels().keySet());
        execution.registers().forEach(register -> names.add(register.name()));
        Expression.Variable.inScope(execution).forEach(variable -> names.add(variable.name()));
        return names;
    }

    private Optional<Expression> register(String name) {
        List<Register> registers = execution.registers();
        OptionalInt index = Register.find(registers, name);
        if (index.isEmpty()) {
            index = Register.find(registers, "%" + name);
        }
        if (index.isPresent()) {
            return Optional.of(new Expression.InRegister(index.getAsInt()));
        }
        boolean meansCounter = List.of("pc", "ip").contains(name.toLowerCase(Locale.ROOT));
        for (int i = 0; meansCounter && i < registers.size(); i++) {
            if (registers.get(i).role() == Register.Role.PROGRAM_COUNTER) {
                return Optional.of(new Expression.InRegister(i));
            }
        }
        return Optional.empty();
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    private boolean take(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private void skipBlanks() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }
}
