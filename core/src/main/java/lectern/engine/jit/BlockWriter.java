package lectern.engine.jit;

import static lectern.engine.jit.Descriptors.BYTES;
import static lectern.engine.jit.Descriptors.HOST_FUNCTION;
import static lectern.engine.jit.Descriptors.LONGS;
import static lectern.engine.jit.Descriptors.SERVICES;
import static lectern.engine.jit.Descriptors.onLongs;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.List;

/** Writes the bytecode of one block's steps. */
final class BlockWriter {
    private final CodeBuilder code;
    private final Routes routes;
    private final ValueWriter values;
    private final Constants constants;
    private final Services services;

    BlockWriter(CodeBuilder code, Routes routes, ValueWriter values, Constants constants, Services services) {
        this.code = code;
        this.routes = routes;
        this.values = values;
        this.constants = constants;
        this.services = services;
    }

    void write(Block block) {
        for (Step step : block.steps()) {
            switch (step) {
                case Step.Assign s -> values.assign(s.register(), s.value());
                case Step.Read s -> {
                    constants.push(code, s.area().words, LONGS);
                    values.pushIndex(s.index(), s.offset());
                    code.laload();
                    values.keep(s.result());
                }
                case Step.Write s -> {
                    constants.push(code, s.area().words, LONGS);
                    values.pushIndex(s.index(), s.offset());
                    values.push(s.value());
                    code.lastore();
                }
                case Step.ReadBytes s -> {
                    pushBytes(s.area(), s.position());
                    NarrowAccess.read(code, s.size());
                    values.keep(s.result());
                }
                case Step.WriteBytes s -> {
                    pushBytes(s.area(), s.position());
                    values.push(s.value());
                    NarrowAccess.write(code, s.size());
                }
                case Step.Let s -> values.let(s.result(), s.value());
                case Step.Guard s -> values.branch(s.condition(), false, routes.stubFor(s.exit()));
                case Step.Leave s -> code.goto_(routes.stubFor(s.exit()));
                case Step.Unwatched s -> unwatched(s);
                case Step.Jump s -> jump(s);
                case Step.Serve s -> call(s, s.result(), s.condition(), s.arguments());
                case Step.CallHost s -> call(s, s.result(), s.condition(), s.arguments());
                case Step.Bounds _ -> throw new IllegalArgumentException("bounds stand for other steps");
            }
        }
    }

    private void pushBytes(Area area, Node position) {
        NarrowAccess.begin(code);
        constants.push(code, area.words, LONGS);
        values.push(position);
        NarrowAccess.locate(code);
    }

    /** Adding the least int to both sides makes the comparison unsigned. */
    private void unwatched(Step.Unwatched step) {
        Area area = step.area();
        Label outsideFence = code.newLabel();
        values.pushIndex(step.index(), step.lastOffset() - area.fenceStart);
        code.dup().istore(Locals.SCRATCH).loadConstant(Integer.MIN_VALUE).iadd();
        code.loadConstant(area.nearness.length + Integer.MIN_VALUE).if_icmpge(outsideFence);
        constants.push(code, area.nearness, BYTES);
        code.iload(Locals.SCRATCH).baload().loadConstant(Area.REACH - step.words());
        code.if_icmpgt(routes.stubFor(step.exit())).labelBinding(outsideFence);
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
        if (callee instanceof Step.CallHost call) {
            constants.push(code, call.function(), HOST_FUNCTION);
        } else {
            constants.push(code, services, SERVICES);
        }
        for (Node argument : arguments) {
            values.push(argument);
        }
        if (callee instanceof Step.Serve serve) {
            code.invokevirtual(SERVICES, serve.service().method, onLongs(arguments.size()));
        } else {
            code.invokeinterface(HOST_FUNCTION, "call", onLongs(arguments.size()));
        }
    }
}
