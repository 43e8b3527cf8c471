package lectern.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;

/** Says in plain words why a file could not be read or written. */
public final class FileProblems {
    private FileProblems() {}

    static Diagnostic reading(String path, IOException problem) {
        File file = new File(path);
        if (file.isDirectory()) {
            return Diagnostic.error(path, "this is a folder, not a file", "name a file inside it");
        }
        if (!file.exists()) {
            String[] neighbours = new File(file.getParent() == null ? "." : file.getParent()).list();
            String help = neighbours == null ? "" : Suggestions.didYouMean(file.getName(), List.of(neighbours));
            return Diagnostic.error(path, "no such file", help);
        }
        return Diagnostic.error(path, "cannot read the file: " + reason(problem), "");
    }

    public static Diagnostic writing(String path, IOException problem) {
        return Diagnostic.error(path, "cannot write the file: " + reason(problem), "");
    }

    /** The system's reason alone, without the path that Java puts around it. */
    public static String reason(IOException problem) {
        String reason = switch (problem) {
            case NoSuchFileException _ -> "its folder does not exist";
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException e -> e.getReason();
            default -> problem.getMessage();
        };
        if (reason == null) {
            return "the system gave no reason";
        }
        if (reason.endsWith(")") && reason.contains(" (")) {
            reason = reason.substring(reason.lastIndexOf(" (") + 2, reason.length() - 1);
        }
        return reason.toLowerCase(Locale.ROOT);
    }
}
