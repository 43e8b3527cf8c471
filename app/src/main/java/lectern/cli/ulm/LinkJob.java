package lectern.cli.ulm;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.UsageError;
import lectern.machine.ulm.Linking;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.link.ExecutableWriter;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;

/** The linker's command line, on which the order matters. {@code lectern link} and {@code ulmld} share it. */
public final class LinkJob {
    static final Option START_STUB =
            Option.valued("--start-stub", "FILE", "the source or object that comes first and jumps to _start");
    static final Option EMULATOR =
            Option.valued("--emulator", "FILE", "the command that the executable's #! line runs (default: ulm)");
    private static final Option FOLDER =
            Option.valued("-L", "DIR", "look for libraries in DIR, as well as in ULM_LIBRARY_PATH");
    private static final Option LIBRARY = Option.valued("-l", "NAME", "link with the archive libNAME.a");
    private static final Option START_GROUP =
            Option.flag("-( --start-group", "search the archives up to --end-group until nothing is added");
    private static final Option END_GROUP = Option.flag("-) --end-group", "end a group of archives");

    private static final String USUAL_EMULATOR = "ulm";

    /** Linux reads 255 bytes of a {@code #!} line, of which {@code env -S} takes some. */
    private static final int MAX_EMULATOR_BYTES = 235;

    private final Arguments arguments;
    private final String output;
    private final SortedSet<String> folders = new TreeSet<>();

    /** The options, given the one that names the output. */
    public static List<Option> options(Option output) {
        return List.of(Inputs.ISA, output, FOLDER, LIBRARY, START_GROUP, END_GROUP, START_STUB, EMULATOR);
    }

    /** Checks the command line. */
    public LinkJob(Arguments arguments, String output, Map<String, String> environment) {
        this.arguments = arguments;
        this.output = output;
        folders.addAll(arguments.values(FOLDER));
        folders.addAll(List.of(environment.getOrDefault("ULM_LIBRARY_PATH", "").split(":")));
        folders.remove("");
        List<String> inputs =
                new ArrayList<>(arguments.operands(arguments.has(LIBRARY) ? 0 : 1, Integer.MAX_VALUE, "FILE"));
        arguments.values(LIBRARY).forEach(name -> find(name).ifPresent(inputs::add));
        inputs.addAll(arguments.values(START_STUB));
        inputs.addAll(arguments.values(Inputs.ISA));
        Inputs.protect(inputs, output);
        checkGroups();
    }

    private void checkGroups() {
        boolean open = false;
        for (Arguments.Item item : arguments.items()) {
            if (item.is(open ? START_GROUP : END_GROUP)) {
                throw new UsageError(open ? "groups cannot nest" : "--end-group has no --start-group before it");
            }
            open ^= item.is(START_GROUP) || item.is(END_GROUP);
        }
        if (open) {
            throw new UsageError("--start-group has no --end-group after it");
        }
    }

    private Optional<String> find(String library) {
        return folders.stream()
                .map(folder -> new File(folder, "lib" + library + ".a"))
                .filter(File::isFile)
                .map(File::getPath)
                .findFirst();
    }

    /** Links, and writes the executable if nothing is wrong. */
    public void run(UlmMachine machine, Diagnostics diagnostics) {
        Linking linking = machine.startLinking(diagnostics);
        arguments.value(START_STUB).flatMap(path -> read(path, diagnostics)).ifPresent(linking::useStartStub);
        for (Arguments.Item item : arguments.items()) {
            if (item.option() == null) {
                read(item.value(), diagnostics).ifPresent(file -> {
                    int errors = diagnostics.errorCount();
                    linking.add(file);
                    if (diagnostics.errorCount() > errors) {
                        Machines.explainIfProgram(file, machine.name(), "a ULM object", diagnostics);
                    }
                });
            } else if (item.is(LIBRARY)) {
                readLibrary(item.value(), diagnostics).ifPresent(linking::add);
            } else if (item.is(START_GROUP)) {
                linking.beginGroup();
            } else if (item.is(END_GROUP)) {
                linking.endGroup();
            }
        }
        linking.finish(output)
                .flatMap(executable -> ExecutableWriter.write(executable, emulator(diagnostics), diagnostics))
                .ifPresent(content -> OutputFile.write(output, content, true, diagnostics));
    }

    /** Reads a file; if that fails, the message starts with the original linker's words. */
    private static Optional<InputFile> read(String path, Diagnostics diagnostics) {
        Diagnostics problems = new Diagnostics();
        Optional<InputFile> file = InputFile.read(path, problems);
        problems.list()
                .forEach(problem ->
                        diagnostics.error(path, "can not open " + path + ": " + problem.message(), problem.help()));
        return file;
    }

    private Optional<InputFile> readLibrary(String name, Diagnostics diagnostics) {
        Optional<String> path = find(name);
        if (path.isEmpty()) {
            String searched =
                    folders.isEmpty() ? "no folder was searched" : "it is not in " + String.join(", ", folders);
            diagnostics.error(
                    "lib" + name + ".a",
                    "can not find -l" + name,
                    searched + "; name its folder with -L DIR or in ULM_LIBRARY_PATH");
        }
        return path.flatMap(found -> read(found, diagnostics));
    }

    /** The emulator as {@code env -S} reads it, which has quoting rules of its own. */
    private String emulator(Diagnostics diagnostics) {
        String given = arguments.value(EMULATOR).orElse(USUAL_EMULATOR);
        String path = given.contains("/") ? new File(given).getAbsolutePath().replace("/./", "/") : given;
        boolean plain = path.chars().allMatch(c -> Character.isLetterOrDigit(c) || "/._-+".indexOf(c) >= 0);
        String word = plain ? path : "'" + path.replace("\\", "\\\\").replace("'", "\\'") + "'";
        // env would take a word with = for the setting of a variable.
        if (word.getBytes(StandardCharsets.UTF_8).length > MAX_EMULATOR_BYTES
                || word.contains("=")
                || word.contains("\n")) {
            diagnostics.warning(
                    output,
                    "a #! line cannot hold the emulator's path, so this one says only " + USUAL_EMULATOR,
                    "put the folder of " + path + " on the PATH");
            return USUAL_EMULATOR;
        }
        return word;
    }
}
