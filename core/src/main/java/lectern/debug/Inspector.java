package lectern.debug;

import java.util.List;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Stop;

/** Follows a run step by step, as a trace or a profile does. */
public interface Inspector extends Observer {
    /** A step is about to be tried. */
    default void beforeStep() {}

    /** The step was completed. This is not called for one that faults. */
    default void afterStep() {}

    @Override
    default void read(Location location) {}

    @Override
    default void wrote(Location location) {}

    /** Like {@link Execution#run}, with this inspector looking on. */
    default Stop follow(Execution execution, long maxSteps) {
        Stop stop = execution.run(0);
        for (long i = 0; i < maxSteps && stop instanceof Stop.OutOfSteps; i++) {
            long before = execution.steps();
            beforeStep();
            stop = execution.step(this);
            if (execution.steps() > before) {
                afterStep();
            }
        }
        return stop;
    }

    /** One inspector that stands for several. */
    static Inspector of(List<Inspector> inspectors) {
        return inspectors.size() == 1
                ? inspectors.getFirst()
                : new Inspector() {
                    @Override
                    public void beforeStep() {
                        inspectors.forEach(Inspector::beforeStep);
                    }

                    @Override
                    public void afterStep() {
                        inspectors.forEach(Inspector::afterStep);
                    }

                    @Override
                    public void read(Location location) {
                        inspectors.forEach(inspector -> inspector.read(location));
                    }

                    @Override
                    public void wrote(Location location) {
                        inspectors.forEach(inspector -> inspector.wrote(location));
                    }

                    @Override
                    public void forgot(Location location) {
                        inspectors.forEach(inspector -> inspector.forgot(location));
                    }
                };
    }
}
