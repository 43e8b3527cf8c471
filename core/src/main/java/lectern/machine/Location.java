package lectern.machine;

/** A place that holds a value. */
public sealed interface Location {
    /** An entry of {@link Execution#registers}. */
    record InRegister(int index) implements Location {}

    /** One cell of {@link Execution#memory}. */
    record InMemory(long address) implements Location {}
}
