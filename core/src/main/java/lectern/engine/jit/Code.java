package lectern.engine.jit;

/** What every generated class extends. */
abstract class Code {
    /**
     * Runs from an entry, taking 1 from the budget for each step, and starts no further round of any loop once the
     * budget is negative. Gives what is left of it in the high half, and the number of the {@link Exit} in the low
     * half.
     */
    abstract long run(int entry, int budget);
}
