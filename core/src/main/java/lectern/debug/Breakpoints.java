package lectern.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Traps;

/** The breakpoints and watchpoints of a session. */
public final class Breakpoints {
    private final Map<Integer, Breakpoint> byNumber = new TreeMap<>();
    private int lastNumber;

    Breakpoints() {}

    /** In order of their numbers. */
    public List<Breakpoint> all() {
        return List.copyOf(byNumber.values());
    }

    public Breakpoint add(Breakpoint.Trigger trigger, Optional<Breakpoint.Condition> condition) {
        Breakpoint breakpoint = new Breakpoint(++lastNumber, trigger, condition, true);
        replace(breakpoint);
        return breakpoint;
    }

    public Optional<Breakpoint> numbered(int number) {
        return Optional.ofNullable(byNumber.get(number));
    }

    /** Puts this in the place of the breakpoint with its number. */
    public void replace(Breakpoint breakpoint) {
        byNumber.put(breakpoint.number(), breakpoint);
    }

    public void delete(int number) {
        byNumber.remove(number);
    }

    /** The enabled ones as they are now, ready to be tested against a run. */
    Armed arm(Execution execution) {
        return new Armed(all(), execution);
    }

    /** Tells the machine where to stop, and then which of those stops matter to the user. */
    static final class Armed {
        private final Execution execution;
        private final List<Breakpoint> arrivals = new ArrayList<>();
        private final List<Breakpoint> watches = new ArrayList<>();
        private final List<Place> places = new ArrayList<>();
        private final Set<Long> addresses = new HashSet<>();
        private final Set<Location> watched = new HashSet<>();
        private final long[] values;

        private Armed(List<Breakpoint> breakpoints, Execution execution) {
            this.execution = execution;
            for (Breakpoint breakpoint :
                    breakpoints.stream().filter(Breakpoint::enabled).toList()) {
                switch (breakpoint.trigger()) {
                    case Breakpoint.Arrival arrival -> {
                        arrivals.add(breakpoint);
                        addresses.addAll(arrival.addresses());
                    }
                    case Breakpoint.Watch watch -> {
                        watches.add(breakpoint);
                        places.add(watch.place());
                        watched.addAll(watch.place().locations());
                    }
                }
            }
            values = new long[watches.size()];
            rememberValues();
        }

        /** The traps for these breakpoints, and for a run that also ends at some addresses or on a return. */
        Traps traps(List<Long> goals, int belowDepth) {
            Set<Long> all = new HashSet<>(addresses);
            all.addAll(goals);
            return new Traps(Set.copyOf(all), Set.copyOf(watched), belowDepth);
        }

        void rememberValues() {
            for (int i = 0; i < values.length; i++) {
                values[i] = places.get(i).read(execution);
            }
        }

        /** The first watchpoint whose value is not the remembered one. The present values are remembered. */
        Optional<Pause> changed() {
            Optional<Pause> found = Optional.empty();
            for (int i = 0; i < values.length; i++) {
                long before = values[i];
                values[i] = places.get(i).read(execution);
                if (found.isEmpty() && values[i] != before) {
                    Breakpoint watch = watches.get(i);
                    found = ifWanted(
                            watch, new Pause.AtWatchpoint(watch, new Change(places.get(i), before, values[i])));
                }
            }
            return found;
        }

        /** The first breakpoint at a next instruction. */
        Optional<Pause> arrived() {
            List<Long> pcs = arrivals.isEmpty() ? List.of() : execution.pcs();
            for (Breakpoint breakpoint : arrivals) {
                if (breakpoint.trigger() instanceof Breakpoint.Arrival(List<Long> at)) {
                    for (Long pc : pcs) {
                        Optional<Pause> pause = at.contains(pc)
                                ? ifWanted(breakpoint, new Pause.AtBreakpoint(breakpoint, pc))
                                : Optional.empty();
                        if (pause.isPresent()) {
                            return pause;
                        }
                    }
                }
            }
            return Optional.empty();
        }

        private Optional<Pause> ifWanted(Breakpoint breakpoint, Pause pause) {
            try {
                boolean wanted = breakpoint.condition().isEmpty()
                        || breakpoint.condition().get().expression().evaluate(execution) != 0;
                return wanted ? Optional.of(pause) : Optional.empty();
            } catch (Mistake mistake) {
                return Optional.of(new Pause.ConditionFailed(breakpoint, mistake.message()));
            }
        }
    }
}
