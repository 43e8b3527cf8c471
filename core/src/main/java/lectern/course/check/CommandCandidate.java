package lectern.course.check;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lectern.machine.Exercise;
import lectern.machine.Trial;
import lectern.machine.Trial.Answer;
import lectern.source.FileProblems;
import lectern.source.InputFile;
import lectern.source.UserLocale;

/**
 * A command that is started once for each program. It runs in the user's folder, where its own relative paths hold,
 * and finds the program in a temporary folder that no other run shares.
 */
final class CommandCandidate extends Candidate {
    /** The parameter that names the file which an assembler writes. */
    private static final String OUT = "out";

    private static final String INPUT = "standard-input";

    private final Exercise exercise;
    private final CommandLine command;
    private final Patience patience;
    private final Path scratch;
    private final Thread tidyAfterCtrlC;

    CommandCandidate(Exercise exercise, CommandLine given, Patience patience) {
        given.requireProgram();
        this.exercise = exercise;
        this.command = completed(given, exercise);
        this.patience = patience;
        try {
            scratch = Files.createTempDirectory("lectern-check-");
        } catch (IOException e) {
            throw noScratch(e);
        }
        tidyAfterCtrlC = new Thread(() -> delete(scratch.toFile()));
        Runtime.getRuntime().addShutdownHook(tidyAfterCtrlC);
    }

    /** A command that says nothing of files gets them last, unless it may ask for them at a prompt. */
    private static CommandLine completed(CommandLine given, Exercise exercise) {
        if (given.mentions(CommandLine.FILES) || exercise.typedAtPrompt("").isPresent()) {
            return given;
        }
        CommandLine withFiles = given.with(CommandLine.FILES);
        String out = CommandLine.placeholder(OUT);
        return exercise.tool() == Exercise.Tool.ASM && !given.mentions(out) ? withFiles.with(out) : withFiles;
    }

    @Override
    String name() {
        return String.join(" ", command.words());
    }

    @Override
    String doubt() {
        String out = CommandLine.placeholder(OUT);
        return exercise.tool() == Exercise.Tool.ASM && !command.mentions(out)
                ? "if it must be told where to write, put " + out + " there\n"
                : "";
    }

    @Override
    Outcome run(Trial trial) throws InterruptedException {
        return patience.run(trial.steps(), limits -> {
            try {
                Path folder = Files.createTempDirectory(scratch, "");
                try {
                    return runIn(folder, trial, limits);
                } finally {
                    delete(folder.toFile());
                }
            } catch (IOException e) {
                Child.holdIfShuttingDown();
                throw noScratch(e);
            }
        });
    }

    private Outcome runIn(Path folder, Trial trial, Patience.Limits limits) throws IOException, InterruptedException {
        List<String> paths = new ArrayList<>();
        for (InputFile file : trial.files()) {
            paths.add(Files.write(folder.resolve(file.name()), file.bytes()).toString());
        }
        byte[] input = command.mentions(CommandLine.FILES)
                ? trial.input().getBytes(StandardCharsets.ISO_8859_1)
                : exercise.typedAtPrompt(paths.getFirst()).orElseThrow().getBytes(StandardCharsets.UTF_8);
        File inputFile = Files.write(folder.resolve(INPUT), input).toFile();
        Map<String, String> parameters = new HashMap<>(trial.parameters());
        parameters.put(OUT, folder.resolve(OUT).toString());
        Outcome outcome;
        try (Child child = start(command.fill(paths, parameters), inputFile)) {
            outcome = child.finish(limits);
        }
        // Without the folder's random name, the same seed gives the same report.
        String prefix = folder + File.separator;
        Answer answer = outcome.answer();
        String output = answer.output().replace(prefix, "");
        if (exercise.tool() == Exercise.Tool.ASM) {
            output = product(folder, paths).orElse(command.mentions(CommandLine.placeholder(OUT)) ? "" : output);
        }
        return new Outcome(outcome.end(), new Answer(output, answer.errors().replace(prefix, ""), answer.status()));
    }

    private Child start(List<String> words, File input) throws InterruptedException {
        try {
            return Child.start(UserLocale.restore(new ProcessBuilder(words)).redirectInput(input));
        } catch (IOException e) {
            Child.holdIfShuttingDown();
            throw command.cannotStart(FileProblems.reason(e), "");
        }
    }

    /** The content of the file that the command wrote beside its source, whatever it called it. */
    private static Optional<String> product(Path folder, List<String> given) throws IOException {
        Optional<Path> written;
        try (Stream<Path> files = Files.list(folder)) {
            written = files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith(INPUT) && !given.contains(file.toString()))
                    .sorted()
                    .findFirst();
        }
        if (written.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(written.get())) {
            return Optional.of(new String(in.readNBytes(Child.MAX_OUTPUT_BYTES), StandardCharsets.ISO_8859_1));
        }
    }

    private static CannotCheck noScratch(IOException problem) {
        return new CannotCheck(
                System.getProperty("java.io.tmpdir"),
                "cannot write a temporary file: " + FileProblems.reason(problem),
                "");
    }

    private static void delete(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            Stream.of(inside).forEach(CommandCandidate::delete);
        }
        // What cannot be deleted is left to the system.
        var _ = file.delete();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(tidyAfterCtrlC);
        delete(scratch.toFile());
    }
}
