package lectern.debug;

import java.util.List;

/** Where a value came from: the answer of {@link Session#who}. */
public sealed interface Origin {
    /**
     * An instruction wrote it.
     *
     * @param step the step that did, counting from 1; the instruction is the next one at {@code step - 1}
     * @param pcs the instruction that did; all of that step, if players move at once and none can be blamed
     * @param change the whole of what was written, which may be wider or narrower than what was asked about
     */
    record Written(long step, List<Long> pcs, Change change) implements Origin {}

    /** The user set it, after that many steps. */
    record Edited(long step) implements Origin {}

    /** Nothing has written it since the program was loaded. */
    record Untouched() implements Origin {}

    /** The search was interrupted. */
    record Unknown() implements Origin {}
}
