package lectern.engine.jit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the control flow of a region's method: between its blocks, into it and out of it. Blocks stand in order of
 * address, so every loop has a jump that is computed or goes back. Those pass through their target's <em>round</em>, a
 * test of the budget. The rounds stand after all the blocks, because HotSpot polls for a safepoint at every backward
 * jump, and does so clumsily if the jump is conditional.
 */
final class Routes {
    /** A computed jump compares its target with up to this many that it was seen to have, before it goes to the hub. */
    private static final int MAX_GUESSES = 3;

    /** Where the method can be entered, by the number of the entry. */
    final List<Site> entries = new ArrayList<>();

    /** The ways out, in order of their numbers, each with the label of the code that takes it. */
    final Map<Exit, Label> stubs = new LinkedHashMap<>();

    private final CodeBuilder code;
    private final Sites sites;
    private final Map<Long, Label> starts = new HashMap<>();
    private final Map<Long, Label> rounds = new HashMap<>();
    private final Map<Long, Label> onwardStubs = new HashMap<>();

    /** The cases of the hub, a switch over all the places that a computed jump is likely to have. */
    private final List<SwitchCase> landings = new ArrayList<>();

    private final Label hub;
    private boolean usesHub;

    private long current;
    private @Nullable Block following;

    Routes(CodeBuilder code, Sites sites, Plan plan, List<Block> blocks) {
        this.code = code;
        this.sites = sites;
        hub = code.newLabel();
        for (Block block : blocks) {
            starts.put(block.start().pc, code.newLabel());
        }
        for (Block block : blocks) {
            findRounds(block);
        }
        for (Block block : blocks) {
            Site site = block.start();
            if (usesHub && plan.entries.contains(site) && site.pc == (int) site.pc) {
                needsRound(site.pc);
                landings.add(SwitchCase.of((int) site.pc, Objects.requireNonNull(rounds.get(site.pc))));
            }
            if (block.size() > 0 && (plan.entries.contains(site) || rounds.containsKey(site.pc))) {
                entries.add(site);
            }
        }
    }

    private void findRounds(Block block) {
        current = block.start().pc;
        for (Step step : block.steps()) {
            if (step instanceof Step.Jump jump && jump.target().isConstant()) {
                noteJump(jump.target().number);
            } else if (step instanceof Step.Jump jump) {
                for (Site guess : guessesFor(jump.from())) {
                    noteJump(guess.pc);
                }
                usesHub |= goesToHub(jump.from());
            }
        }
    }

    private void noteJump(long target) {
        if (target <= current && starts.containsKey(target)) {
            needsRound(target);
        }
    }

    private void needsRound(long pc) {
        rounds.putIfAbsent(pc, code.newLabel());
    }

    private List<Site> targetsInside(Site from) {
        List<Site> inside = new ArrayList<>();
        for (Site.Target target : from.targets) {
            if (starts.containsKey(target.site.pc)) {
                inside.add(target.site);
            }
        }
        return inside;
    }

    private List<Site> guessesFor(Site from) {
        List<Site> inside = targetsInside(from);
        return inside.size() > MAX_GUESSES ? List.of() : inside;
    }

    private boolean goesToHub(Site from) {
        return from.targets.isEmpty() || targetsInside(from).size() > MAX_GUESSES;
    }

    void writeEntrySwitch() {
        List<SwitchCase> cases = new ArrayList<>();
        for (Site entry : entries) {
            cases.add(SwitchCase.of(cases.size(), startOf(entry.pc)));
        }
        Label last = cases.removeLast().target();
        if (cases.isEmpty()) {
            code.goto_(last);
        } else {
            code.iload(Locals.ENTRY).tableswitch(0, cases.size() - 1, last, cases);
        }
    }

    private Label startOf(long pc) {
        return Objects.requireNonNull(starts.get(pc));
    }

    void begin(Block block, @Nullable Block next) {
        current = block.start().pc;
        following = next;
        code.labelBinding(startOf(current));
    }

    /** Where the current block jumps to get to an address. */
    Label labelFor(long target) {
        if (starts.containsKey(target)) {
            return target <= current ? Objects.requireNonNull(rounds.get(target)) : startOf(target);
        }
        Label stub = onwardStubs.get(target);
        if (stub == null) {
            stub = stubFor(new Exit(Exit.Kind.ONWARD, sites.at(target), 0));
            onwardStubs.put(target, stub);
        }
        return stub;
    }

    /** Ends the current block with a jump. */
    void goTo(long target) {
        if (following == null || following.start().pc != target) {
            code.goto_(labelFor(target));
        }
    }

    /** Jumps to {@link Locals#TARGET}. */
    void goToComputed(Site from) {
        for (Site guess : guessesFor(from)) {
            code.lload(Locals.TARGET).loadConstant(guess.pc).lcmp().ifeq(labelFor(guess.pc));
        }
        int number = stubs.size();
        Label stub = stubFor(new Exit(Exit.Kind.COMPUTED, from, 0));
        if (goesToHub(from)) {
            code.loadConstant(number).istore(Locals.SCRATCH);
            code.lload(Locals.TARGET).dup2().l2i().i2l().lcmp().ifeq(hub);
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
     * Writes the hub, the rounds and the ways out. Those go to one of the labels, with the exit's number on the stack.
     * Gives whether any goes to the first, which is for computed jumps.
     */
    boolean writeExits(Label computed, Label other) {
        if (usesHub) {
            Label elsewhere = code.newLabel();
            code.labelBinding(hub).lload(Locals.TARGET).l2i().lookupswitch(elsewhere, landings);
            code.labelBinding(elsewhere).iload(Locals.SCRATCH).goto_(computed);
        }
        for (Map.Entry<Long, Label> round : rounds.entrySet()) {
            Label pause = stubFor(new Exit(Exit.Kind.PAUSE, sites.at(round.getKey()), 0));
            code.labelBinding(round.getValue()).iload(Locals.BUDGET).iflt(pause).goto_(startOf(round.getKey()));
        }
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
