package lectern.engine.jit;

import java.util.List;
import lectern.engine.Effect;

/** Something that a block does at a fixed place in its order. */
sealed interface Step {
    /** Puts a value in a register's JVM local. */
    record Assign(int register, Node value) implements Step {}

    /** Leaves the region unless the condition is 1. */
    record Guard(Node condition, Exit exit) implements Step {}

    /** Leaves the region. */
    record Leave(Exit exit) implements Step {}

    /** Stands for the guards of a group of accesses, which are known once the block is complete. */
    record Bounds(AccessGroup group) implements Step {}

    /** Gives a result its value. */
    record Let(Node result, Node value) implements Step {}

    /** Leaves the region if one of the words that end at {@code index + lastOffset} is watched. */
    record Unwatched(Area area, Node index, int lastOffset, int words, Exit exit) implements Step {}

    /** Reads the word at {@code index + offset} of an area. */
    record Read(Node result, Area area, Node index, int offset) implements Step {}

    record Write(Area area, Node index, int offset, Node value) implements Step {}

    /** Reads the bytes at a position in an area's array, sign-extended. See {@link NarrowAccess}. */
    record ReadBytes(Node result, Area area, Node position, int size) implements Step {}

    record WriteBytes(Area area, Node position, int size, Node value) implements Step {}

    /** Calls the service if the condition is 1. Otherwise the result is 0. */
    record Serve(Node result, Node condition, Service service, List<Node> arguments) implements Step {}

    /** Calls the function, with six arguments, if the condition is 1. Otherwise the result is 0. */
    record CallHost(Node result, Node condition, Effect.HostFunction function, List<Node> arguments) implements Step {}

    /**
     * Goes on at the target if the condition is 1.
     *
     * @param steps the instructions completed since the block's previous jump
     * @param from the last of them
     */
    record Jump(Node condition, Node target, int steps, Site from) implements Step {}
}
