package lectern.machine.ulm.isa.c;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.DIVIDE;
import static lectern.engine.Operator.DIVIDE_UNSIGNED;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.MULTIPLY;
import static lectern.engine.Operator.MULTIPLY_HIGH;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.REMAINDER;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SHIFT_RIGHT_SIGNED;
import static lectern.engine.Operator.SUBTRACT;
import static lectern.engine.Operator.XOR;

import java.util.List;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.Value;

/**
 * What each builtin does, as effects. A builtin makes all its checks and reads all its inputs before it writes
 * anything, so one that faults changes nothing.
 */
final class BuiltinLowering {
    private final Emitter out;
    private final Values values;
    private final MachineEffects machine;

    BuiltinLowering(Emitter out, Values values, MachineEffects machine) {
        this.out = out;
        this.values = values;
        this.machine = machine;
    }

    /** Emits a call and gives its result, which is 0 if it has none. */
    Value call(Builtin builtin, List<Value> arguments) {
        Value a = arguments.isEmpty() ? Value.ZERO : arguments.get(0);
        Value b = arguments.size() < 2 ? Value.ZERO : arguments.get(1);
        switch (builtin) {
            case REG_VAL -> {
                return machine.content(machine.register(a));
            }
            case IP_VAL -> {
                return machine.ip();
            }
            case READ_CHAR -> {
                int local = values.newLocal(Values.FULL);
                out.emit(new Effect.Input(local));
                return new Value.Local(local);
            }
            case SET_REG -> machine.write(last(arguments), a);
            case ADD, SUB -> addOrSubtract(builtin == Builtin.ADD, a, b, last(arguments));
            case MUL -> machine.write(last(arguments), MULTIPLY.of(b, a));
            case MUL_WIDE -> multiplyWide(a, b, machine.register(arguments.get(2)), last(arguments));
            case DIV_WIDE -> divideWide(arguments);
            case IDIV -> divide(a, b, last(arguments));
            case IQUOT -> machine.write(last(arguments), DIVIDE.of(b, machine.divisor(a)));
            case IREM -> machine.write(last(arguments), REMAINDER.of(b, machine.divisor(a)));
            case AND -> logic(AND.of(a, b), last(arguments));
            case OR -> logic(OR.of(a, b), last(arguments));
            case NOT -> logic(XOR.of(a, Value.of(-1)), last(arguments));
            case SHIFT_LEFT -> shiftLeft(out.share(a), out.share(b), last(arguments));
            case SHIFT_RIGHT -> machine.write(last(arguments), SHIFT_RIGHT.of(b, a));
            case SHIFT_RIGHT_SIGNED -> machine.write(last(arguments), SHIFT_RIGHT_SIGNED.of(b, a));
            case FETCH -> fetch(arguments, last(arguments));
            case STORE -> store(arguments, machine.content(last(arguments)));
            case ABS_JUMP -> jumpAndLink(a, last(arguments));
            case REL_JUMP -> machine.jump(machine.ip(), a);
            case REL_JUMP_IF -> out.when(a, () -> machine.jump(machine.ip(), b));
            case IP_SET -> machine.jump(Value.ZERO, a);
            case HALT -> out.end(new Effect.Halt(a));
            case PRINT_CHAR -> out.emit(new Effect.Output(a));
            case TRAP -> {}
        }
        return Value.ZERO;
    }

    /** The register that the last argument names. */
    private Value last(List<Value> arguments) {
        return machine.register(arguments.getLast());
    }

    private void addOrSubtract(boolean add, Value a, Value b, Value destination) {
        Value operand = out.share(a);
        Value result = forFlagsAnd(destination, (add ? ADD : SUBTRACT).of(b, operand));
        out.emit(new Effect.SetFlags(add, result, operand));
        machine.write(destination, result);
    }

    private void logic(Value value, Value destination) {
        Value result = forFlagsAnd(destination, value);
        out.emit(new Effect.SetFlag(Flag.ZF, Values.not(result)));
        machine.write(destination, result);
    }

    /** A result that is used twice, unless it goes to {@code %0}. */
    private Value forFlagsAnd(Value destination, Value result) {
        return Values.is(destination, 0) ? result : out.pin(result);
    }

    private void shiftLeft(Value count, Value value, Value destination) {
        Value lastOut = AND.of(SHIFT_RIGHT.of(value, SUBTRACT.of(Value.ZERO, count)), Value.ONE);
        out.emit(new Effect.SetFlag(Flag.CF, lastOut));
        machine.write(destination, SHIFT_LEFT.of(value, count));
    }

    private void multiplyWide(Value first, Value second, Value lowRegister, Value highRegister) {
        Value a = out.share(first);
        Value b = out.share(second);
        Value high = out.pin(MULTIPLY_HIGH.of(a, b));
        machine.write(lowRegister, MULTIPLY.of(a, b));
        machine.write(highRegister, high);
        out.emit(new Effect.SetFlag(Flag.CF, high));
    }

    private void divideWide(List<Value> arguments) {
        Value lowRegister = machine.register(arguments.get(3));
        Value highRegister = machine.register(arguments.get(4));
        Value remainderRegister = machine.register(arguments.get(5));
        Value divisor = machine.divisor(arguments.get(0));
        Value low = out.share(arguments.get(1));
        Value high = out.share(arguments.get(2));
        boolean narrow = Values.is(high, 0);
        Value quotient =
                out.pin(narrow ? DIVIDE_UNSIGNED.of(low, divisor) : new Value.WideQuotient(high, low, divisor));
        Value quotientHigh = narrow ? Value.ZERO : out.pin(DIVIDE_UNSIGNED.of(high, divisor));
        Value remainder = out.pin(SUBTRACT.of(low, MULTIPLY.of(quotient, divisor)));
        machine.write(lowRegister, quotient);
        machine.write(highRegister, quotientHigh);
        machine.write(remainderRegister, remainder);
    }

    private void divide(Value a, Value b, Value quotientRegister) {
        Value remainderRegister = machine.register(ADD.of(quotientRegister, Value.ONE));
        Value divisor = machine.divisor(a);
        Value dividend = out.share(b);
        Value quotient = out.pin(DIVIDE.of(dividend, divisor));
        Value remainder = out.pin(SUBTRACT.of(dividend, MULTIPLY.of(quotient, divisor)));
        machine.write(quotientRegister, quotient);
        machine.write(remainderRegister, remainder);
    }

    /** The address that the first four arguments of a load or a store give. */
    private Value address(List<Value> arguments) {
        Value base = machine.content(machine.register(arguments.get(1)));
        Value index = machine.content(machine.register(arguments.get(2)));
        return ADD.of(ADD.of(base, MULTIPLY.of(index, arguments.get(3))), arguments.get(0));
    }

    /** A load into {@code %0} does nothing at all, so it cannot fault. */
    private void fetch(List<Value> arguments, Value destination) {
        out.when(destination, () -> {
            Value address = address(arguments);
            Value signed = EQUAL.of(arguments.get(4), Value.of(Builtin.SIGN_EXTEND));
            machine.forSize(arguments.get(5), bytes -> {
                int local = values.newLocal(Byte.SIZE * bytes);
                Value loaded = new Value.Local(local);
                out.emit(new Effect.Load(local, address, bytes));
                machine.write(destination, Value.choice(signed, Value.signExtend(loaded, Byte.SIZE * bytes), loaded));
            });
        });
    }

    private void store(List<Value> arguments, Value value) {
        Value address = address(arguments);
        machine.forSize(arguments.get(4), bytes -> out.emit(new Effect.Store(address, bytes, value)));
    }

    /** The target is read before the link is written, which matters when both are the same register. */
    private void jumpAndLink(Value address, Value link) {
        Value target = Values.is(link, 0) ? address : out.pin(address);
        machine.write(link, Values.plus(machine.ip(), Value.of(Hardware.INSTRUCTION_BYTES)));
        machine.jump(Value.ZERO, target);
    }
}
