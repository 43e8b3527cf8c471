package lectern.engine.jit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import lectern.engine.jit.Graph.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Writes the control flow of a region's method: between its blocks and out of it. The head of each loop tests the
 * budget, and so does the <em>hub</em>, where computed jumps go that cannot be guessed.
 *
 * <p>A jump back goes by way of a plain jump that stands after all the blocks, because HotSpot polls for a safepoint at
 * every backward jump, and does so clumsily if the jump is conditional.
 */
final class Routes {
    final Entrances entrances;

    /** The ways out, in order of their numbers, each with the label of the code that takes it. */
    final Map<Exit, Label> stubs = new LinkedHashMap<>();

    private final CodeBuilder code;
    private final Sites sites;
    private final Graph graph;
    private final Map<Long, Label> starts = new HashMap<>();
    private final Map<Long, Label> onwardStubs = new HashMap<>();

    /** For each loop that has been begun, the way back to its head. */
    private final Map<Long, Label> waysBack = new HashMap<>();

    /** For each head, where it goes if the budget is negative. */
    private final Map<Vertex, Label> checks = new LinkedHashMap<>();

    private final Label hub;
    private final Label backToHub;
    private final Label pastHub;
    private @Nullable Vertex following;

    Routes(CodeBuilder code, Sites sites, Plan plan, Graph graph) {
        this.code = code;
        this.sites = sites;
        this.graph = graph;
        hub = code.newLabel();
        backToHub = code.newLabel();
        pastHub = code.newLabel();
        for (Vertex vertex : graph.order) {
            starts.put(vertex.block.start().pc, code.newLabel());
        }
        entrances = new Entrances(code, plan, graph, this::startOf);
    }

    private Label startOf(Vertex vertex) {
        return Objects.requireNonNull(starts.get(vertex.block.start().pc));
    }

    void writeEntry() {
        if (entrances.isHub) {
            code.iload(Locals.ENTRY).i2l().lstore(Locals.TARGET).iconst_0().istore(Locals.SCRATCH);
            code.labelBinding(hub).iload(Locals.BUDGET).iflt(pastHub);
            code.lload(Locals.TARGET).l2i();
            entrances.writeHub(pastHub);
        } else {
            entrances.writeSwitch();
        }
    }

    void begin(Vertex vertex, @Nullable Vertex next) {
        following = next;
        code.labelBinding(startOf(vertex));
        if (vertex.isHead) {
            waysBack.put(vertex.block.start().pc, code.newLabel());
            checks.put(vertex, code.newLabel());
            code.iload(Locals.BUDGET).iflt(checks.get(vertex));
        }
    }

    /** Where the current block jumps to get to an address. */
    Label labelFor(long target) {
        Label label = waysBack.getOrDefault(target, starts.getOrDefault(target, onwardStubs.get(target)));
        if (label == null) {
            label = stubFor(new Exit(Exit.Kind.ONWARD, sites.at(target), 0));
            onwardStubs.put(target, label);
        }
        return label;
    }

    /** Ends the current block with a jump. */
    void goTo(long target) {
        if (following == null || following.block.start().pc != target) {
            code.goto_(labelFor(target));
        }
    }

    /** Jumps to {@link Locals#TARGET}. */
    void goToComputed(Site from) {
        for (Site guess : graph.guessesFor(from)) {
            code.lload(Locals.TARGET).loadConstant(guess.pc).lcmp().ifeq(labelFor(guess.pc));
        }
        int number = stubs.size();
        Label stub = stubFor(new Exit(Exit.Kind.COMPUTED, from, 0));
        if (entrances.isHub && graph.isOpen(from)) {
            code.loadConstant(number).istore(Locals.SCRATCH);
            code.lload(Locals.TARGET).dup2().l2i().i2l().lcmp().ifeq(backToHub);
        }
        code.goto_(stub);
    }

    Label stubFor(Exit exit) {
        Label stub = stubs.get(exit);
        if (stub == null) {
            stub = code.newLabel();
            stubs.put(exit, stub);
        }
        return stub;
    }

    /**
     * Writes all that stands after the blocks. The ways out go to one of the labels, with the exit's number on the
     * stack. Gives whether any goes to the first, which is for computed jumps.
     */
    boolean writeExits(Label computed, Label other) {
        if (entrances.isHub) {
            code.labelBinding(backToHub).goto_(hub);
            code.labelBinding(pastHub).iload(Locals.SCRATCH).goto_(computed);
        }
        for (Map.Entry<Vertex, Label> check : checks.entrySet()) {
            Vertex head = check.getKey();
            code.labelBinding(labelFor(head.block.start().pc)).goto_(startOf(head));
            code.labelBinding(check.getValue());
            entrances.writeCheck(head, stubFor(new Exit(Exit.Kind.PAUSE, head.block.start(), 0)));
        }
        entrances.redeemTickets();
        int number = 0;
        boolean computes = false;
        for (Map.Entry<Exit, Label> stub : stubs.entrySet()) {
            boolean isComputed = stub.getKey().kind == Exit.Kind.COMPUTED;
            code.labelBinding(stub.getValue()).loadConstant(number++).goto_(isComputed ? computed : other);
            computes |= isComputed;
        }
        return computes;
    }
}
