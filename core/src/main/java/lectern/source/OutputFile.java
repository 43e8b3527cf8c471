package lectern.source;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Writes a file whole or not at all: the content goes to a neighbour, which then takes the file's name. */
public final class OutputFile {
    private static final Lock WRITING = new ReentrantLock();

    private OutputFile() {}

    /** Writes UTF-8 text; a failure is reported and gives false. */
    public static boolean write(String path, String text, Diagnostics diagnostics) {
        return write(path, text.getBytes(StandardCharsets.UTF_8), false, diagnostics);
    }

    /** Writes bytes; a failure is reported and gives false. */
    public static boolean write(String path, byte[] content, boolean executable, Diagnostics diagnostics) {
        try {
            write(Path.of(path), content, executable);
            return true;
        } catch (IOException e) {
            diagnostics.add(FileProblems.writing(path, e));
        } catch (InvalidPathException e) {
            diagnostics.error(path, "cannot write the file: this system does not allow the name", "");
        }
        return false;
    }

    public static void write(Path path, byte[] content, boolean executable) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        Optional<FileDescriptor> standard = standardStream(path);
        if (standard.isPresent()) {
            // Opened anew, it would have a position of its own, and what is printed later would overwrite this.
            new FileOutputStream(standard.get()).write(content);
            return;
        }
        boolean exists = Files.exists(path);
        if (exists && (!Files.isRegularFile(path) || isOpenStream(path))) {
            // A device, a pipe or an open stream cannot be replaced.
            try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
                out.write(content);
            }
        } else if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        } else {
            replace(exists ? path.toRealPath() : path, exists, content, executable);
        }
    }

    /** Such a name leads to a plain file if the shell has redirected the stream to one. */
    private static boolean isOpenStream(Path path) {
        return path.startsWith("/dev/fd") || path.startsWith("/proc");
    }

    private static Optional<FileDescriptor> standardStream(Path path) {
        return switch (path.toString()) {
            case "/dev/stdout", "/dev/fd/1" -> Optional.of(FileDescriptor.out);
            case "/dev/stderr", "/dev/fd/2" -> Optional.of(FileDescriptor.err);
            default -> Optional.empty();
        };
    }

    /** Waits for a write under way and lets no other begin. A process that is being ended calls this. */
    public static void closeForGood() {
        WRITING.lock();
    }

    private static void replace(Path path, boolean exists, byte[] content, boolean executable) throws IOException {
        Path neighbour = path.resolveSibling(".lectern-" + Long.toHexString(System.nanoTime()) + ".tmp");
        WRITING.lock();
        try {
            Files.write(neighbour, content, StandardOpenOption.CREATE_NEW);
            if (exists && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(neighbour, Files.getPosixFilePermissions(path));
            }
            if (executable) {
                // Where this fails, the file system has no such permission.
                var _ = neighbour.toFile().setExecutable(true, false);
            }
            Files.move(neighbour, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            var _ = neighbour.toFile().delete();
            WRITING.unlock();
        }
    }
}
