package lectern.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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

    /** Asking the class loader takes a seventh of a tiny program's whole run, so a plain jar is opened directly. */
    private static byte[] bytes(Class<?> neighbour, String name) throws IOException {
        CodeSource origin = neighbour.getProtectionDomain().getCodeSource();
        File jar = new File(
                origin == null || origin.getLocation() == null
                        ? ""
                        : origin.getLocation().getPath());
        if (jar.isFile()) {
            try (ZipFile zip = new ZipFile(jar)) {
                ZipEntry entry = zip.getEntry(neighbour.getPackageName().replace('.', '/') + "/" + name);
                if (entry != null) {
                    return zip.getInputStream(entry).readAllBytes();
                }
            }
        }
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
