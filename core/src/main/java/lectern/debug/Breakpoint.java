package lectern.debug;

import java.util.List;
import java.util.Optional;

/**
 * Somewhere to stop: before certain instructions or, as a watchpoint, after a step that changes a value.
 *
 * @param number what the user calls it; numbers count from 1 and are not used again
 */
public record Breakpoint(int number, Trigger trigger, Optional<Condition> condition, boolean enabled) {
    /** What sets a breakpoint off. */
    public sealed interface Trigger {}

    /** The next instruction is at one of these addresses. */
    public record Arrival(List<Long> addresses) implements Trigger {}

    /** The value of the place has changed. {@code name} is how the user wrote it. */
    public record Watch(Place place, String name) implements Trigger {}

    /** The breakpoint stops only where this is not 0, or cannot be evaluated. */
    public record Condition(String text, Expression expression) {}
}
