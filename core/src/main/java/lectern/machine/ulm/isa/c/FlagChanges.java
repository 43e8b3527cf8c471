package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import lectern.engine.Flag;

/** Says for the manual which flags an instruction's code changes, and to what. */
final class FlagChanges {
    private static final String IS_ZERO = "result = 0";

    private FlagChanges() {}

    /** One line for each flag that may change. */
    static List<String> lines(Statement body) {
        Map<Flag, Set<String>> values = new EnumMap<>(Flag.class);
        Set<Flag> always = EnumSet.noneOf(Flag.class);
        boolean mayHaveEnded = false;
        for (Node statement : body.parts()) {
            for (Node node : statement.all()) {
                of(node).forEach((flag, value) ->
                        values.computeIfAbsent(flag, _ -> new LinkedHashSet<>()).add(value));
                mayHaveEnded |= node instanceof Statement.Break
                        && !(statement instanceof Statement.Loop || statement instanceof Statement.Switch);
            }
            if (!mayHaveEnded && statement instanceof Statement.Evaluation plain && !picksFlag(plain.expression())) {
                always.addAll(of(plain.expression()).keySet());
                of(plain.expression()).forEach((flag, value) -> values.put(flag, new LinkedHashSet<>(List.of(value))));
            }
        }
        List<String> lines = new ArrayList<>();
        values.forEach((flag, choices) -> lines.add(flag
                + Terms.BECOMES
                + String.join(", or ", choices)
                + (always.contains(flag) ? "" : ", or unchanged")));
        return lines;
    }

    /** What a node itself, leaving out those inside it, may set each flag to. */
    static Map<Flag, String> of(Node node) {
        Map<Flag, String> changes = new EnumMap<>(Flag.class);
        if (node instanceof Expression.Assignment set && set.target() instanceof Expression.StatusFlag target) {
            OptionalLong index = Lowering.constant(target.index());
            for (Flag flag : Flag.values()) {
                if (index.orElse(flag.ordinal()) == flag.ordinal()) {
                    changes.put(
                            flag, Terms.assigned(set, Term.atom(flag.name())).text());
                }
            }
        } else if (node instanceof Expression.Call call) {
            changes.putAll(ofBuiltin(call));
        }
        return changes;
    }

    private static boolean picksFlag(Expression expression) {
        return expression instanceof Expression.Assignment set
                && set.target() instanceof Expression.StatusFlag target
                && Lowering.constant(target.index()).isEmpty();
    }

    private static Map<Flag, String> ofBuiltin(Expression.Call call) {
        return switch (call.builtin()) {
            case ADD -> arithmetic("carry out of bit 63");
            case SUB -> arithmetic(argument(call, 1).with(Infix.LESS, argument(call, 0)) + "  (unsigned)");
            case AND, OR, NOT -> Map.of(Flag.ZF, IS_ZERO);
            case MUL_WIDE -> Map.of(Flag.CF, "high half of the product ≠ 0");
            case SHIFT_LEFT -> Map.of(Flag.CF, "last bit shifted out (bit 0 if the count is 0)");
            default -> Map.of();
        };
    }

    private static Map<Flag, String> arithmetic(String carry) {
        return Map.of(Flag.ZF, IS_ZERO, Flag.CF, carry, Flag.SF, "bit 63 of the result", Flag.OF, "signed overflow");
    }

    private static Term argument(Expression.Call call, int index) {
        return Terms.of(call.arguments().get(index));
    }
}
