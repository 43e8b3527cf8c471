package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.LESS;
import static lectern.engine.Operator.LESS_OR_EQUAL;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_RIGHT_SIGNED;
import static lectern.engine.Operator.SUBTRACT;

import lectern.engine.CallStack;

/**
 * Translates what a jump does to the {@link CallStack}. Nearly every jump that may be a return always is one, or never
 * is, so the code bets on what was seen. A bet is a branch that the host predicts; without it, each jump waits for the
 * one before.
 */
record CallTracking(Nodes nodes, SymbolicRegisters registers, Schedule schedule, CallStack calls, Area entries) {
    /** {@code jumps} is 1 if the jump is taken. */
    void track(Node jumps, Node target, boolean isCall, long next) {
        Site site = schedule.site;
        Node count = registers.get(calls.count);
        Node latest = nodes.of(SHIFT_RIGHT_SIGNED, schedule.readFirst(entries, count), CallStack.SIZE_BITS);
        Node matches = nodes.of(AND, jumps, nodes.of(EQUAL, latest, target));
        Node returns;
        if (site.strays > 0) {
            returns = nodes.of(AND, matches, nodes.truth(count));
        } else if (!isCall && !site.targets.isEmpty() && site.targets.getFirst().site.followsCall) {
            schedule.bet(nodes.of(OR, nodes.not(jumps), matches));
            returns = jumps;
        } else {
            schedule.bet(nodes.not(matches));
            returns = nodes.zero;
        }
        schedule.guard(nodes.of(OR, nodes.not(returns), nodes.of(LESS_OR_EQUAL, registers.get(calls.floor), count)));
        Node pushes = isCall ? nodes.of(AND, jumps, nodes.not(returns)) : nodes.zero;
        if (isCall) {
            schedule.guard(nodes.of(LESS, count, entries.words.length - 1));
            schedule.write(entries, count, 1, nodes.constant(CallStack.entry(site.pc, next)));
        }
        registers.set(calls.count, nodes.of(SUBTRACT, nodes.of(ADD, count, pushes), returns));
    }
}
