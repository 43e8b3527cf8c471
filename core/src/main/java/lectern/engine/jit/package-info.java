/**
 * The compiler from effects to JVM bytecode. HotSpot turns that into machine code.
 *
 * <p>{@link lectern.engine.jit.Jit} counts what the interpreter executes. When an instruction is hot:
 *
 * <ol>
 * <li>{@code RegionFinder} picks the instructions around it that will make one JVM method, a {@code Plan}.
 * <li>{@code Translator} executes each block's effects on symbols, which leaves a list of {@code Step}s over {@code
 * Node}s. Constants fold, unread flags vanish, and a value popped from the stack is the one that was pushed.
 * <li>{@code RegionWriter} writes the steps as bytecode, with guest registers in JVM locals and the blocks in the order
 * of their {@code Graph}.
 * <li>{@code CodeCache} keeps the region for as long as its {@code Assumptions} hold.
 * </ol>
 *
 * <p>The {@code Dispatcher} then passes control from region to region. A load that follows {@code Links} through a
 * large structure also reports to a {@code Trail}, which fetches the nodes that come next.
 *
 * <p>Compiled code never faults, waits or allocates guest memory. Before anything of that kind, a <em>guard</em> leaves
 * the region with the state as it was before the instruction, and the interpreter takes that step. So there is one
 * implementation of every special case, and the engines cannot disagree on it.
 */
package lectern.engine.jit;
