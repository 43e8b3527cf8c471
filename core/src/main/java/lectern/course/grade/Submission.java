package lectern.course.grade;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.FileProblems;
import lectern.source.InputFile;
import lectern.source.Sizes;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Finds the program in what a student handed in: one file, or a folder that may also hold notes and leftovers. */
final class Submission {
    /** The size of a program's files together. Assembling takes memory that no limit of a case covers. */
    static final int MAX_BYTES = 16 << 20;

    private final String path;
    private final Machine machine;
    private final String sourceExtension;
    private final Diagnostics diagnostics;

    Submission(String path, Machine machine, String sourceExtension, Diagnostics diagnostics) {
        this.path = path;
        this.machine = machine;
        this.sourceExtension = sourceExtension;
        this.diagnostics = diagnostics;
    }

    /** The student's part of the program. If that has an error, the list is of no use. */
    List<InputFile> read(Case.Parts parts) {
        List<InputFile> files = new ArrayList<>();
        long room = MAX_BYTES;
        for (String name : new File(path).isDirectory() ? choose(parts) : List.of(path)) {
            room -= new File(name).length();
            if (room < 0) {
                diagnostics.error(path, "the submission is larger than the limit of " + Sizes.describe(MAX_BYTES), "");
                break;
            }
            readFile(name).ifPresent(files::add);
        }
        // Some machines would run an empty file, and it could earn points for doing no harm.
        if (!diagnostics.hasErrors() && files.stream().allMatch(file -> file.bytes().length == 0)) {
            diagnostics.error(path, "the submission is empty", "");
        }
        return files;
    }

    private Optional<InputFile> readFile(String name) {
        File file = new File(name);
        if (file.exists() && !file.isFile()) {
            // A pipe could keep the whole class waiting, and cannot be read again for the next case.
            diagnostics.error(name, "this is a pipe or a device, not a file", "");
        } else if (!file.exists() && name.contains("\uFFFD")) {
            diagnostics.error(name, "the file's name is not in this system's encoding", "rename the file");
        } else {
            return InputFile.read(name, diagnostics);
        }
        return Optional.empty();
    }

    private List<String> choose(Case.Parts parts) {
        List<Path> all = list();
        if (diagnostics.hasErrors()) {
            return List.of();
        }
        if (!parts.wanted().isEmpty()) {
            return parts.wanted().stream()
                    .flatMap(name -> find(name, all).stream())
                    .toList();
        }
        // Students hand the teacher's files back, changed or not. The teacher's own copies are the ones that count.
        Set<String> given = parts.teachers().stream().map(InputFile::baseName).collect(Collectors.toSet());
        List<Path> own = where(all, file -> !given.contains(nameOf(file)));
        List<Path> chosen = programsAmong(own);
        if (chosen.isEmpty() && machine.grouping() == Machine.Grouping.RIVALS) {
            chosen = programsAmong(all); // a warrior may well have the name of its opponent
        }
        if (chosen.isEmpty()) {
            diagnostics.error(
                    path,
                    "the folder has no program for " + machine.name(),
                    "hand in a file whose name ends in " + sourceExtension + "; links and archives are not opened");
        } else if (chosen.size() > 1 && machine.grouping() != Machine.Grouping.LINKED) {
            diagnostics.error(
                    path,
                    "the folder has " + chosen.size() + " programs, such as " + Words.quote(nameOf(chosen.get(0)))
                            + " and " + Words.quote(nameOf(chosen.get(1))),
                    "hand in one, or say which counts with `files` in the grading file");
        }
        return chosen.stream().map(Path::toString).toList();
    }

    /** Sources win over the binaries that were made of them. The content decides only where no name does. */
    private List<Path> programsAmong(List<Path> files) {
        List<Predicate<Path>> tests = List.of(
                file -> extensionOf(file).equals(sourceExtension),
                file -> machine.extensions().contains(extensionOf(file)),
                this::looksLikeProgram);
        return tests.stream()
                .map(test -> where(files, test))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean looksLikeProgram(Path file) {
        return file.toFile().length() <= MAX_BYTES
                && InputFile.read(file.toString(), new Diagnostics())
                        .filter(read -> machine.recognise(read).compareTo(Machine.Match.LIKELY) >= 0)
                        .isPresent();
    }

    /** A wanted file may lie deeper, since an unpacked archive often brings a folder of its own. */
    private Optional<String> find(String name, List<Path> all) {
        Path direct = Path.of(path, name).normalize();
        List<Path> found = where(all, file -> file.normalize().equals(direct));
        if (found.isEmpty()) {
            found = where(all, file -> file.endsWith(name));
        }
        if (found.size() == 1) {
            return Optional.of(found.getFirst().toString());
        }
        diagnostics.error(
                path,
                "the folder has " + (found.isEmpty() ? "no file " : "several files named ") + Words.quote(name),
                found.isEmpty()
                        ? Suggestions.didYouMean(
                                name, all.stream().map(Submission::nameOf).toList())
                        : "hand in one");
        return Optional.empty();
    }

    /** Links inside the folder are not followed: one could lead to the teacher's solution, or round in a circle. */
    private List<Path> list() {
        List<Path> files = new ArrayList<>();
        try {
            Path folder = Path.of(path);
            Path real = folder.toRealPath();
            Files.walkFileTree(real, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    return inner.equals(real) || !isHidden(inner)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && !isHidden(file)) {
                        files.add(folder.resolve(real.relativize(file)));
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            diagnostics.error(path, "cannot read the folder: " + FileProblems.reason(e), "");
        }
        return files.stream().sorted().toList();
    }

    private static boolean isHidden(Path file) {
        return nameOf(file).startsWith(".");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String extensionOf(Path file) {
        return new InputFile(nameOf(file), new byte[0]).extension();
    }

    private static List<Path> where(List<Path> files, Predicate<Path> test) {
        return files.stream().filter(test).toList();
    }
}
