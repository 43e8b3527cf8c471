package lectern.engine.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lectern.engine.Decoded;
import lectern.engine.State;
import lectern.machine.Settings;

/**
 * Chooses the instructions of a region. Passing from one region to another costs as much as a dozen instructions, so a
 * region should hold whole loops and whole functions: first the function around the hot site, then as many of its
 * callees and callers as fit. What is compiled already is left to its own region, which keeps a large program from
 * being compiled several times over.
 *
 * <p>Code that has never run is left out. A loop that runs long is thus compiled before it has ever ended, and gets a
 * method of its own, in which HotSpot has few values to find registers for.
 */
final class RegionFinder {
    /** A function of this many instructions, or fewer, is worth a copy in every region that calls it. */
    private static final int SMALL_FUNCTION = 48;

    /** A caller that was returned to less often than this is not hot for that. */
    private static final int FREQUENT = 6;

    /** A place that may be worth taking in, and how often control went there. */
    private record Lead(Site site, long weight, boolean isCallee) {}

    private final State state;
    private final Sites sites;
    private final int limit;
    private final boolean takesOver;
    private final boolean takesAll;
    private final Plan plan = new Plan();
    private final List<Lead> leads = new ArrayList<>();

    /** @param takesOver whether to take in what is compiled already, too */
    RegionFinder(State state, Sites sites, int limit, boolean takesOver) {
        this.state = state;
        this.sites = sites;
        this.limit = limit;
        this.takesOver = takesOver;
        takesAll = state.settings.engine() == Settings.Engine.JIT;
    }

    Plan around(Site root) {
        Walk first = new Walk(limit, takesOver, false);
        first.from(root);
        first.adopt();
        addStartOfFunction(root);
        while (!leads.isEmpty() && plan.size() < limit) {
            follow(takeHeaviestLead());
        }
        return plan;
    }

    private Lead takeHeaviestLead() {
        int best = 0;
        for (int i = 1; i < leads.size(); i++) {
            best = leads.get(i).weight > leads.get(best).weight ? i : best;
        }
        return leads.remove(best);
    }

    private void follow(Lead lead) {
        int room = limit - plan.size();
        boolean copies = lead.isCallee && lead.site.region != null && !takesOver;
        Walk walk = new Walk(copies ? Math.min(room, SMALL_FUNCTION) : room, copies || takesOver, lead.isCallee);
        if (walk.from(lead.site)) {
            walk.adopt();
            if (!lead.isCallee && walk.found.size() > 0) {
                addStartOfFunction(lead.site);
            }
        }
    }

    /** Jumps lead from a loop to the end of its function, but not to its start. */
    private void addStartOfFunction(Site site) {
        Long start = sites.functions.floor(site.pc);
        Walk walk = new Walk(limit - plan.size(), takesOver, false);
        if (start != null && walk.from(sites.at(start)) && walk.joinsPlan) {
            walk.adopt();
        }
    }

    /** Collects what can be reached from a site without following calls or returns. */
    private final class Walk {
        private final int room;
        private final boolean entersCompiled;
        private final boolean inCallee;
        private final Plan found = new Plan();
        private final List<Lead> newLeads = new ArrayList<>();
        private final Deque<Site> open = new ArrayDeque<>();
        private boolean joinsPlan;

        Walk(int room, boolean entersCompiled, boolean inCallee) {
            this.room = room;
            this.entersCompiled = entersCompiled;
            this.inCallee = inCallee;
        }

        /** Gives whether all of it fits. */
        boolean from(Site start) {
            found.addEntry(start);
            open.add(start);
            while (!open.isEmpty()) {
                Site site = open.removeFirst();
                if (plan.instructions.containsKey(site) || found.instructions.containsKey(site)) {
                    joinsPlan |= plan.instructions.containsKey(site);
                    found.leaders.add(site);
                } else if (site.region == null || entersCompiled) {
                    if (found.size() == room) {
                        return false;
                    }
                    take(site);
                }
            }
            return true;
        }

        private void take(Site site) {
            Decoded instruction = state.architecture.decode(site.pc, state.memory);
            found.instructions.put(site, instruction);
            Flow flow = new Flow(instruction, site.pc);
            boolean isCall = instruction.linkage() == Decoded.Linkage.CALL;
            if (isCall || flow.hasComputedTarget) {
                noteLeads(site, isCall);
            }
            for (int i = 0; i < flow.targets.size() && !isCall; i++) {
                Site target = sites.at(flow.targets.get(i));
                found.leaders.add(target);
                visitLater(target);
            }
            if (isCall || flow.fallsThrough) {
                Site next = sites.at(site.pc + instruction.size());
                if (isCall) {
                    found.addEntry(next);
                }
                visitLater(next);
            }
        }

        private void noteLeads(Site site, boolean isCall) {
            for (Site.Target target : site.targets) {
                boolean isReturn = !isCall && target.site.followsCall;
                if (!isReturn || (!inCallee && (takesAll || target.count >= FREQUENT))) {
                    newLeads.add(new Lead(target.site, target.count, isCall || inCallee));
                }
            }
        }

        private void visitLater(Site site) {
            if (site.wasInterpreted || takesAll) {
                open.addFirst(site);
            }
        }

        void adopt() {
            plan.addAll(found);
            leads.addAll(newLeads);
        }
    }
}
