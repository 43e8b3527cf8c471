package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lectern.engine.Effect;
import lectern.engine.Value;
import org.jspecify.annotations.Nullable;

/**
 * Collects the effects of one instruction, and follows what is known of its variables along the way: a branch whose
 * condition is known is taken at once, and what cannot be reached is dropped.
 *
 * <p>The first locals are the variables. Every assignment to one is emitted, and {@link DeadLocals} later removes those
 * that nothing reads. The other locals are temporaries, which never change while they are in use.
 */
final class Emitter {
    /** The end of a block, and what is known on the ways that lead there. */
    static final class Label {
        private final int number;
        private int leaves;
        private @Nullable Value @Nullable [] known;

        private Label(int number) {
            this.number = number;
        }
    }

    private final Values values;
    private final int variables;
    private final List<Effect> effects = new ArrayList<>();
    private int labels;
    private int emitted;

    /** Each variable's value where that is {@linkplain Values#isFixed fixed}; null where control cannot get to. */
    private @Nullable Value @Nullable [] known;

    /** The locals that {@code values} has handed out so far are the variables. */
    Emitter(Values values) {
        this.values = values;
        this.variables = values.locals();
        this.known = new Value[variables];
    }

    boolean isReachable() {
        return known != null;
    }

    /** How many effects have been emitted in all. */
    int emitted() {
        return emitted;
    }

    void emit(Effect effect) {
        if (isReachable()) {
            effects.add(effect);
            emitted++;
        }
    }

    /** Emits an effect after which control does not go on. */
    void end(Effect effect) {
        emit(effect);
        known = null;
    }

    void failIf(Value condition, Fault fault, Value detail) {
        if (condition instanceof Value.Constant constant) {
            if (constant.value() != 0) {
                end(new Effect.Fail(fault, detail));
            }
        } else {
            emit(Effect.when(condition, new Effect.Fail(fault, detail)));
        }
    }

    Value read(int variable) {
        Value value = known == null ? null : known[variable];
        return value == null ? new Value.Local(variable) : value;
    }

    void assign(int variable, Value value) {
        emit(new Effect.SetLocal(variable, value));
        if (known != null) {
            known[variable] = Values.isFixed(value) ? value : null;
        }
    }

    void forget(int variable) {
        if (known != null) {
            known[variable] = null;
        }
    }

    /** The place after the effects so far. */
    int mark() {
        return effects.size();
    }

    /** The value as it is now, whatever happens later. */
    Value pin(Value value) {
        return pinAt(mark(), value);
    }

    /** The value as it was at a mark, whatever has been emitted since. Later marks lose their meaning. */
    Value asAt(int mark, Value value) {
        return mark == mark() ? value : pinAt(mark, value);
    }

    /** The value in a form that is cheap to use several times, until a register or a variable is written. */
    Value share(Value value) {
        return value instanceof Value.Reg || value instanceof Value.Local ? value : pin(value);
    }

    private Value pinAt(int mark, Value value) {
        if (Values.isFixed(value) || (value instanceof Value.Local local && local.index() >= variables)) {
            return value;
        }
        int local = values.newLocal(values.width(value));
        if (isReachable() || mark < mark()) {
            effects.add(mark, new Effect.SetLocal(local, value));
        }
        return new Value.Local(local);
    }

    void when(Value condition, Runnable then) {
        when(condition, then, () -> {});
    }

    void when(Value condition, Runnable then, Runnable otherwise) {
        if (condition instanceof Value.Constant constant) {
            (constant.value() != 0 ? then : otherwise).run();
        } else if (known != null) {
            @Nullable Value[] before = known.clone();
            Effect first = collect(then);
            @Nullable Value[] afterFirst = known;
            known = before;
            effects.add(new Effect.If(condition, first, collect(otherwise)));
            known = meet(afterFirst, known);
        }
    }

    /** One of two values, of which only the chosen one has its effects. Both have at most the given width. */
    Value select(Value condition, int width, Supplier<Value> then, Supplier<Value> otherwise) {
        if (condition instanceof Value.Constant constant) {
            return (constant.value() != 0 ? then : otherwise).get();
        }
        int result = values.newLocal(width);
        when(
                condition,
                () -> emit(new Effect.SetLocal(result, then.get())),
                () -> emit(new Effect.SetLocal(result, otherwise.get())));
        if (isReachable()
                && effects.getLast() instanceof Effect.If branch
                && branch.then() instanceof Effect.SetLocal first
                && branch.otherwise() instanceof Effect.SetLocal second) {
            effects.removeLast();
            return values.choice(condition, first.value(), second.value());
        }
        return new Value.Local(result);
    }

    /** Emits a body that can {@link #leave} early. It only becomes a block if it does so before its very end. */
    void block(Consumer<Label> body) {
        Label label = new Label(labels++);
        int start = mark();
        body.accept(label);
        if (mark() > start && effects.getLast() instanceof Effect.Leave last && last.label() == label.number) {
            effects.removeLast();
            label.leaves--;
        }
        if (label.leaves > 0) {
            effects.add(new Effect.Block(label.number, takeFrom(start)));
        }
        known = meet(label.known, known);
    }

    void leave(Label label) {
        if (isReachable()) {
            label.leaves++;
            label.known = meet(label.known, known);
            end(new Effect.Leave(label.number));
        }
    }

    /** Emits a body that repeats until it leaves a block. The variables that it changes must have been forgotten. */
    void loop(Runnable body) {
        if (isReachable()) {
            effects.add(new Effect.Loop(collect(body)));
            known = null;
        }
    }

    /** Gives what undoes all that is emitted from now on, provided that this leaves no block that is open now. */
    Runnable checkpoint() {
        int start = mark();
        @Nullable Value[] before = known == null ? null : known.clone();
        return () -> {
            effects.subList(start, mark()).clear();
            known = before;
        };
    }

    Effect finish() {
        return DeadLocals.removeFrom(takeFrom(0));
    }

    private Effect collect(Runnable body) {
        int start = mark();
        body.run();
        return takeFrom(start);
    }

    private Effect takeFrom(int start) {
        List<Effect> tail = effects.subList(start, mark());
        Effect effect = Effect.sequence(tail.toArray(new Effect[0]));
        tail.clear();
        return effect;
    }

    /** What is known where two ways join. The first array is reused. */
    private static @Nullable Value @Nullable [] meet(@Nullable Value @Nullable [] a, @Nullable Value @Nullable [] b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        for (int i = 0; i < a.length; i++) {
            a[i] = isSame(a[i], b[i]) ? a[i] : null;
        }
        return a;
    }

    @SuppressWarnings("ReferenceEquality") // A value that neither way assigned is the very same object.
    private static boolean isSame(@Nullable Value a, @Nullable Value b) {
        return a == b;
    }
}
