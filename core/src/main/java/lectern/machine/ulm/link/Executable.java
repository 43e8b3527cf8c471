package lectern.machine.ulm.link;

import java.util.List;
import lectern.machine.ulm.object.Layout;
import lectern.machine.ulm.object.ObjectFile;

/**
 * A linked program.
 *
 * @param whole the joined sections with every fixup applied; its symbols are those of the parts
 */
public record Executable(ObjectFile whole, List<Part> parts) {
    /** An object, and the addresses that its sections have got. */
    public record Part(ObjectFile object, Layout layout) {}

    /** An object that runs as it is. */
    public static Executable of(ObjectFile object) {
        return new Executable(object, List.of(new Part(object, object.layout())));
    }
}
