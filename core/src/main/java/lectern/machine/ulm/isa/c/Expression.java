package lectern.machine.ulm.isa.c;

import java.util.List;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** An expression of the C subset. Conversions that C makes by itself have no node; they follow from the types. */
sealed interface Expression extends Node {
    Literal ZERO = new Literal(0, Type.INT32, "0");
    Literal ONE = new Literal(1, Type.INT32, "1");

    Type type();

    /** A number, a character, a named constant or a size. */
    record Literal(long value, Type type, String spelling) implements Expression {}

    /** A field of the instruction word, by its index in the format. */
    record Field(int index, Code.Field field, Span span) implements Expression {
        @Override
        public Type type() {
            return field.type();
        }
    }

    /** What can be assigned to. */
    sealed interface Place extends Expression {}

    /** A local variable. Those of one instruction are numbered from 0. */
    record Variable(int index, String name, Type type, boolean isConst) implements Place {}

    /** {@code ulm_statusReg[index]}. */
    record StatusFlag(Expression index) implements Place {
        @Override
        public Type type() {
            return Type.BOOL;
        }

        @Override
        public List<Expression> parts() {
            return List.of(index);
        }
    }

    record Unary(Prefix operator, Expression operand, Type type) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** The operators before one operand. */
    enum Prefix {
        PLUS,
        MINUS,
        COMPLEMENT,
        NOT
    }

    record Binary(Infix operator, Expression left, Expression right, Type type) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    record Conditional(Expression condition, Expression then, Expression otherwise, Type type) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(condition, then, otherwise);
        }
    }

    record Cast(Expression operand, Type type) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /**
     * An assignment, an increment or a decrement.
     *
     * @param operator what combines the old value with the new one, as in {@code +=}; null for a plain {@code =}
     * @param givesOld whether the result is the value from before, as in {@code i++}
     */
    record Assignment(Place target, @Nullable Infix operator, Expression value, boolean givesOld)
            implements Expression {
        @Override
        public Type type() {
            return target.type();
        }

        @Override
        public List<Expression> parts() {
            return List.of(target, value);
        }
    }

    record Comma(Expression first, Expression second, Type type) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(first, second);
        }
    }

    record Call(Builtin builtin, List<Expression> arguments) implements Expression {
        @Override
        public Type type() {
            return builtin.result;
        }

        @Override
        public List<Expression> parts() {
            return arguments;
        }
    }
}
