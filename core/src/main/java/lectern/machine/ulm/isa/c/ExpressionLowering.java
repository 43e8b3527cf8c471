package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lectern.engine.Operator;
import lectern.engine.Value;

/**
 * Turns an expression into the effects that it has and the value that it gives, by C's integer rules. Operands are
 * evaluated from left to right. A value only names what to read, so it holds until the next effect is emitted.
 */
final class ExpressionLowering {
    private final Emitter out;
    private final Values values;
    private final MachineEffects machine;
    private final BuiltinLowering builtins;
    private final long[] fields;

    ExpressionLowering(Emitter out, Values values, MachineEffects machine, long[] fields) {
        this.out = out;
        this.values = values;
        this.machine = machine;
        this.builtins = new BuiltinLowering(out, values, machine);
        this.fields = fields;
    }

    Value lower(Expression expression, Type type) {
        return values.convert(lower(expression), expression.type(), type);
    }

    Value lower(Expression expression) {
        return switch (expression) {
            case Expression.Field e -> Value.of(fields[e.index()]);
            case Expression.Literal e -> Value.of(e.value());
            case Expression.Call e -> call(e);
            case Expression.Variable e -> out.read(e.index());
            case Expression.StatusFlag e -> machine.flag(machine.flagIndex(lower(e.index())));
            case Expression.Unary e -> unary(e);
            case Expression.Binary e -> binary(e);
            case Expression.Cast e -> lower(e.operand(), e.type());
            case Expression.Assignment e -> assignment(e);
            case Expression.Conditional e ->
                out.select(
                        lower(e.condition()),
                        Values.width(e.type()),
                        () -> lower(e.then(), e.type()),
                        () -> lower(e.otherwise(), e.type()));
            case Expression.Comma e -> {
                lower(e.first());
                yield lower(e.second());
            }
        };
    }

    private Value call(Expression.Call call) {
        List<Builtin.Parameter> parameters = call.builtin().parameters();
        List<Value> arguments = new ArrayList<>();
        int[] marks = new int[parameters.size()];
        for (int i = 0; i < marks.length; i++) {
            arguments.add(lower(call.arguments().get(i), parameters.get(i).type()));
            marks[i] = out.mark();
        }
        for (int i = marks.length - 1; i >= 0; i--) {
            arguments.set(i, out.asAt(marks[i], arguments.get(i)));
        }
        return builtins.call(call.builtin(), arguments);
    }

    private Value unary(Expression.Unary unary) {
        Value operand = lower(unary.operand());
        return switch (unary.operator()) {
            case PLUS -> operand;
            case MINUS -> values.wrap(Operator.SUBTRACT.of(Value.ZERO, operand), unary.type());
            case COMPLEMENT -> Operator.XOR.of(operand, values.wrap(Value.of(-1), unary.type()));
            case NOT -> Values.not(operand);
        };
    }

    private Value binary(Expression.Binary binary) {
        Value left = lower(binary.left());
        if (binary.operator() == Infix.LOGICAL_AND) {
            return out.select(left, 1, () -> lower(binary.right(), Type.BOOL), () -> Value.ZERO);
        }
        if (binary.operator() == Infix.LOGICAL_OR) {
            return out.select(left, 1, () -> Value.ONE, () -> lower(binary.right(), Type.BOOL));
        }
        return combine(binary.operator(), left, binary.left().type(), binary.right());
    }

    /** Applies an operator to a value that is already there and an operand that is yet to be evaluated. */
    private Value combine(Infix operator, Value left, Type leftType, Expression right) {
        Type type = operator.operandType(leftType, right.type());
        int mark = out.mark();
        Value b = operator.isShift() ? lower(right) : lower(right, type);
        Value a = values.convert(out.asAt(mark, left), leftType, type);
        Operator less = type.signed ? Operator.LESS : Operator.LESS_UNSIGNED;
        Operator lessOrEqual = type.signed ? Operator.LESS_OR_EQUAL : Operator.LESS_OR_EQUAL_UNSIGNED;
        return switch (operator) {
            case ADD -> values.wrap(Values.plus(a, b), type);
            case SUBTRACT -> values.wrap(Operator.SUBTRACT.of(a, b), type);
            case MULTIPLY -> values.wrap(Operator.MULTIPLY.of(a, b), type);
            case DIVIDE ->
                values.wrap((type.signed ? Operator.DIVIDE : Operator.DIVIDE_UNSIGNED).of(a, machine.divisor(b)), type);
            case REMAINDER ->
                (type.signed ? Operator.REMAINDER : Operator.REMAINDER_UNSIGNED).of(a, machine.divisor(b));
            case SHIFT_LEFT -> values.wrap(Operator.SHIFT_LEFT.of(a, count(b, type)), type);
            case SHIFT_RIGHT ->
                (type.signed ? Operator.SHIFT_RIGHT_SIGNED : Operator.SHIFT_RIGHT).of(a, count(b, type));
            case AND -> Operator.AND.of(a, b);
            case XOR -> Operator.XOR.of(a, b);
            case OR -> Operator.OR.of(a, b);
            case LESS -> less.of(a, b);
            case LESS_OR_EQUAL -> lessOrEqual.of(a, b);
            case GREATER -> less.of(b, a);
            case GREATER_OR_EQUAL -> lessOrEqual.of(b, a);
            case EQUAL -> values.equality(a, b, true);
            case NOT_EQUAL -> values.equality(a, b, false);
            case LOGICAL_AND, LOGICAL_OR -> throw new IllegalArgumentException(operator + " may skip its operand");
        };
    }

    /** A shift count is taken modulo the width of what is shifted; the engine does that for 64 bits. */
    private static Value count(Value count, Type shifted) {
        return shifted.bits == Values.FULL ? count : Operator.AND.of(count, Value.of(shifted.bits - 1));
    }

    private Value assignment(Expression.Assignment assignment) {
        Expression.Place target = assignment.target();
        Value index =
                target instanceof Expression.StatusFlag flag ? machine.flagIndex(lower(flag.index())) : Value.ZERO;
        Value old = assignment.givesOld() ? out.pin(read(target, index)) : read(target, index);
        Value value;
        if (assignment.operator() == null) {
            value = lower(assignment.value(), target.type());
        } else {
            Infix operator = Objects.requireNonNull(assignment.operator());
            Type type = operator.resultType(target.type(), assignment.value().type());
            value = values.convert(combine(operator, old, target.type(), assignment.value()), type, target.type());
        }
        if (target instanceof Expression.Variable variable) {
            out.assign(variable.index(), value);
        } else {
            machine.setFlag(index, value);
        }
        return assignment.givesOld() ? old : read(target, index);
    }

    private Value read(Expression.Place place, Value flagIndex) {
        return place instanceof Expression.Variable variable ? out.read(variable.index()) : machine.flag(flagIndex);
    }
}
