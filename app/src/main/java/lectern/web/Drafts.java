package lectern.web;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import lectern.source.OutputFile;

/**
 * The work in the editor, kept as one JSON file for each project, which any number of tabs and servers may share.
 *
 * <p>Nothing is lost: a save names the revisions that it means to replace, and becomes a draft of its own if the file
 * holds any other. A file that cannot be understood is renamed, and one in a later format is left alone.
 */
final class Drafts {
    /** A later release may add keys and keep this number. It must go on reading every earlier format. */
    static final int FORMAT = 1;

    private static final String EXTENSION = ".json";
    private static final Pattern ID = Pattern.compile("[0-9a-z-]{1,64}");
    private static final Gson GSON = new Gson();

    /** A file lock keeps other processes out, but not other threads. */
    private static final Object THREADS = new Object();

    /**
     * A draft as its file holds it.
     *
     * @param revision any text that no other save has used
     * @param savedAt in milliseconds since 1970
     */
    record Draft(int format, String id, String revision, long savedAt, Project project) {
        Draft {
            Refusal.requireAll(id, revision, project);
        }
    }

    private interface Action<T> {
        T run() throws IOException;
    }

    private final Path folder;
    private final List<Path> setAside = new ArrayList<>();

    Drafts(Path folder) {
        this.folder = folder;
    }

    /** All drafts, the latest first. */
    List<Draft> all() throws IOException {
        return locked(() -> {
            List<Draft> drafts = new ArrayList<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
                for (Path file : files) {
                    String name = file.getFileName().toString();
                    String id = name.substring(0, name.length() - EXTENSION.length());
                    if (ID.matcher(id).matches()) {
                        read(id).ifPresent(drafts::add);
                    }
                }
            }
            drafts.sort(Comparator.comparingLong(Draft::savedAt).reversed());
            return drafts;
        });
    }

    Path folder() {
        return folder;
    }

    /** Saves a project, and gives the id under which it went: a new one, if somebody else's work has this one. */
    String save(String id, String revision, List<String> replaces, Project project) throws IOException {
        return locked(() -> {
            Optional<Draft> stored = read(id);
            boolean isOurs = stored.isPresent()
                    ? replaces.contains(stored.get().revision())
                            || stored.get().project().equals(project)
                    : !Files.exists(fileOf(id));
            String chosen = isOurs ? id : UUID.randomUUID().toString();
            Draft draft = new Draft(FORMAT, chosen, revision, System.currentTimeMillis(), project);
            OutputFile.write(fileOf(chosen), GSON.toJson(draft).getBytes(StandardCharsets.UTF_8), false);
            return chosen;
        });
    }

    /** Deletes a draft and gives what it held, so that the page can offer it back. */
    Optional<Draft> delete(String id) throws IOException {
        return locked(() -> {
            Optional<Draft> draft = read(id);
            if (draft.isPresent()) {
                Files.delete(fileOf(id));
            }
            return draft;
        });
    }

    /** Where damaged files have been moved since the last call. */
    List<Path> takeSetAside() {
        synchronized (THREADS) {
            List<Path> taken = List.copyOf(setAside);
            setAside.clear();
            return taken;
        }
    }

    private Optional<Draft> read(String id) throws IOException {
        Path file = fileOf(id);
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            // The name of the file is what counts, so that a copy of a file is a draft of its own.
            json.addProperty("id", id);
            return json.get("format").getAsInt() > FORMAT
                    ? Optional.empty()
                    : Optional.of(GSON.fromJson(json, Draft.class));
        } catch (RuntimeException _) {
            // Gson has no one exception for JSON of the wrong shape.
            setAside.add(Files.move(file, folder.resolve(id + "." + UUID.randomUUID() + ".damaged")));
            return Optional.empty();
        }
    }

    private Path fileOf(String id) {
        if (!ID.matcher(id).matches()) {
            throw new Refusal(Refusal.BAD_REQUEST, "no draft can have that id");
        }
        return folder.resolve(id + EXTENSION);
    }

    private <T> T locked(Action<T> action) throws IOException {
        synchronized (THREADS) {
            StateFolder.create(folder);
            try (FileChannel channel = FileChannel.open(
                            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    var _ = channel.lock()) {
                return action.run();
            }
        }
    }
}
