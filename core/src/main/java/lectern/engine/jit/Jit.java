package lectern.engine.jit;

import lectern.engine.Accelerator;

/** The place of the compiler, which is not built yet. */
public final class Jit {
    /** What a machine hands to its {@link lectern.engine.Processor}. */
    public static final Accelerator.Factory FACTORY = _ -> Accelerator.NONE;

    private Jit() {}
}
