package lectern.machine;

import java.util.List;

/**
 * One call under way.
 *
 * @param pc the next instruction in the innermost frame, and the calling instruction in the others
 * @param function the function's name, or nothing if only the labels can tell
 */
public record Frame(long pc, String function, List<Variable> variables) {
    /** A named memory cell of the frame. */
    public record Variable(String name, long address) {}
}
