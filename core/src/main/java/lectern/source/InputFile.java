package lectern.source;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** A file's name, as the user gave it, and its bytes, which nobody changes. */
public record InputFile(String name, byte[] bytes) {
    /** The largest file that Lectern reads. */
    public static final int MAX_BYTES = 64 << 20;

    public static InputFile ofText(String name, String text) {
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a file, or reports why that cannot be done. */
    public static Optional<InputFile> read(String path, Diagnostics diagnostics) {
        try (InputStream in = new FileInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length <= MAX_BYTES) {
                return Optional.of(new InputFile(path, bytes));
            }
            diagnostics.error(path, "the file is larger than the limit of " + Sizes.describe(MAX_BYTES), "");
        } catch (IOException e) {
            diagnostics.add(FileProblems.reading(path, e));
        }
        return Optional.empty();
    }

    /** The name without its folders. */
    public String baseName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }

    /** The name without its folders and its extension. */
    public String stem() {
        String base = baseName();
        int dot = base.lastIndexOf('.');
        return dot <= 0 ? base : base.substring(0, dot);
    }

    /** The extension in lower case, with its dot; empty if there is none. */
    public String extension() {
        return baseName().substring(stem().length()).toLowerCase(Locale.ROOT);
    }

    /** Whether the first bytes are these, each given as a character. */
    public boolean startsWith(String signature) {
        for (int i = 0; i < signature.length(); i++) {
            if (i == bytes.length || bytes[i] != (byte) signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
