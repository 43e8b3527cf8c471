package lectern.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** Where the system wants a program to keep what it remembers between runs. */
public final class StateFolder {
    private StateFolder() {}

    /** Lectern's folder for this user. {@code system} is the name of the operating system. */
    public static Path of(Map<String, String> environment, String system) {
        Path chosen = Path.of(environment.getOrDefault("XDG_STATE_HOME", ""));
        if (chosen.isAbsolute()) {
            return chosen.resolve("lectern");
        }
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        if (system.startsWith("Windows")) {
            String local = environment.get("LOCALAPPDATA");
            return (local == null ? home.resolve("AppData/Local") : Path.of(local)).resolve("lectern");
        }
        return home.resolve(system.startsWith("Mac") ? "Library/Application Support/lectern" : ".local/state/lectern");
    }

    /** Makes a folder that only its owner can read: on a course's shared computer, drafts are homework. */
    static void create(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }
}
