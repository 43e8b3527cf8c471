package lectern.machine.ulm.isa.c;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import lectern.engine.Flag;

/** Writes an expression as a formula: {@code ulm_add64(X, ulm_regVal(Y), Z)} becomes {@code %Z ← %Y + X}. */
final class Terms {
    static final String BECOMES = " ← ";

    private static final Term IP = Term.atom("IP");

    private Terms() {}

    static Term of(Expression expression) {
        Term term = switch (expression) {
            case Expression.Literal e -> Term.atom(e.spelling());
            case Expression.Field e -> Term.atom(e.field().name());
            case Expression.Variable e -> Term.atom(e.name());
            case Expression.StatusFlag e -> flag(e.index());
            case Expression.Unary e -> unary(e.operator(), of(e.operand()));
            case Expression.Binary e -> binary(e);
            case Expression.Cast e ->
                e.type() == Type.VOID ? of(e.operand()) : of(e.operand()).in(name(e.type()));
            case Expression.Assignment e -> e.givesOld() ? stepped(e) : assignment(e);
            case Expression.Comma e -> Term.loose(ofAction(e.first()) + "; " + of(e.second()));
            case Expression.Call e ->
                call(e, e.arguments().stream().map(Terms::of).toList());
            case Expression.Conditional e ->
                Term.loose("if " + of(e.condition()) + " then " + of(e.then()).atLeast(Term.LOOSE + 1) + " else "
                        + of(e.otherwise()));
        };
        // An unsigned field has 32 bits, so -X does not reach a 64-bit register as a negative number. Let that show.
        boolean wraps =
                expression.type() == Type.UINT32 && !Range.exact(expression).fits(Type.UINT32);
        return wraps ? term.in(name(Type.UINT32)) : term;
    }

    /** An expression whose value is not needed, so that {@code i++} can read {@code i ← i + 1}. */
    static Term ofAction(Expression expression) {
        if (expression instanceof Expression.Comma comma) {
            return Term.loose(ofAction(comma.first()) + "; " + ofAction(comma.second()));
        }
        return expression instanceof Expression.Assignment assignment ? assignment(assignment) : of(expression);
    }

    static String name(Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    private static Term flag(Expression index) {
        OptionalLong known = Lowering.constant(index);
        return Term.atom(known.isPresent() ? Flag.values()[(int) known.getAsLong()].name() : "flag[" + of(index) + "]");
    }

    private static Term unary(Expression.Prefix operator, Term operand) {
        return switch (operator) {
            case PLUS -> operand;
            case MINUS -> operand.after("−");
            case COMPLEMENT -> operand.after("~");
            case NOT -> operand.negated();
        };
    }

    private static Term binary(Expression.Binary binary) {
        return operand(binary, binary.left()).with(binary.operator(), operand(binary, binary.right()));
    }

    /** Shows where C silently makes a negative operand unsigned, if that changes the result. */
    private static Term operand(Expression.Binary binary, Expression operand) {
        Infix operator = binary.operator();
        Type type = operator.operandType(binary.left().type(), binary.right().type());
        boolean signMatters =
                operator.precedence == Infix.LESS.precedence || operator == Infix.DIVIDE || operator == Infix.REMAINDER;
        boolean losesSign = signMatters
                && !type.signed
                && operand.type().signed
                && Range.held(operand).min() < 0;
        return losesSign ? of(operand).in(name(type)) : of(operand);
    }

    private static Term stepped(Expression.Assignment step) {
        return Term.atom(of(step.target()) + (step.operator() == Infix.ADD ? "++" : "--"));
    }

    private static Term assignment(Expression.Assignment assignment) {
        Term target = of(assignment.target());
        Infix operator = assignment.operator();
        // Naming the flag on both sides would repeat whatever its index does.
        return operator != null && target.text().contains("[")
                ? Term.loose(target + " " + operator.symbol + "= " + of(assignment.value()))
                : assign(target.text(), assigned(assignment, target));
    }

    /** The value that an assignment stores. */
    static Term assigned(Expression.Assignment assignment, Term target) {
        Infix operator = assignment.operator();
        Term value = of(assignment.value());
        Term combined = operator == null ? value : target.with(operator, value);
        boolean tested = assignment.type() == Type.BOOL
                && (operator != null || !Range.held(assignment.value()).fits(Type.BOOL));
        return tested ? combined.with(Infix.NOT_EQUAL, Term.ZERO) : combined;
    }

    private static Term call(Expression.Call call, List<Term> arguments) {
        Term a = arguments.isEmpty() ? Term.ZERO : arguments.get(0);
        Term b = arguments.size() < 2 ? Term.ZERO : arguments.get(1);
        String last = arguments.isEmpty() ? "" : register(arguments.getLast());
        return switch (call.builtin()) {
            case REG_VAL -> Term.atom(last);
            case SET_REG -> assign(last, a);
            case ADD -> assign(last, b.with(Infix.ADD, a));
            case SUB -> assign(last, b.with(Infix.SUBTRACT, a));
            case MUL -> assign(last, b.with(Infix.MULTIPLY, a));
            case MUL_WIDE ->
                assign(last + ":" + register(arguments.get(2)), b.with(Infix.MULTIPLY, a), "unsigned, 128 bits");
            case DIV_WIDE ->
                divide(
                        register(arguments.get(4)) + ":" + register(arguments.get(3)) + ", " + last,
                        Term.atom(arguments.get(2).atLeast(Term.ATOM) + ":" + b.atLeast(Term.ATOM)),
                        a,
                        "unsigned, 128 bits");
            case IDIV ->
                divide(last + ", " + register(next(call.arguments().getLast(), arguments.getLast())), b, a, "signed");
            case IQUOT -> assign(last, b.with(Infix.DIVIDE, a), "signed, rounded toward 0");
            case IREM -> assign(last, Term.loose("remainder of " + b.with(Infix.DIVIDE, a)), "signed");
            case AND -> assign(last, b.with(Infix.AND, a));
            case OR -> assign(last, b.with(Infix.OR, a));
            case NOT -> assign(last, a.after("~"));
            case SHIFT_LEFT -> assign(last, b.with(Infix.SHIFT_LEFT, count(call, a)));
            case SHIFT_RIGHT -> assign(last, b.with(Infix.SHIFT_RIGHT, count(call, a)), "zeros enter");
            case SHIFT_RIGHT_SIGNED -> assign(last, b.with(Infix.SHIFT_RIGHT, count(call, a)), "the sign bit enters");
            case FETCH -> assign(last, extended(call, arguments, memory(call, arguments, 5)));
            case STORE -> assign(memory(call, arguments, 4).text(), Term.atom(last));
            case ABS_JUMP -> b.equals(Term.ZERO) ? jump(a) : assign(IP + ", " + last, Term.loose(a + ", IP + 4"));
            case REL_JUMP -> jump(IP.with(Infix.ADD, a));
            case REL_JUMP_IF -> Term.loose("if " + a + ": " + jump(IP.with(Infix.ADD, b)));
            case IP_VAL -> IP;
            case IP_SET -> jump(a);
            case HALT -> Term.loose("halt with exit code " + a);
            case READ_CHAR -> Term.atom("readByte()");
            case PRINT_CHAR -> a.in("printByte");
            case TRAP -> Term.loose(Formula.NOTHING);
        };
    }

    /** The count of a shift, which the builtins take modulo 64. */
    private static Term count(Expression.Call shift, Term count) {
        Range range = Range.held(shift.arguments().getFirst());
        return range.min() >= 0 && range.max() < Long.SIZE ? count : count.with(Infix.REMAINDER, Term.atom("64"));
    }

    private static Term next(Expression register, Term written) {
        OptionalLong known = Lowering.constant(register);
        return known.isPresent() ? Term.atom(Long.toString(known.getAsLong() + 1)) : written.plus(Term.atom("1"));
    }

    /** What a load or a store accesses; its size is the argument with the given index. */
    private static Term memory(Expression.Call call, List<Term> arguments, int sizeIndex) {
        Term scale = arguments.get(3);
        Term index = scale.equals(Term.ZERO) ? Term.ZERO : content(arguments.get(2));
        Term scaled = index.equals(Term.ZERO) || scale.text().equals("1") ? index : scale.with(Infix.MULTIPLY, index);
        Term address = content(arguments.get(1)).plus(scaled).plus(arguments.get(0));
        OptionalLong size = Lowering.constant(call.arguments().get(sizeIndex));
        return Term.atom(
                size.isPresent()
                        ? "mem" + Byte.SIZE * size.getAsLong() + "[" + address + "]"
                        : "mem[" + arguments.get(sizeIndex).atLeast(Term.ATOM) + " bytes at " + address + "]");
    }

    private static Term extended(Expression.Call fetch, List<Term> arguments, Term loaded) {
        if (Lowering.constant(fetch.arguments().get(5)).orElse(0) == Long.BYTES) {
            return loaded;
        }
        OptionalLong known = Lowering.constant(fetch.arguments().get(4));
        if (known.isEmpty()) {
            Term signed = arguments.get(4).with(Infix.EQUAL, Term.atom(Integer.toString(Builtin.SIGN_EXTEND)));
            return Term.loose(loaded + ", sign-extended if " + signed);
        }
        return loaded.in(known.getAsLong() == Builtin.SIGN_EXTEND ? "signExtend" : "zeroExtend");
    }

    private static Term content(Term register) {
        return register.equals(Term.ZERO) ? Term.ZERO : Term.atom(register(register));
    }

    private static String register(Term number) {
        return number.text().startsWith("%") ? "%(" + number + ")" : "%" + number.atLeast(Term.ATOM);
    }

    private static Term divide(String targets, Term dividend, Term divisor, String remark) {
        return assign(targets, Term.loose("quotient, remainder of " + dividend.with(Infix.DIVIDE, divisor)), remark);
    }

    private static Term jump(Term target) {
        return assign(IP.text(), target);
    }

    private static Term assign(String target, Term value) {
        return Term.loose(target + BECOMES + value);
    }

    private static Term assign(String target, Term value, String remark) {
        return Term.loose(assign(target, value) + "  (" + remark + ")");
    }
}
