package lectern.machine.ulm.isa.c;

/**
 * Bounds on the exact result of an expression, before it is cut down to its type. They serve to point out arithmetic
 * that wraps at 32 bits, so the rounding of a double beyond 2^53 does no harm.
 */
record Range(double min, double max) {
    static Range of(Type type) {
        return new Range(type.signed ? -Math.pow(2, type.valueBits()) : 0, Math.pow(2, type.valueBits()) - 1);
    }

    static Range exact(Expression expression) {
        return switch (expression) {
            case Expression.Literal e -> new Range((double) e.value(), (double) e.value());
            case Expression.Field e ->
                new Range((double) e.field().min(), (double) e.field().max());
            case Expression.Unary e
            when e.operator() == Expression.Prefix.MINUS -> held(e.operand()).negated();
            case Expression.Unary e
            when e.operator() == Expression.Prefix.COMPLEMENT ->
                held(e.operand()).negated().plus(new Range(-1, -1));
            case Expression.Unary e when e.operator() == Expression.Prefix.NOT -> of(Type.BOOL);
            case Expression.Binary e -> exact(e, held(e.left()), held(e.right()));
            default -> of(expression.type());
        };
    }

    private static Range exact(Expression.Binary binary, Range a, Range b) {
        return switch (binary.operator()) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negated());
            case MULTIPLY -> a.times(b);
            case SHIFT_LEFT -> a.times(new Range(1, Math.pow(2, Math.min(b.max, binary.type().bits - 1))));
            case SHIFT_RIGHT, REMAINDER -> a.min >= 0 ? new Range(0, a.max) : of(binary.type());
            case AND -> b.min >= 0 ? new Range(0, b.max) : of(binary.type());
            default ->
                binary.operator().isComparison() || binary.operator().isLogical() ? of(Type.BOOL) : of(binary.type());
        };
    }

    /** Bounds on the value that the expression has in the end. */
    static Range held(Expression expression) {
        Range exact = exact(expression);
        return exact.fits(expression.type()) ? exact : of(expression.type());
    }

    boolean fits(Type type) {
        return min >= of(type).min && max <= of(type).max;
    }

    private Range negated() {
        return new Range(-max, -min);
    }

    private Range plus(Range other) {
        return new Range(min + other.min, max + other.max);
    }

    private Range times(Range other) {
        return new Range(
                Math.min(Math.min(min * other.min, min * other.max), Math.min(max * other.min, max * other.max)),
                Math.max(Math.max(min * other.min, min * other.max), Math.max(max * other.min, max * other.max)));
    }
}
