package lectern.web;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks of a run.
 *
 * @param steps for running, the most to take, or null for as many as fit into a slice; for going to a step, that step
 * @param location a value's place, as {@link Cells} names it
 * @param text the input to give, or the expression to set a value to
 */
record Order(Action action, @Nullable Long steps, String location, String text) {
    enum Action {
        /** Changes nothing but the view. */
        LOOK,
        RUN,
        /** Goes on with the last move, which ran out of its slice or waited for input. */
        RESUME,
        STEP,
        OVER,
        OUT,
        BACK,
        RUN_BACK,
        GO_TO,
        WHO,
        SET,
        INPUT,
        END_INPUT
    }

    Order {
        Refusal.requireAll(action);
        location = Objects.requireNonNullElse(location, "");
        text = Objects.requireNonNullElse(text, "");
    }

    long stepsOr(long otherwise) {
        return steps == null ? otherwise : Math.clamp(steps, 0, Build.MAX_STEPS);
    }
}
