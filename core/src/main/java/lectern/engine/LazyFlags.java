package lectern.engine;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.LESS_UNSIGNED;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SUBTRACT_OVERFLOWS;

/**
 * How flags are kept. Nearly every addition sets all four and nearly none is ever read, so the engine only notes the
 * last result and operand in hidden registers and works a flag out when something asks for it. A third hidden register,
 * the mode, says whether that was an addition, and holds any flags that have been set one by one since.
 */
public final class LazyFlags {
    /** How many hidden registers this takes. */
    public static final int REGISTERS = 3;

    private static final long SUBTRACTED = 0;
    private static final long ADDED = 1;

    private final int first;
    private final Value[] formulas = new Value[Flag.values().length];

    LazyFlags(int firstRegister) {
        first = firstRegister;
        Value result = new Value.Reg(result());
        Value operand = new Value.Reg(operand());
        Value mode = new Value.Reg(mode());
        // b + a = r carries and overflows exactly when r - a does, so both cases come down to one subtraction.
        Value minuend = Value.choice(AND.of(mode, Value.of(ADDED)), result, ADD.of(result, operand));
        for (Flag flag : Flag.values()) {
            Value computed = switch (flag) {
                case ZF -> EQUAL.of(result, Value.ZERO);
                case CF -> LESS_UNSIGNED.of(minuend, operand);
                case SF -> LESS.of(result, Value.ZERO);
                case OF -> SUBTRACT_OVERFLOWS.of(minuend, operand);
            };
            Value stored = AND.of(SHIFT_RIGHT.of(mode, Value.of(valueBit(flag))), Value.ONE);
            formulas[flag.ordinal()] = Value.choice(AND.of(mode, Value.of(storedMask(flag))), stored, computed);
        }
    }

    public int result() {
        return first;
    }

    public int operand() {
        return first + 1;
    }

    public int mode() {
        return first + 2;
    }

    /** The flag, in terms of the hidden registers. */
    public Value formula(Flag flag) {
        return formulas[flag.ordinal()];
    }

    /** The mode after {@link Effect.SetFlags}. */
    public static long modeAfter(Effect.SetFlags effect) {
        return effect.added() ? ADDED : SUBTRACTED;
    }

    /** The mode after {@link Effect.SetFlag}, in terms of the mode before and of the flag's new value. */
    public Value modeWith(Flag flag) {
        Value others = AND.of(new Value.Reg(mode()), Value.of(~(1L << valueBit(flag))));
        Value bit = SHIFT_LEFT.of(new Value.FlagBit(flag), Value.of(valueBit(flag)));
        return OR.of(OR.of(others, Value.of(storedMask(flag))), bit);
    }

    /** {@link #modeWith}, for known values. */
    static long modeWith(long mode, Flag flag, boolean set) {
        return (mode & ~(1L << valueBit(flag))) | storedMask(flag) | (set ? 1L << valueBit(flag) : 0);
    }

    private static long storedMask(Flag flag) {
        return 2L << flag.ordinal();
    }

    private static int valueBit(Flag flag) {
        return 5 + flag.ordinal();
    }
}
