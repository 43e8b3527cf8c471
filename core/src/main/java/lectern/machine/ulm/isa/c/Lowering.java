package lectern.machine.ulm.isa.c;

import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS_OR_EQUAL;

import java.util.List;
import java.util.OptionalLong;
import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Value;

/**
 * Turns the statements of an instruction into effects, for one instruction word. This is partial evaluation: the code
 * is run as far as the fields decide it, and only what depends on the machine's state is left for the engine.
 */
final class Lowering {
    /** How many rounds of its loops an instruction may have written out, which makes their register numbers known. */
    private static final int UNROLLED_ROUNDS = 64;

    /** How many effects one loop may grow to when it is written out. */
    private static final int UNROLLED_EFFECTS = 100;

    /** Where {@code break} and {@code continue} lead. */
    private record Exits(Emitter.Label onBreak, Emitter.Label onContinue) {}

    private final Values values = new Values();
    private final Emitter out;
    private final MachineEffects machine;
    private final ExpressionLowering expressions;
    private int roundsLeft = UNROLLED_ROUNDS;

    private Lowering(List<Expression.Variable> variables, long[] fields) {
        for (Expression.Variable variable : variables) {
            values.newLocal(Values.width(variable.type()));
        }
        int ip = values.newLocal(Values.FULL);
        out = new Emitter(values);
        machine = new MachineEffects(out, values, ip);
        expressions = new ExpressionLowering(out, values, machine, fields);
    }

    static Decoded instruction(Statement body, List<Expression.Variable> variables, long[] fields) {
        Lowering lowering = new Lowering(variables, fields);
        lowering.out.block(end -> lowering.lower(body, new Exits(end, end)));
        Effect effect = lowering.out.finish();
        return new Decoded(Hardware.INSTRUCTION_BYTES, effect, lowering.values.locals(), lowering.machine.linkage());
    }

    /** The value of a constant expression; nothing if the expression is none. */
    static OptionalLong constant(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return OptionalLong.of(literal.value());
        }
        for (Node node : expression.all()) {
            if (node instanceof Expression.Field
                    || node instanceof Expression.Place
                    || node instanceof Expression.Call) {
                return OptionalLong.empty();
            }
        }
        Lowering lowering = new Lowering(List.of(), new long[0]);
        return lowering.expressions.lower(expression) instanceof Value.Constant constant && lowering.out.isReachable()
                ? OptionalLong.of(constant.value())
                : OptionalLong.empty();
    }

    private void lower(Statement statement, Exits exits) {
        if (!out.isReachable()) {
            return;
        }
        switch (statement) {
            case Statement.Evaluation s -> expressions.lower(s.expression());
            case Statement.Block s -> lower(s.statements(), exits);
            case Statement.Declaration s -> {
                out.assign(s.variable().index(), Value.ZERO); // the initialiser can already read it
                out.assign(
                        s.variable().index(),
                        expressions.lower(s.value(), s.variable().type()));
            }
            case Statement.If s ->
                out.when(
                        expressions.lower(s.condition()),
                        () -> lower(s.then(), exits),
                        () -> lower(s.otherwise(), exits));
            case Statement.Loop s -> loop(s, exits);
            case Statement.Switch s -> selection(s, exits);
            case Statement.Break _ -> out.leave(exits.onBreak);
            case Statement.Continue _ -> out.leave(exits.onContinue);
        }
    }

    private void lower(List<Statement> statements, Exits exits) {
        for (Statement statement : statements) {
            lower(statement, exits);
        }
    }

    private void loop(Statement.Loop loop, Exits exits) {
        lower(loop.start(), exits);
        if (unroll(loop)) {
            return;
        }
        for (Node node : loop.all()) {
            if (node instanceof Expression.Assignment set && set.target() instanceof Expression.Variable variable) {
                out.forget(variable.index());
            } else if (node instanceof Expression.Call call && call.builtin().jumps()) {
                machine.forgetIp();
            }
        }
        out.block(end -> out.loop(() -> round(loop, end)));
    }

    /** Writes a loop out round by round, if the number of rounds is known and small. Otherwise it emits nothing. */
    private boolean unroll(Statement.Loop loop) {
        Runnable undo = out.checkpoint();
        int limit = out.emitted() + UNROLLED_EFFECTS;
        boolean[] ended = {false};
        out.block(end -> {
            boolean known = true;
            while (known && out.isReachable() && out.emitted() <= limit && roundsLeft-- > 0) {
                known = round(loop, end);
            }
            ended[0] = !out.isReachable();
        });
        if (!ended[0]) {
            undo.run();
        }
        return ended[0];
    }

    /** Emits one round of a loop, and says whether the outcome of its test was known. */
    private boolean round(Statement.Loop loop, Emitter.Label end) {
        boolean known = !loop.testsFirst() || test(loop, end);
        out.block(next -> lower(loop.body(), new Exits(end, next)));
        lower(loop.step(), new Exits(end, end));
        return loop.testsFirst() ? known : test(loop, end);
    }

    private boolean test(Statement.Loop loop, Emitter.Label end) {
        Value condition = expressions.lower(loop.condition());
        out.when(Values.not(condition), () -> out.leave(end));
        return condition instanceof Value.Constant;
    }

    /** Finds the first section to run. Every section from there on runs, until one breaks. */
    private void selection(Statement.Switch selection, Exits exits) {
        List<Statement.Section> sections = selection.sections();
        Value first = firstSection(out.share(expressions.lower(selection.selector())), sections);
        for (Statement.Section section : sections) {
            for (Statement statement : section.statements()) {
                if (statement instanceof Statement.Declaration declaration) {
                    out.assign(declaration.variable().index(), Value.ZERO); // a label may lead past it
                }
            }
        }
        out.block(end -> {
            Exits inside = new Exits(end, exits.onContinue);
            for (int i = 0; i < sections.size(); i++) {
                List<Statement> statements = sections.get(i).statements();
                out.when(LESS_OR_EQUAL.of(first, Value.of(i)), () -> lower(statements, inside));
            }
        });
    }

    private Value firstSection(Value selector, List<Statement.Section> sections) {
        Value first = Value.of(sections.size());
        for (int i = 0; i < sections.size(); i++) {
            first = sections.get(i).isDefault() ? Value.of(i) : first;
        }
        for (int i = 0; i < sections.size(); i++) {
            for (Expression.Literal label : sections.get(i).cases()) {
                first = out.pin(Value.choice(EQUAL.of(selector, Value.of(label.value())), Value.of(i), first));
            }
        }
        return first;
    }
}
