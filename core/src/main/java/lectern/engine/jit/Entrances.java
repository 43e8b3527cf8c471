package lectern.engine.jit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lectern.engine.jit.Graph.Vertex;

/**
 * Writes the ways into a region's method. HotSpot keeps values in the wrong registers in a loop that can be entered
 * elsewhere than at its head, so control passes the head of every loop around its goal. It travels with a
 * <em>ticket</em> taken off the budget, which makes that negative: the test that each head has anyway then sends it on.
 */
final class Entrances {
    /** The number of a ticket stands above this many bits of budget. */
    private static final int TICKET_SHIFT = 16;

    private record Ticket(int number, Label issue, Label firstHead, Label redeem, Label goal) {}

    /** Where the method can be entered, each with what {@link Code#run} is given for that. */
    final Map<Site, Integer> keys = new LinkedHashMap<>();

    /** Whether the keys are addresses, so that the switch over them serves computed jumps too. */
    final boolean isHub;

    private final CodeBuilder code;
    private final Function<Vertex, Label> labels;
    private final List<SwitchCase> cases = new ArrayList<>();
    private final List<Ticket> tickets = new ArrayList<>();

    /** For the head of a loop, where each ticket goes from there. */
    private final Map<Vertex, List<SwitchCase>> onwards = new HashMap<>();

    Entrances(CodeBuilder code, Plan plan, Graph graph, Function<Vertex, Label> labels) {
        this.code = code;
        this.labels = labels;
        boolean addressesFit = true;
        for (Vertex vertex : graph.order) {
            addressesFit &= vertex.block.start().pc == (int) vertex.block.start().pc;
        }
        isHub = graph.hasOpenJump && addressesFit;
        for (Vertex vertex : graph.order) {
            Site site = vertex.block.start();
            if (vertex.block.size() > 0 && (vertex.isHead || plan.entries.contains(site))) {
                int key = isHub ? (int) site.pc : keys.size();
                keys.put(site, key);
                cases.add(SwitchCase.of(key, wayTo(vertex)));
            }
        }
    }

    private Label wayTo(Vertex goal) {
        if (goal.outer == null) {
            return labels.apply(goal);
        }
        int number = -2 - tickets.size(); // a budget that is used up looks like -1
        Label redeem = code.newLabel();
        Label next = redeem;
        for (Vertex head = goal.outer; head != null; head = head.outer) {
            onwards.computeIfAbsent(head, _ -> new ArrayList<>()).add(SwitchCase.of(number, next));
            next = labels.apply(head);
        }
        tickets.add(new Ticket(number, code.newLabel(), next, redeem, labels.apply(goal)));
        return tickets.getLast().issue;
    }

    /** Goes to the block for the key that the method was given. */
    void writeSwitch() {
        Label last = cases.removeLast().target();
        if (cases.isEmpty()) {
            code.goto_(last);
        } else {
            code.iload(Locals.ENTRY).tableswitch(0, cases.size() - 1, last, cases);
        }
        issueTickets();
    }

    /** Goes to the block whose address is on the stack. */
    void writeHub(Label elsewhere) {
        code.lookupswitch(elsewhere, cases);
        issueTickets();
    }

    private void issueTickets() {
        for (Ticket ticket : tickets) {
            addToBudget(ticket.issue, ticket.number).goto_(ticket.firstHead);
        }
    }

    /** The budget is negative at a loop's head. Without a ticket, it is used up. */
    void writeCheck(Vertex head, Label usedUp) {
        List<SwitchCase> known = onwards.get(head);
        if (known == null) {
            code.goto_(usedUp);
        } else {
            code.iload(Locals.BUDGET).loadConstant(TICKET_SHIFT).ishr();
            code.lookupswitch(usedUp, known);
        }
    }

    void redeemTickets() {
        for (Ticket ticket : tickets) {
            addToBudget(ticket.redeem, -ticket.number).goto_(ticket.goal);
        }
    }

    private CodeBuilder addToBudget(Label at, int number) {
        return code.labelBinding(at)
                .iload(Locals.BUDGET)
                .loadConstant(number << TICKET_SHIFT)
                .iadd()
                .istore(Locals.BUDGET);
    }
}
