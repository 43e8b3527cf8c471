package lectern.engine.jit;

import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.OR;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Value;
import org.jspecify.annotations.Nullable;

/**
 * Executes one instruction's effect on symbols, as the interpreter does on numbers. Both arms of a branch are executed,
 * each under the condition that leads to it, and loops are unrolled, so the result has no control flow but the guest's
 * own jump.
 */
final class Evaluator {
    /** An instruction that needs more nodes or loop rounds than this is left to the interpreter. */
    private static final int MAX_NODES = 500;

    /** 1 if the instruction jumps. */
    Node jumps;

    /** Where to, if it does. */
    @Nullable
    Node target;

    private final Nodes nodes;
    private final SymbolicState state;
    private final Schedule schedule;
    private final @Nullable Node[] locals;
    private final int nodesBefore;
    private final Map<Integer, Node> leaving = new HashMap<>(0);

    /** 1 if control reaches the part of the effect that is being executed. */
    private Node reached;

    private int leaves;
    private int rounds;
    private int outputs;
    private boolean hasRead;

    Evaluator(Nodes nodes, SymbolicState state, Schedule schedule, Decoded instruction) {
        this.nodes = nodes;
        this.state = state;
        this.schedule = schedule;
        locals = new Node[instruction.locals()];
        nodesBefore = nodes.size();
        jumps = nodes.zero;
        reached = nodes.one;
    }

    void execute(Effect effect) {
        if (reached.is(0)) {
            return;
        }
        if (nodes.size() - nodesBefore > MAX_NODES) {
            throw new Untranslatable();
        }
        switch (effect) {
            case Effect.SetLocal e -> setLocal(e.local(), evaluate(e.value()));
            case Effect.SetReg e -> state.setRegister(reached, e.register(), evaluate(e.value()));
            case Effect.Sequence e -> {
                for (Effect part : e.effects()) {
                    execute(part);
                }
            }
            case Effect.SetFlags e -> state.setFlags(reached, e, evaluate(e.result()), evaluate(e.operand()));
            case Effect.SetFlag e -> state.setFlag(reached, e.flag(), nodes.truth(evaluate(e.condition())));
            case Effect.Load e ->
                setLocal(e.local(), state.memory.load(schedule, reached, evaluate(e.address()), e.size()));
            case Effect.Store e ->
                state.memory.store(schedule, reached, evaluate(e.address()), e.size(), evaluate(e.value()));
            case Effect.If e -> branch(nodes.truth(evaluate(e.condition())), e.then(), e.otherwise());
            case Effect.Jump e -> {
                target = ifReached(evaluate(e.target()), target);
                jumps = nodes.of(OR, jumps, reached);
            }
            case Effect.Output e -> {
                require(schedule.ask(Service.HAS_ROOM_FOR, nodes.constant(++outputs)));
                schedule.act(reached, Service.PRINT, evaluate(e.value()));
            }
            case Effect.Input e -> {
                require(hasRead ? nodes.zero : schedule.ask(Service.CAN_READ));
                hasRead = true;
                setLocal(e.local(), schedule.act(reached, Service.READ));
            }
            case Effect.GetRegAt e -> setLocal(e.local(), state.register(known(e.register())));
            case Effect.SetRegAt e -> state.setRegister(reached, known(e.register()), evaluate(e.value()));
            case Effect.CallHost e -> callHost(e);
            case Effect.Block e -> block(e);
            case Effect.Leave e -> {
                leaving.put(e.label(), nodes.of(OR, leaving.getOrDefault(e.label(), nodes.zero), reached));
                reached = nodes.zero;
                leaves++;
            }
            case Effect.Loop e -> {
                while (!reached.is(0)) {
                    if (++rounds > MAX_NODES) {
                        throw new Untranslatable();
                    }
                    execute(e.body());
                }
            }
            case Effect.Halt _, Effect.Fail _ -> require(nodes.zero);
        }
    }

    /** If control gets here and the condition is 0, the instruction is left to the interpreter. */
    private void require(Node condition) {
        schedule.guard(nodes.of(OR, nodes.not(reached), condition));
        if (condition.is(0)) {
            reached = nodes.zero;
        }
    }

    private void branch(Node condition, Effect then, Effect otherwise) {
        Node before = reached;
        int leavesBefore = leaves;
        reached = nodes.of(AND, before, condition);
        execute(then);
        Node afterThen = reached;
        // An arm that ends in a guard never lets compiled code through, so the other arm needs no condition.
        boolean isOnlyWay = afterThen.is(0) && leaves == leavesBefore && !condition.isConstant();
        reached = isOnlyWay ? before : nodes.of(AND, before, nodes.not(condition));
        execute(otherwise);
        reached = leaves == leavesBefore ? before : nodes.of(OR, afterThen, reached);
    }

    private void block(Effect.Block block) {
        Node before = reached;
        int othersBefore = leaves;
        Node outer = leaving.remove(block.label());
        boolean wasAlone = leaving.isEmpty();
        execute(block.body());
        Node left = outer == null ? leaving.remove(block.label()) : leaving.put(block.label(), outer);
        if (wasAlone && leaving.size() == (outer == null ? 0 : 1)) {
            reached = before;
            leaves = othersBefore;
        } else if (left != null) {
            reached = nodes.of(OR, reached, left);
        }
    }

    private void callHost(Effect.CallHost call) {
        if (call.usesConsole()) {
            require(nodes.zero);
            return;
        }
        Node[] arguments = new Node[6];
        Arrays.fill(arguments, nodes.zero);
        for (int i = 0; i < call.arguments().size(); i++) {
            arguments[i] = evaluate(call.arguments().get(i));
        }
        setLocal(call.local(), schedule.callHost(reached, call.function(), List.of(arguments)));
        state.memory.forget();
    }

    private void setLocal(int local, Node value) {
        locals[local] = ifReached(value, locals[local]);
    }

    /** What has no value yet is not read where control did not reach the assignment. */
    private Node ifReached(Node value, @Nullable Node before) {
        return before == null ? value : nodes.choice(reached, value, before);
    }

    private int known(Value register) {
        Node index = evaluate(register);
        if (!index.isConstant() || !state.hasRegister(index.number)) {
            throw new Untranslatable();
        }
        return (int) index.number;
    }

    private Node evaluate(Value value) {
        return switch (value) {
            case Value.Local v -> {
                Node local = locals[v.index()];
                yield local != null ? local : nodes.zero;
            }
            case Value.Reg v -> state.register(v.index());
            case Value.Constant v -> nodes.constant(v.value());
            case Value.Binary v -> nodes.of(v.operator(), evaluate(v.left()), evaluate(v.right()));
            case Value.Here _ -> nodes.constant(schedule.site.pc);
            case Value.Choice v -> nodes.choice(evaluate(v.condition()), evaluate(v.then()), evaluate(v.otherwise()));
            case Value.FlagBit v -> state.flag(v.flag());
            case Value.WideQuotient v ->
                nodes.wideQuotient(evaluate(v.high()), evaluate(v.low()), evaluate(v.divisor()));
        };
    }
}
