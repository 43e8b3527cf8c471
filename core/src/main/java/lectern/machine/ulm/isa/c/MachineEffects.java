package lectern.machine.ulm.isa.c;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS_UNSIGNED;

import java.util.function.IntConsumer;
import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.Value;

/**
 * Emits the ways in which code touches the ULM: its registers, flags and instruction pointer. What the instruction word
 * decides is settled here; only a number that is computed at run time leaves a check or a lookup behind.
 */
final class MachineEffects {
    private static final Flag[] FLAGS = Flag.values();

    private final Emitter out;
    private final Values values;

    /** The variable that stands for the instruction pointer, since the code sees its own jumps. */
    private final int ip;

    private boolean jumps;
    private boolean computesTarget;
    private boolean savesReturnAddress;

    MachineEffects(Emitter out, Values values, int ip) {
        this.out = out;
        this.values = values;
        this.ip = ip;
        out.assign(ip, Value.HERE);
    }

    Decoded.Linkage linkage() {
        if (jumps && savesReturnAddress) {
            return Decoded.Linkage.CALL;
        }
        return computesTarget ? Decoded.Linkage.INDIRECT : Decoded.Linkage.NONE;
    }

    /** A register number, checked and safe from later writes, for {@link #content} and {@link #write}. */
    Value register(Value number) {
        return below(Hardware.REGISTERS, number, Fault.NO_SUCH_REGISTER);
    }

    /** A flag's index, checked and safe from later writes, for {@link #flag} and {@link #setFlag}. */
    Value flagIndex(Value index) {
        return below(FLAGS.length, index, Fault.NO_SUCH_FLAG);
    }

    /** A number that is checked to be less than a power of two. After a certain fault, 0 stands in for it. */
    private Value below(int limit, Value value, Fault fault) {
        Value number = out.pin(value);
        if (values.width(number) > Integer.numberOfTrailingZeros(limit)) {
            out.failIf(LESS_UNSIGNED.of(Value.of(limit - 1), number), fault, number);
        }
        return out.isReachable() ? number : Value.ZERO;
    }

    Value divisor(Value value) {
        Value divisor = out.share(value);
        out.failIf(Values.not(divisor), Fault.DIVISION_BY_ZERO, Value.ZERO);
        return divisor;
    }

    Value content(Value register) {
        if (register instanceof Value.Constant number) {
            return number.value() == 0 ? Value.ZERO : new Value.Reg(Hardware.FIRST_REGISTER + (int) number.value());
        }
        int local = values.newLocal(Values.FULL);
        out.emit(new Effect.GetRegAt(local, ADD.of(register, Value.of(Hardware.FIRST_REGISTER))));
        return new Value.Local(local);
    }

    void write(Value register, Value value) {
        if (Values.is(register, 0)) {
            return;
        }
        savesReturnAddress |= Values.isReturnAddress(value);
        if (register instanceof Value.Constant number) {
            out.emit(new Effect.SetReg(Hardware.FIRST_REGISTER + (int) number.value(), value));
        } else {
            Value index = ADD.of(register, Value.of(Hardware.FIRST_REGISTER));
            out.emit(Effect.when(register, new Effect.SetRegAt(index, value)));
        }
    }

    Value flag(Value index) {
        Value value = new Value.FlagBit(FLAGS[0]);
        for (int i = 1; i < FLAGS.length; i++) {
            value = Value.choice(EQUAL.of(index, Value.of(i)), new Value.FlagBit(FLAGS[i]), value);
        }
        return value;
    }

    void setFlag(Value index, Value condition) {
        Effect effect = new Effect.SetFlag(FLAGS[0], condition);
        for (int i = 1; i < FLAGS.length; i++) {
            effect = Effect.when(EQUAL.of(index, Value.of(i)), new Effect.SetFlag(FLAGS[i], condition), effect);
        }
        out.emit(effect);
    }

    /** Emits an access to memory once for each size that it may have. */
    void forSize(Value size, IntConsumer access) {
        forSizesFrom(1, out.pin(size), access);
    }

    private void forSizesFrom(int bytes, Value size, IntConsumer access) {
        if (bytes > Long.BYTES) {
            out.end(new Effect.Fail(Fault.BAD_SIZE, size));
        } else {
            out.when(
                    EQUAL.of(size, Value.of(bytes)),
                    () -> access.accept(bytes),
                    () -> forSizesFrom(2 * bytes, size, access));
        }
    }

    Value ip() {
        return out.read(ip);
    }

    void forgetIp() {
        out.forget(ip);
    }

    /** Jumps to {@code base + offset}. A choice of offsets becomes a branch, so that the engine knows the targets. */
    void jump(Value base, Value offset) {
        if (offset instanceof Value.Choice choice) {
            out.when(choice.condition(), () -> jump(base, choice.then()), () -> jump(base, choice.otherwise()));
        } else if (out.isReachable()) {
            Value target = Values.plus(base, offset);
            jumps = true;
            computesTarget |= !Values.isFixed(target);
            out.emit(new Effect.Jump(target));
            out.assign(ip, target);
        }
    }
}
