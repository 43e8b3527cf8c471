package lectern.engine.jit;

import static lectern.engine.jit.Descriptors.CODE;
import static lectern.engine.jit.Descriptors.HOST_FUNCTION;
import static lectern.engine.jit.Descriptors.onLongs;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.List;
import lectern.engine.Effect;

/** Writes the bytecode of one block's steps. */
final class BlockWriter {
    private final CodeBuilder code;
    private final Routes routes;
    private final List<Effect.HostFunction> hosts;
    private final Locals locals;
    private final Block block;
    private final ValueWriter values;

    BlockWriter(CodeBuilder code, Routes routes, Locals locals, List<Effect.HostFunction> hosts, Block block) {
        this.code = code;
        this.routes = routes;
        this.hosts = hosts;
        this.locals = locals;
        this.block = block;
        values = new ValueWriter(code, locals, block);
    }

    void write() {
        for (Step step : block.steps()) {
            switch (step) {
                case Step.Assign s -> values.assign(s.register(), s.value());
                case Step.Read s -> {
                    code.aload(locals.ofWindow(s.window(), Locals.WORDS));
                    values.pushIndex(s.index(), s.offset());
                    code.laload();
                    values.keep(s.result());
                }
                case Step.Write s -> {
                    code.aload(locals.ofWindow(s.window(), Locals.WORDS));
                    values.pushIndex(s.index(), s.offset());
                    values.push(s.value());
                    code.lastore();
                }
                case Step.Guard s -> guard(s);
                case Step.Unfenced s -> unfenced(s);
                case Step.Jump s -> jump(s);
                case Step.Serve s -> call(s, s.result(), s.condition(), s.arguments());
                case Step.CallHost s -> call(s, s.result(), s.condition(), s.arguments());
                case Step.Bounds _ -> throw new IllegalArgumentException("bounds stand for other steps");
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // equal guards may stand at several places
    private void guard(Step.Guard guard) {
        if (guard == block.steps().getLast()) {
            code.goto_(routes.stubFor(guard.exit()));
        } else {
            values.branch(guard.condition(), false, routes.stubFor(guard.exit()));
        }
    }

    /** The bias turns the test of whether the word lies in the fence's stretch into one signed comparison. */
    private void unfenced(Step.Unfenced step) {
        Label clear = code.newLabel();
        values.pushIndex(step.index(), step.lastOffset());
        code.iload(locals.ofWindow(step.window(), Locals.FENCE_BIAS)).iadd();
        code.dup().istore(Locals.SCRATCH);
        code.iload(locals.ofWindow(step.window(), Locals.FENCE_LIMIT)).if_icmpge(clear);
        code.aload(locals.ofWindow(step.window(), Locals.NEARNESS));
        code.iload(Locals.SCRATCH).loadConstant(Integer.MIN_VALUE).ixor().baload();
        code.loadConstant(Fence.REACH - step.words()).if_icmpgt(routes.stubFor(step.exit()));
        code.labelBinding(clear);
    }

    private void jump(Step.Jump jump) {
        code.iinc(Locals.BUDGET, -jump.steps());
        boolean always = jump.condition().is(1);
        if (jump.target().isConstant()) {
            if (always) {
                routes.goTo(jump.target().number);
            } else {
                values.branch(jump.condition(), true, routes.labelFor(jump.target().number));
            }
            return;
        }
        values.push(jump.target());
        code.lstore(Locals.TARGET);
        if (always) {
            routes.goToComputed(jump.from());
        } else {
            Label notTaken = code.newLabel();
            values.branch(jump.condition(), false, notTaken);
            routes.goToComputed(jump.from());
            code.labelBinding(notTaken);
        }
    }

    private void call(Step callee, Node result, Node condition, List<Node> arguments) {
        if (condition.is(1)) {
            invoke(callee, arguments);
            values.keep(result);
            return;
        }
        for (Node argument : arguments) {
            values.prepare(argument);
        }
        Label skipped = code.newLabel();
        code.lconst_0();
        values.branch(condition, false, skipped);
        code.pop2();
        invoke(callee, arguments);
        code.labelBinding(skipped);
        values.keep(result);
    }

    private void invoke(Step callee, List<Node> arguments) {
        code.aload(0);
        if (callee instanceof Step.CallHost call) {
            code.getfield(CODE, "hosts", HOST_FUNCTION.arrayType());
            code.loadConstant(hosts.size()).aaload();
            hosts.add(call.function());
        }
        for (Node argument : arguments) {
            values.push(argument);
        }
        if (callee instanceof Step.Serve serve) {
            code.invokevirtual(CODE, serve.service().method, onLongs(arguments.size()));
        } else {
            code.invokeinterface(HOST_FUNCTION, "call", onLongs(arguments.size()));
        }
    }
}
