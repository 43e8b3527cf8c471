package lectern.cli.course;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lectern.machine.Machine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.Source;

/** The files that a grading file names. Each is read once, and one that is broken is not held against the students. */
final class TeacherFiles {
    private final File gradingFile;
    private final Diagnostics diagnostics;
    private final Map<String, InputFile> read = new HashMap<>();
    private final Set<String> tried = new HashSet<>();

    TeacherFiles(String gradingFile, Diagnostics diagnostics) {
        this.gradingFile = new File(gradingFile);
        this.diagnostics = diagnostics;
    }

    List<String> paths() {
        return List.copyOf(read.keySet());
    }

    Optional<InputFile> file(Setting setting) {
        return setting.text().map(name -> {
            String path = new File(name).isAbsolute() ? name : new File(gradingFile.getParentFile(), name).getPath();
            Diagnostics problems = new Diagnostics();
            InputFile file = read.computeIfAbsent(
                    path, _ -> InputFile.read(path, problems).orElse(null));
            for (Diagnostic problem : problems.list()) {
                setting.refuse(
                        path + ": " + problem.message(),
                        problem.help().isEmpty() ? "paths start from the grading file's folder" : problem.help());
            }
            return file;
        });
    }

    /** What a case gives as text under the key, or as a file under the key with {@code -file}. */
    Optional<byte[]> textOrFile(Setting table, String key) {
        Optional<Setting> inline = table.get(key);
        Optional<Setting> file = table.get(key + "-file");
        if (inline.isPresent() && file.isPresent()) {
            file.get().refuseKey("this case has both '" + key + "' and '" + key + "-file'", "leave one out");
        }
        return inline.flatMap(Setting::text)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .or(() -> file.flatMap(this::data));
    }

    /** Input and output are taken byte for byte, so what an editor has added to them is worth a warning. */
    private Optional<byte[]> data(Setting setting) {
        Optional<InputFile> file = file(setting);
        file.filter(found -> tried.add(found.name()) && isFromWindows(found))
                .ifPresent(found -> diagnostics.warning(
                        setting.span(),
                        found.name() + " has CR LF line ends or a byte-order mark, and is taken byte for byte",
                        "unless that is meant, save it as plain UTF-8 with LF line ends"));
        return file.map(InputFile::bytes);
    }

    private static boolean isFromWindows(InputFile file) {
        byte[] bytes = file.bytes();
        boolean found = file.startsWith("\357\273\277") || file.startsWith("\377\376") || file.startsWith("\376\377");
        for (int at = 1; at < bytes.length && !found; at++) {
            found = bytes[at - 1] == '\r' && bytes[at] == '\n';
        }
        return found && Source.ifText(file).isPresent();
    }

    /** The files to load with a student's, each checked as far as it can be by itself. */
    List<InputFile> programs(Setting list, Machine machine) {
        List<InputFile> files = new ArrayList<>();
        for (Setting element : list.elements()) {
            file(element).ifPresent(file -> {
                files.add(file);
                if (tried.add(file.name())) {
                    check(file, element, machine);
                }
            });
        }
        return files;
    }

    private void check(InputFile file, Setting setting, Machine machine) {
        Diagnostics found = new Diagnostics();
        Optional<String> foreign = FileKinds.foreign(file);
        if (foreign.isPresent()) {
            setting.refuse(file.name() + " is " + foreign.get() + ", not a program", "");
        } else if (machine.grouping() == Machine.Grouping.RIVALS) {
            machine.load(List.of(file), found);
        } else if (machine.recognise(file) != Machine.Match.CERTAIN) {
            // Only an object or a library has a signature. A source cannot be loaded without the student's part.
            machine.assemble(List.of(file), found);
        }
        found.list().stream().filter(Diagnostic::isError).forEach(diagnostics::add);
    }
}
