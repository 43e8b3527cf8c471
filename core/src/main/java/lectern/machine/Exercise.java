package lectern.machine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One tool that students write for a machine, such as its emulator: how programs that test it are made, which of them
 * are fair, and how its answers are read. Threads may share an instance.
 *
 * <p>A program is <em>fair</em> if it ends and the exercise's own description fixes its result. A strict exercise also
 * takes Lectern's decisions as fixed.
 */
public interface Exercise {
    /** The kinds of tool. Each is named on the command line by its own option. */
    enum Tool {
        VM,
        OBJDUMP,
        ASM,
        LIBRARY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Tool tool();

    /** What is tested. A topic comes after those that its programs rely on, since a tie in blame goes to the first. */
    List<Topic> topics();

    /** What the description leaves open, so that only a strict exercise tests it. */
    List<String> openPoints();

    /** Runs a draft on Lectern. Gives nothing unless it is valid and fair, which is what keeps shrinking honest. */
    Optional<Trial> trial(Draft draft);

    /** The names of the {@link Trial#parameters}, all of which the tool's command must take. */
    default List<String> parameters() {
        return List.of();
    }

    /** What to type to make the tool run a file and quit, if it may take its file from a prompt. */
    default Optional<String> typedAtPrompt(String path) {
        return Optional.empty();
    }

    /**
     * For a {@link Tool#LIBRARY}, the main class of the process that calls it. It gets the library's path as its
     * argument and prints one line: an empty one, or why the library cannot be used. It then reads one {@link
     * Trial#input} after another, each a line, and answers each with a line.
     */
    default Optional<Class<?>> host() {
        return Optional.empty();
    }
}
