package lectern.cli.course;

import java.io.File;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.ProgressBar;
import lectern.cli.command.Terminal;
import lectern.cli.command.Threads;
import lectern.cli.command.UsageError;
import lectern.course.grade.Grade;
import lectern.course.grade.Grader;
import lectern.course.grade.Rubric;
import lectern.course.grade.Verdict;
import lectern.machine.Machine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;
import lectern.source.Source;
import lectern.source.Words;

/** {@code lectern grade}. */
public final class GradeCommand implements Command {
    private static final Option JSON = Option.valued("--json", "FILE", "write the grades and all reasons as JSON");
    private static final Option CSV = Option.valued("--csv", "FILE", "write the points as CSV, for a spreadsheet");
    private static final Option JUNIT = Option.valued("--junit", "FILE", "write the cases as JUnit XML, for CI");
    private static final Option QUIET = Option.flag("-q --quiet", "print the table without the reasons for failures");

    /** A report that is sent here takes the place of the table, so that a script can read it. */
    private static final String STANDARD_OUTPUT = "/dev/stdout";

    private record Format(Option option, Function<Gradebook, String> writer) {}

    private static final List<Format> FORMATS = List.of(
            new Format(JSON, Gradebook::json), new Format(CSV, Gradebook::csv), new Format(JUNIT, Gradebook::junit));

    @Override
    public Usage usage() {
        return new Usage("SPEC.toml SUBMISSION...", """
                Runs each submission through the cases of a grading file, says why any failed,
                and prints the points. A submission is one student's file or folder. A grading
                file looks like this; docs/grading.md has all its keys.

                    machine = "ulm"

                    [[case]]
                    name = "echo"
                    stdin = "x"
                    stdout = "x"
                    exit = 0
                    points = 2
                """, List.of(JSON, CSV, JUNIT, QUIET, Threads.OPTION));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE, "SPEC.toml");
        if (operands.size() == 1) {
            throw new UsageError("missing SUBMISSION");
        }
        if (operands.contains("")) {
            throw new UsageError("a file's name is empty");
        }
        int threads = Threads.chosen(arguments);
        Diagnostics diagnostics = new Diagnostics();
        TeacherFiles files = new TeacherFiles(operands.getFirst(), diagnostics);
        Optional<Rubric> rubric = InputFile.read(operands.getFirst(), diagnostics)
                .filter(file -> isNoProgram(file, diagnostics))
                .flatMap(file -> Source.decode(file, diagnostics))
                .flatMap(source -> GradingFile.read(source, files, diagnostics));
        terminal.show(diagnostics);
        if (rubric.isEmpty()) {
            return Exit.FAILED;
        }
        protect(arguments, operands, files);
        List<String> submissions = distinct(operands.subList(1, operands.size()), terminal);
        Machine machine = rubric.get().machine();
        Grader grader = new Grader(rubric.get(), (file, found) -> Machines.explainMismatch(machine, file, found));
        List<Grade> grades;
        try (ProgressBar bar = new ProgressBar(terminal, "submissions", submissions.size())) {
            grades = grader.grade(submissions, threads, () -> bar.advance(1));
        }
        return report(new Gradebook(rubric.get(), grades), arguments, terminal);
    }

    /** Whoever forgets the grading file should not be told that each line of a program is bad TOML. */
    private static boolean isNoProgram(InputFile file, Diagnostics diagnostics) {
        boolean isProgram = Machines.ALL.stream()
                .anyMatch(machine -> machine.extensions().contains(file.extension())
                        || file.extension().equals(".asm"));
        if (isProgram) {
            diagnostics.error(file.name(), "this is a program, not a grading file", "name the .toml file first");
        }
        return !isProgram;
    }

    private static void protect(Arguments arguments, List<String> operands, TeacherFiles files) {
        Set<URI> outputs = new HashSet<>();
        for (Format format : FORMATS) {
            arguments.value(format.option).ifPresent(path -> {
                Inputs.protect(operands, path);
                Inputs.protect(files.paths(), path);
                if (!outputs.add(identity(path))) {
                    throw new UsageError("two reports would be written to " + path + "; give each its own name");
                }
            });
        }
    }

    private static List<String> distinct(List<String> paths, Terminal terminal) {
        Set<URI> seen = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String path : paths) {
            if (seen.add(identity(path))) {
                distinct.add(path);
            } else {
                terminal.show(Diagnostic.warning(path, "this submission is given twice, and graded once", ""));
            }
        }
        return distinct;
    }

    private static URI identity(String path) {
        return new File(path).toURI().normalize();
    }

    /** The files come first, so that they are there even if the reader of the table goes away. */
    private static int report(Gradebook book, Arguments arguments, Terminal terminal) {
        Diagnostics problems = new Diagnostics();
        Optional<String> piped = Optional.empty();
        for (Format format : FORMATS) {
            Optional<String> path = arguments.value(format.option);
            if (path.equals(Optional.of(STANDARD_OUTPUT))) {
                piped = Optional.of(format.writer.apply(book));
            } else if (path.isPresent()) {
                OutputFile.write(path.get(), format.writer.apply(book), problems);
            }
        }
        if (piped.isEmpty() && !arguments.has(QUIET)) {
            book.grades().forEach(grade -> terminal.print(Gradebook.failures(grade, terminal.outHasColour())));
        }
        terminal.print(piped.orElseGet(book::summary));
        Grade first = book.grades().getFirst();
        if (book.grades().size() == 1
                && first.count(Verdict.Kind.PASSED) == 0
                && new File(first.file()).isDirectory()) {
            problems.warning(
                    first.file(),
                    "this folder was graded as one student's",
                    "if it holds a whole class, name what is in it: " + new File(first.file(), "*"));
        }
        long internal = book.count(Verdict.Kind.INTERNAL_ERROR);
        if (internal > 0) {
            problems.error(
                    "lectern grade",
                    "Lectern itself failed in " + Words.count(internal, "case") + ", which earned no points",
                    "the submissions marked 'internal error' are not to blame, and their grades are not final");
        }
        boolean allPassed = book.grades().stream().allMatch(Grade::passedAll);
        return terminal.show(problems) == Exit.OK && allPassed ? Exit.OK : Exit.FAILED;
    }
}
