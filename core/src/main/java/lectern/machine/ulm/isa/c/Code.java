package lectern.machine.ulm.isa.c;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lectern.engine.Decoded;
import lectern.source.Diagnostics;
import lectern.source.Span;

/**
 * The C that says what an instruction does. It is parsed once, and then <em>lowered</em> for each instruction word that
 * a program runs: with the fields known, most of the code folds away, and what is left becomes the engine's effects.
 */
public final class Code {
    /** How many levels of statements, operators and parentheses may enclose one another. */
    public static final int MAX_NESTING = 256;

    /** How many tokens the code of one instruction may have. */
    public static final int MAX_TOKENS = 20_000;

    /** A field of the instruction's format, and the values that it can have. */
    public record Field(String name, long min, long max) {
        Type type() {
            return min < 0 ? Type.INT32 : Type.UINT32;
        }
    }

    private final Statement body;
    private final List<Expression.Variable> variables;
    private final int size;

    private Code(Statement body, List<Expression.Variable> variables, int size) {
        this.body = body;
        this.variables = variables;
        this.size = size;
    }

    /** Reads the code at a place, whose {@code text} is cleaned of pasted characters. Gives nothing after an error. */
    public static Optional<Code> parse(Span place, String text, List<Field> fields, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Set<String> names = new HashSet<>();
        for (Field field : fields) {
            names.add(field.name);
        }
        List<Token> list = new Lexer(place, text, names, diagnostics).tokens(MAX_TOKENS + 1);
        if (list.get(Math.min(MAX_TOKENS, list.size() - 1)).kind() != Token.Kind.END) {
            diagnostics.error(
                    list.get(MAX_TOKENS).span(),
                    "the code of one instruction may have at most " + MAX_TOKENS + " tokens",
                    "use a loop, or divide the work among several instructions");
            return Optional.empty();
        }
        Tokens tokens = new Tokens(list, diagnostics);
        Scopes scopes = new Scopes(tokens, fields);
        Statement body = new StatementParser(tokens, scopes).code();
        return diagnostics.errorCount() == errors
                ? Optional.of(new Code(body, scopes.variables(), list.size()))
                : Optional.empty();
    }

    /** The number of tokens, as a measure of the memory that a lowered instruction takes. */
    public int size() {
        return size;
    }

    /** What the code does when its fields have these values. */
    public Decoded lower(long[] fields) {
        return Lowering.instruction(body, variables, fields);
    }

    /** What the code does, for people. */
    public List<String> formula() {
        return Formula.of(body);
    }

    /** One line for each flag that the code may change. */
    public List<String> flagChanges() {
        return FlagChanges.lines(body);
    }

    public List<FieldUse> fieldUses() {
        return FieldUse.in(body);
    }
}
