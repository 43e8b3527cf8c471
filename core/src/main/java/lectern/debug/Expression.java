package lectern.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import lectern.machine.AddressSpace;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.source.Numbers;
import lectern.source.Words;

/** A formula over a machine's state, in signed 64-bit arithmetic. {@link Session#parse} makes one from text. */
public sealed interface Expression {
    long evaluate(Execution execution) throws Mistake;

    /** An expression that names a place, which can be set and watched. */
    sealed interface Stored extends Expression {
        Place place(Execution execution) throws Mistake;

        @Override
        default long evaluate(Execution execution) throws Mistake {
            Place place = place(execution);
            Register shape = place.shape(execution);
            int unused = shape.signed() ? Long.SIZE - shape.bits() : 0;
            return place.read(execution) << unused >> unused;
        }
    }

    /** A number, or a label. */
    record Constant(long value) implements Expression {
        @Override
        public long evaluate(Execution execution) {
            return value;
        }
    }

    /** A register, by its index. */
    record InRegister(int index) implements Stored {
        @Override
        public Place place(Execution execution) {
            return Place.register(index);
        }
    }

    /** Some cells of memory. */
    record InMemory(Expression address, int cells) implements Stored {
        @Override
        public Place place(Execution execution) throws Mistake {
            AddressSpace memory = execution.memory();
            long start = address.evaluate(execution);
            if (memory.addressBits() == 0) {
                throw new Mistake("this machine has no memory", "");
            }
            if (!memory.contains(start) || !memory.contains(start + cells - 1)) {
                throw new Mistake(
                        "there is no address " + Numbers.hex(memory.contains(start) ? start + cells - 1 : start),
                        "addresses go from 0 to " + Numbers.hex((1L << memory.addressBits()) - 1));
            }
            return Place.memory(start, cells);
        }
    }

    /** A stack symbol of whichever call is the innermost when it is evaluated. */
    record Variable(String name) implements Stored {
        static Optional<Frame.Variable> find(Execution execution, String name) {
            return inScope(execution).stream()
                    .filter(variable -> variable.name().equals(name))
                    .findFirst();
        }

        static List<Frame.Variable> inScope(Execution execution) {
            List<Frame> frames = execution.frames();
            return frames.isEmpty() ? List.of() : frames.getFirst().variables();
        }

        @Override
        public Place place(Execution execution) throws Mistake {
            Frame.Variable variable = find(execution, name)
                    .orElseThrow(() -> new Mistake("this function has no stack symbol " + Words.quote(name), ""));
            return Place.memory(variable.address(), 1);
        }
    }

    /** Where a value in memory is. */
    record AddressOf(Stored operand) implements Expression {
        @Override
        public long evaluate(Execution execution) throws Mistake {
            return ((Location.InMemory) operand.place(execution).first()).address();
        }
    }

    /** An operator between two operands. A unary operator is one of these with a constant. */
    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public long evaluate(Execution execution) throws Mistake {
            long a = left.evaluate(execution);
            if ((operator == Operator.BOTH && a == 0) || (operator == Operator.EITHER && a != 0)) {
                return truth(a != 0);
            }
            long b = right.evaluate(execution);
            if (b == 0 && (operator == Operator.QUOTIENT || operator == Operator.REMAINDER)) {
                throw new Mistake("division by zero", "");
            }
            return operator.function.applyAsLong(a, b);
        }
    }

    /** C's operators, with C's precedence. */
    @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
    enum Operator {
        EITHER("||", 1, (a, b) -> truth(a != 0 || b != 0)),
        BOTH("&&", 2, (a, b) -> truth(a != 0 && b != 0)),
        OR("|", 3, (a, b) -> a | b),
        XOR("^", 4, (a, b) -> a ^ b),
        AND("&", 5, (a, b) -> a & b),
        EQUAL("==", 6, (a, b) -> truth(a == b)),
        UNEQUAL("!=", 6, (a, b) -> truth(a != b)),
        LESS("<", 7, (a, b) -> truth(a < b)),
        AT_MOST("<=", 7, (a, b) -> truth(a <= b)),
        GREATER(">", 7, (a, b) -> truth(a > b)),
        AT_LEAST(">=", 7, (a, b) -> truth(a >= b)),
        SHIFT_LEFT("<<", 8, (a, b) -> b >>> 6 == 0 ? a << b : 0),
        SHIFT_RIGHT(">>", 8, (a, b) -> b >>> 6 == 0 ? a >>> b : 0),
        SUM("+", 9, (a, b) -> a + b),
        DIFFERENCE("-", 9, (a, b) -> a - b),
        PRODUCT("*", 10, (a, b) -> a * b),
        QUOTIENT("/", 10, (a, b) -> a / b),
        REMAINDER("%", 10, (a, b) -> a % b);

        final String symbol;
        final int precedence;
        private final LongBinaryOperator function;

        Operator(String symbol, int precedence, LongBinaryOperator function) {
            this.symbol = symbol;
            this.precedence = precedence;
            this.function = function;
        }
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
