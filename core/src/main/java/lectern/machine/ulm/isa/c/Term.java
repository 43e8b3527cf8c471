package lectern.machine.ulm.isa.c;

/**
 * A piece of a formula, with the precedence of its outermost operator. Readers are not expected to know how C ranks its
 * bitwise operators and shifts, so those get parentheses wherever they meet another operator.
 */
record Term(String text, int precedence) {
    /** A whole action, or a choice between two values. */
    static final int LOOSE = 0;

    static final int PREFIXED = Infix.MULTIPLY.precedence + 1;
    static final int ATOM = PREFIXED + 1;

    static final Term ZERO = atom("0");

    static Term atom(String text) {
        return new Term(text, ATOM);
    }

    static Term loose(String text) {
        return new Term(text, LOOSE);
    }

    /** {@code function(this)}. */
    Term in(String function) {
        return atom(function + "(" + text + ")");
    }

    Term after(String prefix) {
        return new Term(prefix + atLeast(ATOM), PREFIXED);
    }

    /** A word binds less visibly than a sign, so this too gets parentheses inside any other operator. */
    Term negated() {
        return loose("not " + atLeast(ATOM));
    }

    Term with(Infix operator, Term right) {
        boolean chain = precedence == operator.precedence && !operator.isComparison();
        String a = chain ? text : operandOf(operator);
        return new Term(a + " " + sign(operator) + " " + right.operandOf(operator), operator.precedence);
    }

    /** A sum from which zeros are left out. */
    Term plus(Term right) {
        return right.equals(ZERO) ? this : equals(ZERO) ? right : with(Infix.ADD, right);
    }

    String atLeast(int least) {
        return precedence < least ? "(" + text + ")" : text;
    }

    private String operandOf(Infix operator) {
        boolean unclear =
                isBitwise(operator.precedence) || isBitwise(precedence) || precedence == Infix.LOGICAL_AND.precedence;
        return atLeast(unclear ? PREFIXED : operator.precedence + 1);
    }

    private static boolean isBitwise(int precedence) {
        return precedence == Infix.SHIFT_LEFT.precedence
                || (precedence >= Infix.OR.precedence && precedence <= Infix.AND.precedence);
    }

    private static String sign(Infix operator) {
        return switch (operator) {
            case MULTIPLY -> "·";
            case REMAINDER -> "mod";
            case SUBTRACT -> "−";
            case EQUAL -> "=";
            case NOT_EQUAL -> "≠";
            case LESS_OR_EQUAL -> "≤";
            case GREATER_OR_EQUAL -> "≥";
            case XOR -> "xor";
            case LOGICAL_AND -> "and";
            case LOGICAL_OR -> "or";
            default -> operator.symbol;
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
