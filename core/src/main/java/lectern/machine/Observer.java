package lectern.machine;

/** Hears what one step does. The program counter and the fetch of the instruction are left out. */
public interface Observer {
    /** The step used this location's value. A wide access reports each of its cells. */
    void read(Location location);

    /** The step wrote this location, perhaps with the value that it had. */
    void wrote(Location location);

    /** The location now belongs to something new, such as a fresh frame, and what it holds is left over. */
    default void forgot(Location location) {}
}
