package lectern.engine.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import lectern.engine.CallStack;
import lectern.engine.Decoded;

/** Turns a plan into blocks. */
final class Translator {
    /** A block is ended at this many nodes, which bounds the depth of the recursion over them. */
    private static final int MAX_NODES = 700;

    private final Knowledge knowledge;
    private final Plan plan;
    private final Assumptions assumptions;
    private final Deque<Site> open;

    Translator(Knowledge knowledge, Plan plan, Assumptions assumptions) {
        this.knowledge = knowledge;
        this.plan = plan;
        this.assumptions = assumptions;
        open = new ArrayDeque<>(plan.leaders);
    }

    /** The blocks in order of address. */
    List<Block> translate() {
        TreeMap<Long, Block> blocks = new TreeMap<>();
        while (!open.isEmpty()) {
            Site start = open.remove();
            if (plan.instructions.containsKey(start)) {
                blocks.put(start.pc, new Draft().from(start));
            }
        }
        return new ArrayList<>(blocks.values());
    }

    private void startBlockAt(Site site) {
        if (plan.leaders.add(site)) {
            open.add(site);
        }
    }

    /** One block, as it is being translated. */
    private final class Draft {
        private final Nodes nodes = new Nodes();
        private final SymbolicState state = new SymbolicState(nodes, knowledge, assumptions);
        private final List<Step> steps = new ArrayList<>();
        private int size;
        private int uncounted;

        Block from(Site start) {
            Site site = start;
            Decoded instruction = plan.instructions.get(site);
            while (instruction != null) {
                Site next = knowledge.sites.at(site.pc + instruction.size());
                if (!goesOnAfter(site, instruction, next)) {
                    break;
                }
                if (nodes.size() > MAX_NODES) {
                    startBlockAt(next);
                }
                instruction = plan.leaders.contains(next) ? null : plan.instructions.get(next);
                if (instruction == null) {
                    jump(nodes.one, nodes.constant(next.pc), site);
                }
                site = next;
            }
            return new Block(start, size, nodes.size() + steps.size(), Block.finish(steps), nodes.inputs);
        }

        private boolean goesOnAfter(Site site, Decoded instruction, Site next) {
            Schedule schedule = new Schedule(nodes, site, size + 1, uncounted);
            Evaluator evaluator = new Evaluator(nodes, state, schedule, instruction);
            try {
                if (!knowledge.mayCompile(site, instruction)) {
                    throw new Untranslatable();
                }
                evaluator.execute(instruction.effect());
                trackCall(schedule, evaluator, instruction.linkage(), next);
            } catch (Untranslatable _) {
                state.registers.assign(steps);
                steps.add(new Step.Leave(schedule.exit()));
                startBlockAt(next);
                plan.entries.add(next);
                return false;
            }
            if (schedule.hasGuards()) {
                state.registers.assign(steps);
            }
            schedule.appendTo(steps);
            state.registers.settle();
            assumptions.noBreakpointAt(site);
            size++;
            uncounted++;
            if (evaluator.target != null && !evaluator.jumps.is(0)) {
                jump(evaluator.jumps, evaluator.target, site);
            }
            return !evaluator.jumps.is(1);
        }

        private void trackCall(Schedule schedule, Evaluator evaluator, Decoded.Linkage linkage, Site next) {
            Node target = evaluator.target;
            CallStack calls = knowledge.state.calls;
            if (calls != null && linkage != Decoded.Linkage.NONE && target != null) {
                assumptions.uses(knowledge.callArea());
                new CallTracking(nodes, state.registers, schedule, calls, knowledge.callArea())
                        .track(evaluator.jumps, target, linkage == Decoded.Linkage.CALL, next.pc);
            }
        }

        private void jump(Node condition, Node target, Site from) {
            state.registers.assign(steps);
            steps.add(new Step.Jump(condition, target, uncounted, from));
            uncounted = 0;
        }
    }
}
