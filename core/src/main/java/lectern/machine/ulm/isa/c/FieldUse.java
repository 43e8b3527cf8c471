package lectern.machine.ulm.isa.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.source.Span;

/**
 * A place where code uses a field, and what for. A field that is copied into a variable is used as the variable is.
 *
 * @param span where the field's name stands
 */
public record FieldUse(String field, Role role, Span span) {
    /** What a field serves as. Every place has the role {@link #READ}, and may have others too. */
    public enum Role {
        READ,
        /** It is the number of a register. */
        REGISTER,
        /** A register's number is computed from it. */
        PART_OF_REGISTER,
        /** It goes into an operand of a builtin that is no register. */
        NUMBER
    }

    private record Flow(Expression expression, Role role) {}

    static List<FieldUse> in(Statement body) {
        List<FieldUse> uses = new ArrayList<>();
        Map<Expression.Variable, List<Expression>> sources = new HashMap<>();
        Deque<Flow> flows = new ArrayDeque<>();
        for (Node node : body.all()) {
            switch (node) {
                case Expression.Field field ->
                    uses.add(new FieldUse(field.field().name(), Role.READ, field.span()));
                case Statement.Declaration declaration ->
                    sources.computeIfAbsent(declaration.variable(), _ -> new ArrayList<>())
                            .add(declaration.value());
                case Expression.Assignment set
                when set.target() instanceof Expression.Variable variable ->
                    sources.computeIfAbsent(variable, _ -> new ArrayList<>()).add(set.value());
                case Expression.Call call -> {
                    for (int i = 0; i < call.arguments().size(); i++) {
                        boolean isRegister = call.builtin().parameters().get(i).isRegister();
                        flows.add(new Flow(call.arguments().get(i), isRegister ? Role.REGISTER : Role.NUMBER));
                    }
                }
                default -> {}
            }
        }
        Set<Flow> followed = new HashSet<>();
        while (!flows.isEmpty()) {
            Flow flow = flows.remove();
            if (flow.expression instanceof Expression.Field field) {
                uses.add(new FieldUse(field.field().name(), flow.role, field.span()));
            } else if (flow.expression instanceof Expression.Variable variable && followed.add(flow)) {
                sources.getOrDefault(variable, List.of()).forEach(source -> flows.add(new Flow(source, flow.role)));
            } else {
                flows.addAll(inputs(flow.expression, flow.role));
            }
        }
        return uses;
    }

    /** The operands whose values go into an expression's value. What is merely tested does not. */
    private static List<Flow> inputs(Expression expression, Role role) {
        Role computed = role == Role.REGISTER ? Role.PART_OF_REGISTER : role;
        return switch (expression) {
            case Expression.Cast e -> List.of(new Flow(e.operand(), role));
            case Expression.Comma e -> List.of(new Flow(e.second(), role));
            case Expression.Assignment e -> List.of(new Flow(e.target(), role));
            case Expression.Conditional e -> List.of(new Flow(e.then(), role), new Flow(e.otherwise(), role));
            case Expression.Unary e
            when e.operator() != Expression.Prefix.NOT -> List.of(new Flow(e.operand(), computed));
            case Expression.Binary e
            when !e.operator().isComparison() && !e.operator().isLogical() ->
                List.of(new Flow(e.left(), computed), new Flow(e.right(), computed));
            default -> List.of();
        };
    }
}
