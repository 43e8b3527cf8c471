package lectern.engine;

import lectern.machine.Traps;

/**
 * A faster way to take ordinary steps. It leaves every special one to the interpreter: a step that ends the program,
 * needs more memory, waits, or sets off a trap other than arriving at a breakpoint.
 */
public interface Accelerator {
    /** Takes no steps at all. */
    Accelerator NONE = new Accelerator() {};

    /** Makes the accelerator for a machine's state. */
    interface Factory {
        Accelerator attach(State state);
    }

    /** Takes up to {@code maxSteps} steps, perhaps none, and returns when the interpreter must take the next. */
    default void advance(long maxSteps) {}

    /** The interpreter has read or written memory. */
    default void accessed(long address, int size, boolean isStore) {}

    /** The state was changed from outside, code perhaps included. */
    default void stateReplaced() {}

    default void setTraps(Traps traps) {}
}
