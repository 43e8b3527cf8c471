package lectern.engine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lectern.engine.Effect;
import org.jspecify.annotations.Nullable;

/**
 * Orders the steps of one instruction. A guard hands the whole instruction to the interpreter, so all its
 * <em>checks</em> must come before the first of its <em>deeds</em>, the steps with a lasting effect.
 */
final class Schedule {
    final Site site;

    private final Nodes nodes;
    private final int ordinal;
    private final int uncountedSteps;
    private final List<Step> checks = new ArrayList<>();
    private final List<Step> deeds = new ArrayList<>();
    private @Nullable Exit exit;
    private @Nullable Exit betExit;

    /**
     * @param ordinal the place of the instruction in its block, from 1
     * @param uncountedSteps see {@link Exit#steps}
     */
    Schedule(Nodes nodes, Site site, int ordinal, int uncountedSteps) {
        this.nodes = nodes;
        this.site = site;
        this.ordinal = ordinal;
        this.uncountedSteps = uncountedSteps;
    }

    /** Leaves the instruction to the interpreter unless the condition is 1. */
    void guard(Node condition) {
        if (condition.is(0)) {
            throw new Untranslatable();
        }
        if (!condition.is(1)) {
            checks.add(new Step.Guard(early(condition), exit()));
        }
    }

    Exit exit() {
        if (exit == null) {
            exit = new Exit(Exit.Kind.GUARD, site, uncountedSteps);
        }
        return exit;
    }

    /** A guard that is given up if it keeps failing. See {@link Site#strays}. */
    void bet(Node condition) {
        betExit().bettors.add(site);
        checks.add(new Step.Guard(early(condition), betExit()));
    }

    private Exit betExit() {
        if (betExit == null) {
            betExit = new Exit(Exit.Kind.GUARD, site, uncountedSteps);
        }
        return betExit;
    }

    /** Starts a group of accesses, whose guards will stand here. */
    AccessGroup startGroup(Area area, Node base, long offset, int alignment) {
        AccessGroup group = new AccessGroup(nodes, area, early(base), offset, alignment, betExit());
        checks.add(new Step.Bounds(group));
        return group;
    }

    private Node early(Node node) {
        if (node.knownAfter == ordinal) {
            throw new Untranslatable();
        }
        return node;
    }

    boolean hasGuards() {
        return exit != null || betExit != null;
    }

    /** Asks a question that the instruction's own deeds do not bear on. */
    Node ask(Service service, Node... arguments) {
        for (Node argument : arguments) {
            early(argument);
        }
        Node answer = nodes.result(0);
        answer.bits = 1;
        checks.add(new Step.Serve(answer, nodes.one, service, List.of(arguments)));
        return answer;
    }

    Node act(Node condition, Service service, Node... arguments) {
        return deed(result -> new Step.Serve(result, condition, service, List.of(arguments)));
    }

    private Node deed(Function<Node, Step> step) {
        Node result = nodes.result(ordinal);
        deeds.add(step.apply(result));
        return result;
    }

    /** A step that changes nothing is a check, unless a deed before it may have changed what it sees. */
    private Node look(Function<Node, Step> step) {
        if (!deeds.isEmpty()) {
            return deed(step);
        }
        Node result = nodes.result(0);
        checks.add(step.apply(result));
        return result;
    }

    Node callHost(Node condition, Effect.HostFunction function, List<Node> arguments) {
        Function<Node, Step> call = result -> new Step.CallHost(result, condition, function, arguments);
        return function instanceof Effect.HostQuery ? look(call) : deed(call);
    }

    Node load(Node address, int size) {
        List<Node> arguments = List.of(address, nodes.constant(size));
        return look(result -> new Step.Serve(result, nodes.one, Service.LOAD, arguments));
    }

    Node read(Area area, Node index, int offset) {
        return look(result -> new Step.Read(result, area, index, offset));
    }

    /** Reads a word that none of the instruction's deeds can have changed. */
    Node readFirst(Area area, Node index) {
        Node result = nodes.result(0);
        checks.add(new Step.Read(result, area, early(index), 0));
        return result;
    }

    void write(Area area, Node index, int offset, Node value) {
        deeds.add(new Step.Write(area, index, offset, value));
    }

    Node readBytes(Area area, Node position, int size) {
        return look(result -> new Step.ReadBytes(result, area, position, size));
    }

    void writeBytes(Area area, Node position, int size, Node value) {
        deeds.add(new Step.WriteBytes(area, position, size, value));
    }

    void appendTo(List<Step> steps) {
        steps.addAll(checks);
        steps.addAll(deeds);
    }
}
