package lectern.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.source.InputFile;
import lectern.source.Source;

/**
 * The examples in the jar, which has a folder of them for each machine. An ISA file serves the programs beside it. The
 * opening comment of a program says what it is, and may show a command, which tells its other files and start values.
 */
final class Examples {
    record Example(String title, String about, Project project) {}

    private static final String ORIGIN = "example:";
    private static final String FOLDER = "examples/";

    /** The text of each file, by its path below the folder. */
    private static final SortedMap<String, String> FILES = readAll();

    private static final Map<String, List<Example>> BY_MACHINE = new ConcurrentHashMap<>();

    private Examples() {}

    /** In order of their paths, but with a greeting first. */
    static List<Example> of(Machine machine) {
        return BY_MACHINE.computeIfAbsent(machine.name(), _ -> find(machine));
    }

    static Optional<Project> withOrigin(String origin) {
        return Machines.ALL.stream()
                .filter(machine -> origin.startsWith(ORIGIN + machine.name() + "/"))
                .flatMap(machine -> of(machine).stream())
                .map(Example::project)
                .filter(project -> project.origin().equals(origin))
                .findFirst();
    }

    private static List<Example> find(Machine machine) {
        String extension = machine.reference().sourceExtension();
        List<String> paths = FILES.keySet().stream()
                .filter(path -> path.startsWith(machine.name() + "/") && path.endsWith(extension))
                .sorted(Comparator.comparing((String path) -> !path.startsWith(machine.name() + "/hello"))
                        .thenComparingInt(path -> path.split("/").length))
                .toList();
        List<Example> examples = new ArrayList<>();
        for (String path : paths) {
            List<String> comment = openingComment(path, machine);
            List<String> command = commandIn(comment);
            List<String> sources = sourcesOf(path, command, paths, machine);
            boolean isPartOfAnother = machine.grouping() == Machine.Grouping.LINKED && command.isEmpty();
            if (!isPartOfAnother && !command.contains("--native")) {
                String title = path.substring(machine.name().length() + 1, path.length() - extension.length());
                examples.add(new Example(title, about(title, comment), project(path, sources, command, machine)));
            }
        }
        return examples;
    }

    private static List<String> sourcesOf(String path, List<String> command, List<String> paths, Machine machine) {
        List<String> named = filesIn(command, paths);
        if (named.size() > 1 && named.contains(path)) {
            return Stream.concat(Stream.of(path), named.stream()).distinct().toList();
        }
        return machine.grouping() == Machine.Grouping.RIVALS && paths.size() > 1
                ? List.of(path, paths.get((paths.indexOf(path) + 1) % paths.size()))
                : List.of(path);
    }

    private static Project project(String path, List<String> sources, List<String> command, Machine machine) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        List<Document> documents = new ArrayList<>();
        sources.forEach(source -> documents.add(document(source, false)));
        FILES.keySet().stream()
                .filter(other -> other.equals(folder + baseName(other)) && other.endsWith(".isa"))
                .findFirst()
                .ifPresent(isa -> documents.add(document(isa, true)));
        List<String> startValues = new ArrayList<>();
        for (int i = 1; i < command.size(); i++) {
            if (command.get(i - 1).equals("--set")) {
                startValues.add(command.get(i));
            }
        }
        Project plain = Project.of(ORIGIN + path, machine, documents);
        return new Project(plain.origin(), plain.machine(), plain.documents(), String.join(" ", startValues));
    }

    private static Document document(String path, boolean isIsa) {
        return Document.of(baseName(path), FILES.getOrDefault(path, ""), isIsa);
    }

    private static String baseName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static List<String> openingComment(String path, Machine machine) {
        List<String> openings = machine.reference().syntax().lineComments();
        return FILES.getOrDefault(path, "")
                .lines()
                .map(line -> openings.stream()
                        .filter(line::startsWith)
                        .findFirst()
                        .map(opening -> line.substring(opening.length()).strip()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static boolean isCommand(String line) {
        return line.contains("lectern run ") || line.contains("lectern battle ");
    }

    private static List<String> commandIn(List<String> comment) {
        return comment.stream()
                .filter(Examples::isCommand)
                .findFirst()
                .map(line -> List.of(line.split("\\s+")))
                .orElse(List.of());
    }

    private static List<String> filesIn(List<String> command, List<String> paths) {
        return command.stream()
                .filter(word -> word.startsWith(FOLDER))
                .map(word -> word.substring(FOLDER.length()))
                .filter(paths::contains)
                .toList();
    }

    /** The first sentence, less the title that it may start with. */
    private static String about(String title, List<String> comment) {
        String prose = String.join(
                        " ",
                        comment.stream().takeWhile(line -> !isCommand(line)).toList()) + " ";
        int start = prose.regionMatches(true, 0, title + ": ", 0, title.length() + 2) ? title.length() + 2 : 0;
        int stop = prose.replace("...", "   ").indexOf(". ");
        String sentence =
                prose.substring(start, stop < 0 ? prose.length() : stop + 1).strip();
        return start == 0 ? sentence : Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }

    private static SortedMap<String, String> readAll() {
        URL folder = Objects.requireNonNull(Examples.class.getResource("/lectern/examples"));
        try {
            if (folder.openConnection() instanceof JarURLConnection inJar) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                    return readAll(jar.getPath(inJar.getEntryName()));
                }
            }
            return readAll(Path.of(folder.toURI()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SortedMap<String, String> readAll(Path folder) throws IOException {
        SortedMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString().replace('\\', '/');
                Source.ifText(new InputFile(path, Files.readAllBytes(file)))
                        .ifPresent(source -> texts.put(path, source.text()));
            }
        }
        return texts;
    }
}
