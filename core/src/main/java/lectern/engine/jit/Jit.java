package lectern.engine.jit;

import java.util.Objects;
import lectern.engine.Accelerator;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.State;
import lectern.machine.Settings;
import lectern.machine.Traps;
import org.jspecify.annotations.Nullable;

/** Runs compiled code where there is some, watches the interpreter where there is none, and decides what to compile. */
public final class Jit implements Accelerator {
    /** What a machine hands to its {@link lectern.engine.Processor}. */
    public static final Accelerator.Factory FACTORY = Jit::new;

    /** A program that ends within this many steps is over before the compiler would have been loaded. */
    private static final int WARM_UP_STEPS = 8000;

    /** The first of those are not even watched, since most programs have no more. */
    private static final int UNWATCHED_STEPS = 4000;

    /** The heat at which a site is compiled. */
    private static final int HOT = 128;

    /** A jump heats its target more than a step heats the next instruction, so that regions start where loops do. */
    private static final int HEAT_OF_JUMP = 4;

    /** With more sites than this, the program is running through memory, and all that was learnt is forgotten. */
    private static final int MAX_SITES = 1 << 19;

    /** A plain region is compiled again after this many steps, when it has lost about as much time as that takes. */
    static final long STEPS_BEFORE_OPTIMISING = 1 << 25;

    /** A guard that fails this often, and at least once in so many steps, is not worth having. */
    private static final int MAX_FAILURES = 1000;

    private static final int STEPS_PER_FAILURE = 2000;

    /** Compiling waits this long for a load that {@link Links} wants to see again. */
    private static final int STEPS_TO_NEXT_LOOK = 300;

    private final State state;
    private final Links links = new Links();
    private final boolean compilesAll;
    private Knowledge knowledge;
    private CodeCache cache;
    private Dispatcher dispatcher;
    private Handovers handovers = new Handovers();
    private int warmUpLeft;

    /** The site that was last left to the interpreter, and the step that it was to be. */
    private @Nullable Site interpreted;

    private long interpretedStep;

    Jit(State state) {
        this.state = state;
        compilesAll = state.settings.engine() == Settings.Engine.JIT;
        warmUpLeft = compilesAll ? 0 : WARM_UP_STEPS;
        knowledge = new Knowledge(state);
        cache = new CodeCache(knowledge);
        dispatcher = new Dispatcher(state, knowledge.sites);
    }

    @Override
    public void advance(long maxSteps) {
        if (warmUpLeft > WARM_UP_STEPS - UNWATCHED_STEPS) {
            warmUpLeft--;
            return;
        }
        if (knowledge.sites.size() > MAX_SITES) {
            startAfresh();
        }
        Site previous = state.steps == interpretedStep + 1 ? interpreted : null;
        Site site = previous == null ? knowledge.sites.at(state.pc()) : successorOf(previous);
        if (warmUpLeft > 0) {
            warmUpLeft--;
        } else if (site.region != null || heatUp(site, previous == null || !site.equals(previous.next), maxSteps)) {
            site = runFrom(site, state.steps + maxSteps);
            state.registers[Architecture.PC] = site.pc;
        }
        site.wasInterpreted = true;
        interpreted = site;
        interpretedStep = state.steps;
    }

    private Site successorOf(Site previous) {
        long pc = state.pc();
        if (previous.next != null && previous.next.pc == pc) {
            return previous.next;
        }
        Site site = knowledge.sites.at(pc);
        if (previous.next == null && pc == previous.pc + decode(previous).size()) {
            previous.next = site;
        } else {
            noteJump(previous, site, 1);
        }
        return site;
    }

    private void noteJump(Site from, Site to, int times) {
        if (from.jumpedTo(to, times) && decode(from).linkage() == Decoded.Linkage.CALL) {
            knowledge.sites.functions.add(to.pc);
            knowledge.sites.at(from.pc + decode(from).size()).followsCall = true;
        }
    }

    private Decoded decode(Site site) {
        return state.architecture.decode(site.pc, state.memory);
    }

    /** Gives whether the site has compiled code now. */
    private boolean heatUp(Site site, boolean jumped, long stepsLeft) {
        // The last steps before a limit are interpreted even where there is code, and say nothing about what is hot.
        if (stepsLeft <= Compiler.MAX_INSTRUCTIONS && !compilesAll) {
            return false;
        }
        site.heat += jumped ? HEAT_OF_JUMP : 1;
        if (site.heat < (compilesAll ? 1 : HOT) << Math.min(site.setbacks, 20)) {
            return false;
        }
        site.heat = 0;
        cache.compile(site, false);
        site.setbacks += site.region == null ? 1 : 0;
        return site.region != null;
    }

    /** Runs region after region, and gives the site at which the interpreter must go on. */
    private Site runFrom(Site start, long end) {
        cache.refresh();
        Site site = start;
        while (dispatcher.canEnter(site, end)) {
            Exit exit = dispatcher.run(site, end);
            site = dispatcher.site;
            boolean isSampled = dispatcher.takeSample();
            if (exit.kind == Exit.Kind.GUARD) {
                noteFailure(Objects.requireNonNull(dispatcher.left), exit);
                break;
            } else if (site.region == null) {
                arriveOutside(exit, site, end);
            } else if (isSampled) {
                sample(exit, site, site.region);
            }
        }
        return site;
    }

    private void arriveOutside(Exit exit, Site site, long end) {
        if (exit.kind == Exit.Kind.COMPUTED) {
            noteJump(exit.site, site, 1);
        }
        if (heatUp(site, true, end - state.steps)) {
            cache.refresh();
        }
    }

    private void sample(Exit exit, Site site, Region region) {
        if (exit.kind == Exit.Kind.COMPUTED) {
            noteJump(exit.site, site, Handovers.INTERVAL);
        }
        Site root = exit.kind == Exit.Kind.PAUSE ? null : handovers.note(site, state.steps);
        if (root == null && region.tier == Tier.PLAIN && region.steps > STEPS_BEFORE_OPTIMISING) {
            region.steps = 0;
            root = site;
        }
        if (root != null) {
            cache.compile(root, true);
            cache.refresh();
        }
    }

    private void noteFailure(Region region, Exit exit) {
        if (exit.failures++ == 0) {
            exit.failingSince = state.steps;
        }
        if (exit.failures < MAX_FAILURES) {
            return;
        }
        exit.failures = 0;
        boolean isOften = Math.abs(state.steps - exit.failingSince) < MAX_FAILURES * STEPS_PER_FAILURE;
        if (isOften && (!exit.bettors.isEmpty() || !region.traps.equals(knowledge.traps()))) {
            for (Site site : exit.bettors) {
                site.strays++;
            }
            cache.drop(region);
        }
    }

    private void startAfresh() {
        Traps traps = knowledge.traps();
        knowledge = new Knowledge(state);
        cache = new CodeCache(knowledge);
        cache.setTraps(traps);
        dispatcher = new Dispatcher(state, knowledge.sites);
        handovers = new Handovers();
        interpreted = null;
    }

    @Override
    public void accessed(long address, int size, boolean isStore) {
        if (interpreted != null && interpreted.pc == state.pc()) {
            if (!isStore && links.note(interpreted, state.memory, address, size) && !compilesAll) {
                warmUpLeft = Math.max(warmUpLeft, STEPS_TO_NEXT_LOOK);
            }
            interpreted.address = address;
            interpreted.hasAccessed = true;
            interpreted.wasMisaligned |= (address & (size - 1)) != 0;
        }
        if (isStore) {
            cache.stored(address, size);
        }
    }

    @Override
    public void stateReplaced() {
        cache.doubtContents();
        interpreted = null;
    }

    @Override
    public void setTraps(Traps traps) {
        cache.setTraps(traps);
    }
}
