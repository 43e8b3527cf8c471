package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.engine.Flag;
import lectern.source.Suggestions;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** What the names in an instruction's code mean: its fields, its variables and the predefined constants. */
final class Scopes {
    private static final Map<String, Integer> CONSTANTS = Map.of(
            "false",
            0,
            "true",
            1,
            "ULM_ZF",
            Flag.ZF.ordinal(),
            "ULM_CF",
            Flag.CF.ordinal(),
            "ULM_SF",
            Flag.SF.ordinal(),
            "ULM_OF",
            Flag.OF.ordinal(),
            "ULM_ZERO_EXT",
            0,
            "ULM_SIGN_EXT",
            Builtin.SIGN_EXTEND);

    private final Tokens tokens;
    private final List<Code.Field> fields;
    private final List<Map<String, Expression.Variable>> scopes = new ArrayList<>();
    private final List<Expression.Variable> variables = new ArrayList<>();
    private final Set<String> excused = new HashSet<>();

    Scopes(Tokens tokens, List<Code.Field> fields) {
        this.tokens = tokens;
        this.fields = fields;
    }

    void open() {
        scopes.add(new HashMap<>());
    }

    void close() {
        scopes.removeLast();
    }

    /** Every variable that has been declared, by its number. */
    List<Expression.Variable> variables() {
        return variables;
    }

    Expression.Variable declare(Token name, TypeNames.Declared declared) {
        String quoted = Words.quote(name.text());
        Type type = declared.type() == Type.VOID ? Type.INT32 : declared.type();
        Expression.Variable variable = new Expression.Variable(variables.size(), name.text(), type, declared.isConst());
        variables.add(variable);
        if (name.kind() == Token.Kind.FIELD) {
            tokens.error(name.span(), quoted + " is already a field of the format", "give the variable another name");
        } else if (scopes.getLast().put(name.text(), variable) != null) {
            tokens.error(name.span(), quoted + " is declared twice", "leave out the type to assign to it");
        } else if (declared.type() == Type.VOID) {
            tokens.error(name.span(), "a variable cannot have the type void", "");
        }
        return variable;
    }

    /** The field, variable or constant with this name, if there is one. */
    @Nullable
    Expression find(Token name) {
        for (int i = 0; name.kind() == Token.Kind.FIELD && i < fields.size(); i++) {
            if (fields.get(i).name().equals(name.text())) {
                return new Expression.Field(i, fields.get(i), name.span());
            }
        }
        for (int i = scopes.size() - 1; i >= 0; i--) {
            Expression.Variable variable = scopes.get(i).get(name.text());
            if (variable != null) {
                return variable;
            }
        }
        Integer constant = CONSTANTS.get(name.text());
        return constant == null ? null : new Expression.Literal(constant, Type.INT32, constant.toString());
    }

    /** Keeps quiet about a name from now on, since the statement that may have declared it could not be read. */
    void excuse(String name) {
        excused.add(name);
    }

    /** Reports a name that means nothing, once, and gives something to stand in for it. */
    Expression unknown(Token name) {
        String word = name.text();
        if (excused.add(word)) {
            String suggestion = tokens.isFull() ? "" : Suggestions.didYouMean(word, knownNames());
            if (suggestion.isEmpty() && word.startsWith("ulm_")) {
                tokens.error(
                        name.span(),
                        "the emulator's internal variable " + Words.quote(word) + " is not supported in an ISA file",
                        "use the builtins, such as ulm_regVal, ulm_setReg, ulm_ipVal and ulm_ipSet");
            } else {
                List<String> names = fields.stream().map(Code.Field::name).toList();
                String help = "declare it, or use a field of the format: " + Words.either(names);
                tokens.error(
                        name.span(), "unknown name " + Words.quote(word), suggestion.isEmpty() ? help : suggestion);
            }
        }
        return new Expression.Variable(0, word, Type.INT32, false);
    }

    private List<String> knownNames() {
        List<String> names = new ArrayList<>(CONSTANTS.keySet());
        names.add(Builtin.STATUS_REGISTER);
        fields.forEach(field -> names.add(field.name()));
        scopes.forEach(scope -> names.addAll(scope.keySet()));
        return names;
    }
}
