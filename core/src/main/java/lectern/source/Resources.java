package lectern.source;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Objects;

/** Reads the text files that are packed with Lectern's classes. */
public final class Resources {
    private Resources() {}

    /** The file of that name in the package of a class. It must exist. */
    public static String text(Class<?> neighbour, String name) {
        try {
            return new String(bytes(neighbour, name), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Opening a jar takes a seventh of a tiny program's whole run, so the build leaves a loose copy of what every run
     * reads beside the jars, under the same path.
     */
    private static byte[] bytes(Class<?> neighbour, String name) throws IOException {
        CodeSource origin = neighbour.getProtectionDomain().getCodeSource();
        if (origin != null && origin.getLocation() != null) {
            String folder = new File(origin.getLocation().getPath()).getParent();
            File loose =
                    new File(folder + "/resources/" + neighbour.getPackageName().replace('.', '/'), name);
            if (loose.isFile()) {
                try (InputStream in = new FileInputStream(loose)) {
                    return in.readAllBytes();
                }
            }
        }
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
