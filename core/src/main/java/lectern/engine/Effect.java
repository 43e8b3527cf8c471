package lectern.engine;

import java.util.List;
import java.util.function.Predicate;
import lectern.machine.Stop;

/**
 * What one decoded instruction does, as a small tree. The interpreter walks it and the compiler translates it, so a
 * machine states its meaning once. Parts take effect in order; those before a fault stay done.
 */
public sealed interface Effect {
    Effect NOTHING = new Sequence(List.of());

    /** How often loops may repeat within one instruction. More is a fault, so that every step ends. */
    int MAX_ITERATIONS = 1 << 20;

    record Sequence(List<Effect> effects) implements Effect {}

    record SetLocal(int local, Value value) implements Effect {}

    record SetReg(int register, Value value) implements Effect {}

    /** Reads a register whose index is only known at run time, and must be valid. */
    record GetRegAt(int local, Value register) implements Effect {}

    /** Writes a register whose index is only known at run time, and must be valid. */
    record SetRegAt(Value register, Value value) implements Effect {}

    /** Sets one flag to whether the condition is non-zero. */
    record SetFlag(Flag flag, Value condition) implements Effect {}

    /** Sets all flags for {@code result = x + operand} or {@code result = x - operand}. */
    record SetFlags(boolean added, Value result, Value operand) implements Effect {}

    /** Reads 1, 2, 4 or 8 bytes of memory, zero-extended. */
    record Load(int local, Value address, int size) implements Effect {}

    /** Writes the low 1, 2, 4 or 8 bytes of a value. */
    record Store(Value address, int size, Value value) implements Effect {}

    /** Reads a byte of input, or -1 at its end. */
    record Input(int local) implements Effect {}

    /** Prints the low byte. */
    record Output(Value value) implements Effect {}

    /**
     * Calls out of the machine, with up to six arguments.
     *
     * @param usesConsole whether the function may print; compiled code leaves such a call to the interpreter
     */
    record CallHost(int local, HostFunction function, List<Value> arguments, boolean usesConsole) implements Effect {}

    /** Chooses the next instruction. The rest of the effect still happens, and the last jump wins. */
    record Jump(Value target) implements Effect {}

    /** Ends the program at once, with the low byte as its status. The step counts, and the program counter moves on. */
    record Halt(Value status) implements Effect {}

    /** Ends the program at once with a fault. */
    record Fail(Complaint complaint, Value detail) implements Effect {}

    record If(Value condition, Effect then, Effect otherwise) implements Effect {}

    /** A body that {@link Leave} with the same label can end early. */
    record Block(int label, Effect body) implements Effect {}

    record Leave(int label) implements Effect {}

    /** Repeats the body until it leaves an enclosing block. */
    record Loop(Effect body) implements Effect {}

    /** A function of the host. Arguments that the call does not give are 0. */
    interface HostFunction {
        long call(long a, long b, long c, long d, long e, long f);
    }

    /**
     * A host function that can be called again without harm. Compiled code may therefore ask it, and then leave the
     * whole instruction to the interpreter if the answer leads to a fault.
     */
    interface HostQuery extends HostFunction {}

    /** Words a fault. */
    interface Complaint {
        Stop.Faulted at(long pc, long detail);
    }

    /** Whether the effect, or any part of it, passes the test. */
    static boolean contains(Effect effect, Predicate<Effect> test) {
        if (test.test(effect)) {
            return true;
        }
        List<Effect> parts = switch (effect) {
            case Sequence e -> e.effects;
            case If e -> List.of(e.then, e.otherwise);
            case Block e -> List.of(e.body);
            case Loop e -> List.of(e.body);
            default -> List.of();
        };
        for (Effect part : parts) {
            if (contains(part, test)) {
                return true;
            }
        }
        return false;
    }

    static Effect sequence(Effect... effects) {
        return effects.length == 1 ? effects[0] : new Sequence(List.of(effects));
    }

    /** A branch, taken now if the condition is known. */
    static Effect when(Value condition, Effect then, Effect otherwise) {
        if (condition instanceof Value.Constant known) {
            return known.value() != 0 ? then : otherwise;
        }
        return new If(condition, then, otherwise);
    }

    static Effect when(Value condition, Effect then) {
        return when(condition, then, NOTHING);
    }
}
