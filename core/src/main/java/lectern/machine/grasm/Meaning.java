package lectern.machine.grasm;

import lectern.engine.Operator;

/** What an opcode does, with its operands left open. {@link Lowering} fills them in, and the manual prints it. */
public sealed interface Meaning {
    /** Where a value comes from or goes. */
    enum Operand {
        AC,
        X,
        Y,
        /** The immediate. */
        N,
        /** The instruction's own offset plus the immediate. */
        RELATIVE
    }

    record Nothing() implements Meaning {}

    record Halt() implements Meaning {}

    record Copy(Operand to, Operand from) implements Meaning {}

    record Invert(Operand to, Operand from) implements Meaning {}

    record Compute(Operand to, Operand left, Operator operator, Operand right) implements Meaning {}

    record Swap(Operand first, Operand second) implements Meaning {}

    record Load(Operand to, Operand address) implements Meaning {}

    record Store(Operand address, Operand from) implements Meaning {}

    record Jump(Operand target, boolean onlyIfZero) implements Meaning {}

    record Call(Operand function) implements Meaning {}
}
