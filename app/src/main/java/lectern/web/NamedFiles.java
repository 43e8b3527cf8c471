package lectern.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.FileProblems;
import lectern.source.InputFile;
import lectern.source.OutputFile;
import lectern.source.Sizes;
import lectern.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * The files of one program that the command line named. They are the only files of the user's that the server reads or
 * writes: the page picks among them by the names of their tabs, and never gives a path.
 */
public final class NamedFiles {
    /** The most that the files of one program may hold together. */
    static final int MAX_BYTES = 16 << 20;

    private final Machine machine;
    private final List<Document> documents = new ArrayList<>();
    private final Map<String, Path> paths = new LinkedHashMap<>();
    private final StringBuilder origin = new StringBuilder("files:");

    private NamedFiles(Machine machine) {
        this.machine = machine;
        origin.append(machine.name());
    }

    /**
     * Makes a program of the files, or reports why the editor cannot show them. A binary is shown disassembled, and is
     * never written.
     */
    public static Optional<NamedFiles> of(
            Machine machine, List<InputFile> sources, Optional<InputFile> isa, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        NamedFiles files = new NamedFiles(isa.flatMap(file -> Machines.describedBy(file, new Diagnostics()))
                .orElse(machine));
        List<InputFile> all = new ArrayList<>(sources);
        isa.ifPresent(all::add);
        long bytes = 0;
        for (int i = 0; i < all.size(); i++) {
            bytes += all.get(i).bytes().length;
            if (bytes > MAX_BYTES) {
                diagnostics.error(
                        all.get(i).name(),
                        "the workbench takes at most " + Sizes.describe(MAX_BYTES) + " for one program",
                        "use `lectern run` or `lectern debug`");
                break;
            }
            files.add(all.get(i), i == sources.size(), diagnostics);
        }
        if (sources.isEmpty()) {
            files.documents.addFirst(Document.blank(machine));
        }
        return diagnostics.errorCount() == errors ? Optional.of(files) : Optional.empty();
    }

    private void add(InputFile file, boolean isIsa, Diagnostics diagnostics) {
        Path path = Path.of(file.name()).toAbsolutePath().normalize();
        origin.append('\n').append(path);
        Optional<Source> source =
                isIsa ? Source.decode(file, diagnostics) : Source.ifText(file).filter(_ -> !isBinary(file));
        if (source.isPresent()) {
            String name = unusedName(
                    file.stem(), file.baseName().substring(file.stem().length()));
            documents.add(Document.of(name, source.get().text(), isIsa));
            // A pipe cannot be read again or saved to.
            if (Files.isRegularFile(Path.of(file.name()))) {
                paths.put(name, Path.of(file.name()).toAbsolutePath());
            }
        } else if (!isIsa) {
            String name = unusedName(file.stem(), machine.reference().sourceExtension());
            machine.disassemble(file, diagnostics).ifPresent(text -> documents.add(Document.of(name, text, false)));
        }
    }

    /**
     * A short binary can pass for text, and some are text. What gives them away is that they load without any lines.
     */
    private boolean isBinary(InputFile file) {
        return !file.extension().equals(machine.reference().sourceExtension())
                && file.bytes().length > 0
                && machine.load(List.of(file), new Diagnostics())
                        .filter(program -> program.sourceMap().statements().isEmpty())
                        .isPresent()
                && machine.disassemble(file, new Diagnostics()).isPresent();
    }

    private String unusedName(String stem, String extension) {
        List<String> used = documents.stream().map(Document::name).toList();
        String name = stem + extension;
        for (int copy = 2; used.contains(name); copy++) {
            name = stem + "-" + copy + extension;
        }
        return name;
    }

    String origin() {
        return origin.toString();
    }

    /** The program as the disk holds it now. */
    Project project() {
        List<Document> current = new ArrayList<>();
        for (Document document : documents) {
            String text = paths.containsKey(document.name()) ? onDisk(document.name()) : null;
            current.add(text == null ? document : Document.of(document.name(), text, document.isa()));
        }
        return Project.of(origin(), machine, current);
    }

    /** The names of the documents that can be saved. */
    List<String> names() {
        return List.copyOf(paths.keySet());
    }

    /** The text of a document's file, or null if that has gone or is text no more. */
    @Nullable
    String onDisk(String name) {
        return read(pathOf(name)).flatMap(Source::ifText).map(Source::text).orElse(null);
    }

    /** Saves a document, provided that its file holds what the page last saw there. */
    synchronized void save(String name, String text, @Nullable String expected) {
        Path path = pathOf(name);
        Optional<InputFile> before = read(path);
        Optional<Source> source = before.flatMap(Source::ifText);
        if (!source.map(Source::text).equals(Optional.ofNullable(expected))) {
            throw new Refusal(Refusal.CONFLICT, name + " has changed on disk, so it was not saved");
        }
        byte[] content = source.isPresent()
                ? FileStyle.encode(text, before.orElseThrow(), source.get())
                : text.getBytes(StandardCharsets.UTF_8);
        try {
            OutputFile.write(path, content, false);
        } catch (IOException e) {
            throw new Refusal(Refusal.FAILED, "cannot write " + name + ": " + FileProblems.reason(e));
        }
    }

    private Path pathOf(String name) {
        Path path = paths.get(name);
        if (path == null) {
            throw notNamed();
        }
        return path;
    }

    static Refusal notNamed() {
        return new Refusal(Refusal.NOT_FOUND, "that file was not named on the command line");
    }

    private static Optional<InputFile> read(Path path) {
        return Files.isRegularFile(path) ? InputFile.read(path.toString(), new Diagnostics()) : Optional.empty();
    }
}
