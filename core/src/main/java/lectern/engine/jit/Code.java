package lectern.engine.jit;

/** What every generated class extends. */
abstract class Code {
    /**
     * Runs from the entry with that key, taking 1 from the budget for each step, and starts no further round of any
     * loop once the budget is negative. Gives what is left of it in the high half, and the number of the {@link Exit}
     * in the low half. The budget must fit below the tickets of {@link Entrances}.
     */
    abstract long run(int entry, int budget);
}
