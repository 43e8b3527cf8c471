package lectern.web;

import java.util.List;
import lectern.machine.Machine;
import lectern.source.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * One tab of the editor. The names of the parts are keys in drafts on users' disks, so they never change.
 *
 * @param base the text that it started from: an example's, or a file's when last read or saved; null for a new one
 * @param isa whether it describes the machine, and is no part of the program
 * @param breakpoints lines, counted from 1
 */
record Document(String name, String text, @Nullable String base, boolean isa, List<Integer> breakpoints) {
    Document {
        Refusal.requireAll(name, text, breakpoints);
        breakpoints = List.copyOf(breakpoints);
    }

    static Document of(String name, String text, boolean isa) {
        return new Document(name, text, text, isa, List.of());
    }

    static Document blank(Machine machine) {
        return new Document("untitled" + machine.reference().sourceExtension(), "", null, false, List.of());
    }

    boolean isEdited() {
        return base == null ? !text.isEmpty() : !text.equals(base);
    }

    InputFile asFile() {
        return InputFile.ofText(name, text);
    }
}
