package lectern.machine.ulm.asm;

import java.util.List;
import lectern.source.Span;

/**
 * An operand as it was written. A symbol that was absolute when the operand was read is already a {@link Constant}, so
 * an expression has the same value whenever it is worked out.
 */
sealed interface Expression {
    Span span();

    /** Appends the expression as the comments in an object file show it, which drop most parentheses. */
    void print(StringBuilder out);

    /** Adds the symbols whose final values the expression needs. */
    default void addUses(List<Use> uses) {}

    /**
     * A number, a character, or an absolute symbol.
     *
     * @param name the symbol's, or nothing
     */
    record Constant(long number, String name, Span span) implements Expression {
        @Override
        public void print(StringBuilder out) {
            out.append(name.isEmpty() ? Long.toUnsignedString(number) : name);
        }
    }

    /** Any other symbol. */
    record Use(SymbolTable.Entry symbol, Span span) implements Expression {
        @Override
        public void print(StringBuilder out) {
            out.append(symbol.name);
        }

        @Override
        public void addUses(List<Use> uses) {
            uses.add(this);
        }
    }

    record Negation(Expression operand, Span span) implements Expression {
        @Override
        public void print(StringBuilder out) {
            boolean isSum = operand instanceof Chain chain && chain.isSum();
            out.append(isSum ? "-(" : "-");
            operand.print(out);
            out.append(isSum ? ")" : "");
        }

        @Override
        public void addUses(List<Use> uses) {
            operand.addUses(uses);
        }
    }

    /**
     * A sum or a product, worked out from left to right. Being a list, it can be of any length without being deep.
     *
     * @param operators one fewer than the operands
     */
    record Chain(List<Expression> operands, String operators, Span span) implements Expression {
        boolean isSum() {
            return operators.startsWith("+") || operators.startsWith("-");
        }

        @Override
        public void print(StringBuilder out) {
            operands.getFirst().print(out);
            for (int i = 0; i < operators.length(); i++) {
                out.append(operators.charAt(i));
                operands.get(i + 1).print(out);
            }
        }

        @Override
        public void addUses(List<Use> uses) {
            for (Expression operand : operands) {
                operand.addUses(uses);
            }
        }
    }

    /** {@code @wN(operand)}. */
    record WordOf(int index, Expression operand, Span span) implements Expression {
        @Override
        public void print(StringBuilder out) {
            out.append("@w").append(index).append('(');
            operand.print(out);
            out.append(')');
        }

        @Override
        public void addUses(List<Use> uses) {
            operand.addUses(uses);
        }
    }
}
