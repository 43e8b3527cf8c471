package lectern.course.check;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Exercise;
import lectern.machine.Trial;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;

/** A folder of programs with Lectern's answers. All the files of one program share a stem. */
public final class TestFolder {
    private final File folder;
    private final Diagnostics diagnostics;

    /** The folder is made when it is first written to. What cannot be written goes to {@code diagnostics}. */
    public TestFolder(String path, Diagnostics diagnostics) {
        this.folder = new File(path);
        this.diagnostics = diagnostics;
    }

    /** Writes the whole suite, or as much as it can. Gives the number of programs written. */
    public int export(Suite suite, Checker.Progress progress) {
        progress.begin("programs written", suite.size());
        int digits = Integer.toString(suite.size()).length();
        int written = 0;
        for (int index = 0; index < suite.size() && !diagnostics.hasErrors(); index++) {
            Optional<Suite.Case> tested = suite.get(index);
            if (tested.isPresent()) {
                String number = Integer.toString(++written);
                String topic = tested.get().topic().name().toLowerCase(Locale.ROOT);
                String words = topic.replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '-');
                String name = "0".repeat(digits - number.length()) + number + "-" + words;
                var _ = write(suite.exercise(), name, tested.get().trial());
            }
            progress.advance();
        }
        return written;
    }

    /** Writes one program, and gives the paths of its sources and binaries; none if something cannot be written. */
    List<String> write(Exercise exercise, String name, Trial trial) {
        String stem = exercise.tool().word() + "-" + name;
        if (!diagnostics.hasErrors() && !folder.isDirectory() && !folder.mkdirs()) {
            diagnostics.error(
                    folder.getPath(), "cannot make the folder", folder.exists() ? "a file has that name" : "");
        }
        List<String> paths = new ArrayList<>();
        for (List<InputFile> files : List.of(trial.sources(), trial.files())) {
            for (InputFile file : files) {
                String base = stem + (files.size() > 1 ? "-" + file.stem() : "") + file.extension();
                if (!paths.contains(pathOf(base))) {
                    paths.add(pathOf(base));
                    write(base, file.bytes());
                }
            }
        }
        write(stem + ".out", trial.expected().output());
        write(stem + ".exit", trial.expected().status() + "\n");
        if (!trial.input().isEmpty()) {
            write(stem + ".in", trial.input());
        }
        for (Map.Entry<String, String> parameter : trial.parameters().entrySet()) {
            write(stem + "." + parameter.getKey(), parameter.getValue() + "\n");
        }
        return diagnostics.hasErrors() ? List.of() : paths;
    }

    private String pathOf(String name) {
        return new File(folder, name).getPath();
    }

    private void write(String name, String bytes) {
        write(name, bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void write(String name, byte[] content) {
        if (!diagnostics.hasErrors()) {
            OutputFile.write(pathOf(name), content, false, diagnostics);
        }
    }
}
