package lectern.debug;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Register;

/** Finds the first read of each register, memory cell or stack symbol that nothing has written. */
public final class UnwrittenReads implements Inspector {
    /** A loop over a fresh array would bury all else, so an instruction's reads beyond these are only counted. */
    public static final int MAX_PER_INSTRUCTION = 10;

    /**
     * One such read.
     *
     * @param step the step that made it, counting from 1
     * @param name the first location, in the user's terms
     */
    public record Finding(long step, long pc, Place place, String name) {}

    // What is known of a location, in two bits. Unseen ones are left to the machine's own word.
    private static final int UNSEEN = 0;
    private static final int SETTLED = 1;
    private static final int FORGOTTEN = 2;
    private static final int LOCATIONS_PER_LONG = 32;

    private final Execution execution;
    private final Consumer<Finding> listener;
    private final Pages registers = new Pages();
    private final Pages memory = new Pages();
    private final Map<Long, Set<String>> reported = new HashMap<>();
    private final Map<Location, String> names = new HashMap<>();
    private Accesses unwritten;
    private long pc;
    private long passedOver;

    /** The {@code given} registers have start values from the user, as has any that does not start at 0. */
    public UnwrittenReads(Execution execution, List<String> given, Consumer<Finding> listener) {
        this.execution = execution;
        this.listener = listener;
        this.unwritten = new Accesses(execution);
        given.forEach(
                name -> Register.find(execution.registers(), name).ifPresent(i -> exchange(registers, i, SETTLED)));
        for (int i = 0; i < execution.registers().size(); i++) {
            if (execution.read(new Location.InRegister(i)) != 0) {
                exchange(registers, i, SETTLED);
            }
        }
    }

    /** How many reads went unreported for {@link #MAX_PER_INSTRUCTION}. */
    public long passedOver() {
        return passedOver;
    }

    @Override
    public void beforeStep() {
        pc = execution.pc();
    }

    @Override
    public void read(Location location) {
        int state = exchange(location, SETTLED);
        if (state == FORGOTTEN || (state == UNSEEN && !execution.isInitialised(location))) {
            unwritten.add(location);
            // After the step, a stack symbol's cell may belong to another frame.
            names.put(location, execution.describe(location));
        }
    }

    @Override
    public void wrote(Location location) {
        exchange(location, SETTLED);
    }

    @Override
    public void forgot(Location location) {
        exchange(location, FORGOTTEN);
    }

    @Override
    public void afterStep() {
        report(execution.steps());
    }

    /** Reports what the last step read if it faulted, since that may be why. */
    public void finish() {
        report(execution.steps() + 1);
    }

    private void report(long step) {
        if (names.isEmpty()) {
            return;
        }
        Set<String> ofInstruction = reported.computeIfAbsent(pc, _ -> new HashSet<>());
        for (Place place : unwritten.places()) {
            String name = names.getOrDefault(place.first(), "");
            if (ofInstruction.size() < MAX_PER_INSTRUCTION && ofInstruction.add(name)) {
                listener.accept(new Finding(step, pc, place, name));
            } else if (!ofInstruction.contains(name)) {
                passedOver++;
            }
        }
        names.clear();
        unwritten = new Accesses(execution);
    }

    /** Sets what is known of a location, and gives what was known before. */
    private int exchange(Location location, int state) {
        return switch (location) {
            case Location.InRegister(int index) -> exchange(registers, index, state);
            case Location.InMemory(long address) -> exchange(memory, address, state);
        };
    }

    private static int exchange(Pages pages, long index, int state) {
        long key = Long.divideUnsigned(index, LOCATIONS_PER_LONG);
        int shift = 2 * ((int) index & (LOCATIONS_PER_LONG - 1));
        long states = pages.get(key);
        pages.set(key, (states & ~(3L << shift)) | ((long) state << shift));
        return (int) (states >>> shift) & 3;
    }
}
