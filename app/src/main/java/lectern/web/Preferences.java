package lectern.web;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import lectern.source.OutputFile;

/** How the user likes the page to look. The browser cannot keep this, since its storage belongs to one port. */
final class Preferences {
    private final Path folder;
    private final Path file;

    Preferences(Path folder) {
        this.folder = folder;
        this.file = folder.resolve("preferences.json");
    }

    /** Whatever the page last wrote. Without a readable file, the page's defaults serve. */
    JsonObject read() {
        try {
            return Objects.requireNonNullElseGet(
                    new Gson().fromJson(Files.readString(file), JsonObject.class), JsonObject::new);
        } catch (IOException | JsonParseException _) {
            return new JsonObject();
        }
    }

    void write(JsonObject preferences) throws IOException {
        StateFolder.create(folder);
        OutputFile.write(file, preferences.toString().getBytes(StandardCharsets.UTF_8), false);
    }
}
