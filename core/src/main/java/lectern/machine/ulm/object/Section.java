package lectern.machine.ulm.object;

import java.util.List;
import lectern.machine.SourceMap.Statement;

/**
 * What one file holds of one segment. Places count from the section's first byte.
 *
 * @param bytes the content; none for bss
 * @param comments in order of place
 * @param statements where the bytes came from, if they were assembled just now
 */
public record Section(long alignment, long size, byte[] bytes, List<Comment> comments, List<Statement> statements) {
    public static final Section EMPTY = of(1, 0, new byte[0]);

    /**
     * What an object file says of the bytes before {@code end}.
     *
     * @param text one character for each byte, since it may quote a string in any encoding
     */
    public record Comment(long end, String text) {}

    public static Section of(long alignment, long size, byte[] bytes) {
        return new Section(alignment, size, bytes, List.of(), List.of());
    }
}
