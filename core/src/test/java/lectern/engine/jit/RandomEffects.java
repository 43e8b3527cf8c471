package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.NOT_EQUAL;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SUBTRACT;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lectern.engine.Decoded;
import lectern.engine.Decoded.Linkage;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.Operator;
import lectern.engine.Value;
import lectern.machine.Stop;

/** Makes up what one instruction of a {@link RandomMachine} does, from all the kinds of effect that there are. */
final class RandomEffects {
    /** Registers 1 to this are for any use. */
    static final int GENERAL = 5;

    /** Moves in small steps, as a stack pointer does. */
    static final int POINTER = GENERAL + 1;

    static final int LINK = GENERAL + 2;

    /** Where accesses go: the code, data beside it, the stack, two far places, and the edge of the first window. */
    static final long[] ZONES = {0, 0x400, -0x100, 0x7_0000_0000L, Long.MAX_VALUE - 0x7F, 0x3F80};

    private static final long[] EDGES = {
        0, 1, -1, 2, 8, 63, 64, 0xFF, 0x7FFF_FFFF, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE
    };
    private static final int LOCALS = 3;

    private final SplittableRandom random;
    private final RandomMachine.Shape shape;
    private int labels;

    RandomEffects(long seed, RandomMachine.Shape shape) {
        random = new SplittableRandom(seed);
        this.shape = shape;
    }

    Decoded instruction() {
        int kind = random.nextInt(100);
        Value here = Value.HERE;
        if (kind < 3) {
            Effect call = Effect.sequence(new Effect.SetReg(LINK, ADD.of(here, Value.of(4))), jumpSomewhere());
            return new Decoded(4, call, 0, Linkage.CALL);
        } else if (kind < 6) {
            return new Decoded(4, Effect.when(condition(), new Effect.Jump(new Value.Reg(LINK))), 0, Linkage.INDIRECT);
        } else if (kind < 20) {
            return new Decoded(4, Effect.when(condition(), jumpSomewhere()), 0, Linkage.NONE);
        }
        List<Effect> parts = new ArrayList<>();
        for (int i = 0; i < LOCALS; i++) {
            parts.add(new Effect.SetLocal(i, random.nextBoolean() ? register() : constant()));
        }
        parts.add(kind < 85 ? simple() : compound(3, List.of()));
        return new Decoded(4, new Effect.Sequence(parts), LOCALS + 4, Linkage.NONE);
    }

    private Effect jumpSomewhere() {
        Value anywhere = Value.of(4L * random.nextInt(shape.instructions()));
        return new Effect.Jump(random.nextInt(6) == 0 ? AND.of(register(), Value.of(0x1C)) : anywhere);
    }

    private Effect simple() {
        int size = 1 << random.nextInt(4);
        int target = 1 + random.nextInt(GENERAL);
        Value local = new Value.Local(0);
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> new Effect.SetReg(target, value(2));
            case 3, 4, 5 -> arithmetic(random.nextBoolean(), register(), value(0), target);
            case 6 -> new Effect.SetFlag(pick(Flag.values()), value(1));
            case 7, 8, 9 -> Effect.sequence(new Effect.Load(0, address(size), size), new Effect.SetReg(target, local));
            case 10, 11, 12 -> new Effect.Store(address(size), size, value(1));
            case 13 ->
                new Effect.SetReg(
                        POINTER,
                        random.nextInt(3) == 0
                                ? Value.of(zone())
                                : ADD.of(new Value.Reg(POINTER), Value.of(8L * random.nextInt(-2, 3))));
            case 14 -> new Effect.Output(value(1));
            default -> rare(target);
        };
    }

    private Effect arithmetic(boolean adds, Value x, Value operand, int target) {
        Value result = new Value.Local(LOCALS);
        return Effect.sequence(
                new Effect.SetLocal(LOCALS, (adds ? ADD : SUBTRACT).of(x, operand)),
                new Effect.SetFlags(adds, result, operand),
                random.nextBoolean() ? new Effect.SetReg(target, result) : Effect.NOTHING);
    }

    private Effect rare(int target) {
        Value seldom = EQUAL.of(AND.of(value(1), Value.of(0x3F)), Value.of(0x15));
        Value someRegister = ADD.of(AND.of(value(0), Value.of(3)), Value.ONE);
        Effect keep = new Effect.SetReg(target, new Value.Local(0));
        Effect.HostFunction function = (a, b, c, _, _, _) -> a * 3 + b + c;
        return switch (random.nextInt(6)) {
            case 0 -> Effect.sequence(new Effect.Input(0), keep);
            case 1 -> Effect.when(seldom, new Effect.Halt(value(0)));
            case 2 -> Effect.when(seldom, new Effect.Fail((pc, n) -> new Stop.Faulted(pc, "is " + n, ""), value(0)));
            case 3 -> Effect.sequence(new Effect.GetRegAt(0, someRegister), keep);
            case 4 -> new Effect.SetRegAt(someRegister, value(1));
            default ->
                Effect.sequence(
                        new Effect.CallHost(0, function, List.of(value(0), value(1)), random.nextInt(4) == 0), keep);
        };
    }

    private Effect compound(int depth, List<Integer> blocks) {
        if (depth == 0) {
            return simple();
        }
        List<Integer> inner = new ArrayList<>(blocks);
        int label = labels++;
        return switch (random.nextInt(8)) {
            case 0, 1 -> Effect.sequence(compound(depth - 1, blocks), compound(depth - 1, blocks));
            case 2, 3 -> new Effect.If(condition(), compound(depth - 1, blocks), compound(depth - 1, blocks));
            case 4 -> {
                inner.add(label);
                yield new Effect.Block(label, Effect.sequence(compound(depth - 1, inner), compound(depth - 1, inner)));
            }
            case 5 -> {
                inner.add(label);
                yield loop(label, LOCALS + depth, compound(depth - 1, inner));
            }
            case 6 ->
                blocks.isEmpty()
                        ? Effect.when(condition(), jumpSomewhere())
                        : Effect.when(condition(), new Effect.Leave(blocks.get(random.nextInt(blocks.size()))));
            default -> new Effect.SetLocal(random.nextInt(LOCALS), value(2));
        };
    }

    private Effect loop(int label, int counter, Effect body) {
        Value count = new Value.Local(counter);
        Value rounds = random.nextInt(4) == 0 ? AND.of(register(), Value.of(3)) : Value.of(random.nextInt(4));
        Effect round = Effect.sequence(
                Effect.when(LESS.of(count, Value.ONE), new Effect.Leave(label)),
                new Effect.SetLocal(counter, SUBTRACT.of(count, Value.ONE)),
                body);
        return Effect.sequence(new Effect.SetLocal(counter, rounds), new Effect.Block(label, new Effect.Loop(round)));
    }

    private long zone() {
        return ZONES[random.nextInt(shape.rewritesCode() ? 0 : 1, ZONES.length)];
    }

    private Value address(int size) {
        long alignment = random.nextInt(shape.mustAlign() ? 60 : 4) == 0 ? -1 : -size;
        long offset = random.nextInt(0x28) & alignment;
        return switch (random.nextInt(4)) {
            case 0 -> Value.of(zone() + offset);
            case 1 -> ADD.of(AND.of(register(), Value.of(0xFF & alignment)), Value.of(zone() + offset));
            default -> ADD.of(new Value.Reg(POINTER), Value.of(offset - (shape.rewritesCode() ? 16 : 0)));
        };
    }

    private Value condition() {
        Value zero = new Value.FlagBit(Flag.ZF);
        Value less = random.nextBoolean()
                ? new Value.FlagBit(Flag.CF)
                : NOT_EQUAL.of(new Value.FlagBit(Flag.SF), new Value.FlagBit(Flag.OF));
        return switch (random.nextInt(7)) {
            case 0 -> zero;
            case 1 -> less;
            case 2 -> EQUAL.of(less, Value.ZERO);
            case 3 -> OR.of(zero, less);
            case 4 -> AND.of(EQUAL.of(zero, Value.ZERO), EQUAL.of(less, Value.ZERO));
            case 5 -> Value.choice(zero, Value.of(random.nextInt(2)), less);
            default -> pick(Operator.values()).of(register(), random.nextBoolean() ? register() : constant());
        };
    }

    private Value value(int depth) {
        return switch (random.nextInt(depth == 0 ? 6 : 20)) {
            case 0, 1, 2 -> register();
            case 3 -> constant();
            case 4 -> new Value.Local(random.nextInt(LOCALS));
            case 5 -> random.nextBoolean() ? Value.HERE : new Value.FlagBit(pick(Flag.values()));
            case 6 -> new Value.Choice(condition(), value(depth - 1), value(depth - 1));
            case 7 -> new Value.WideQuotient(value(0), value(depth - 1), value(0));
            case 8 -> Value.signExtend(value(depth - 1), 8 << random.nextInt(3));
            case 9 -> ADD.of(value(depth - 1), constant());
            case 10, 11 -> new Value.Binary(pick(Operator.values()), value(depth - 1), constant());
            default -> new Value.Binary(pick(Operator.values()), value(depth - 1), value(depth - 1));
        };
    }

    private Value register() {
        return new Value.Reg(1 + random.nextInt(GENERAL));
    }

    private Value constant() {
        return Value.of(
                random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextLong() >> random.nextInt(64));
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
