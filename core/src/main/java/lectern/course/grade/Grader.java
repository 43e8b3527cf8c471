package lectern.course.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import lectern.machine.Crew;
import lectern.machine.Program;
import lectern.source.Diagnostic;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Grades a class. Submissions share nothing but the heap, and two things keep that from mattering: no more run at once
 * than the heap holds at their limits, and one on which Lectern itself fails is graded again with the heap to itself.
 */
public final class Grader {
    /** How many of a program's errors a reason shows. */
    static final int MAX_ERRORS_SHOWN = 3;

    /** The heap that is set aside for loading a program of ordinary size. */
    private static final long LOADING_BYTES = 32 << 20;

    /** A program, or why there is none. */
    private record Loaded(Case.Parts parts, Optional<Program> program, String refusal) {}

    private final Rubric rubric;
    private final String sourceExtension;
    private final BiConsumer<InputFile, Diagnostics> secondOpinion;
    private final Sweeper sweeper = new Sweeper();

    /** {@code secondOpinion} may warn that a file which the machine has refused is another machine's. */
    public Grader(Rubric rubric, BiConsumer<InputFile, Diagnostics> secondOpinion) {
        this.rubric = rubric;
        this.sourceExtension = rubric.machine().reference().sourceExtension();
        this.secondOpinion = secondOpinion;
    }

    /** The grades of files and folders, in their order. Any thread may tell {@code progress} that one more is done. */
    public List<Grade> grade(List<String> submissions, int threads, Runnable progress) {
        Grade[] grades = new Grade[submissions.size()];
        AtomicInteger next = new AtomicInteger();
        int affordable = affordableThreads(Runtime.getRuntime().maxMemory());
        Crew.run(Math.min(Math.min(threads, affordable), grades.length), () -> {
            for (int i; (i = next.getAndIncrement()) < grades.length; ) {
                try {
                    grades[i] = grade(submissions.get(i));
                    progress.run();
                } catch (OutOfMemoryError _) {
                    // There was no room even to say so. The second round makes up for it.
                }
            }
        });
        for (int i = 0; i < grades.length; i++) {
            if (grades[i] == null || grades[i].count(Verdict.Kind.INTERNAL_ERROR) > 0) {
                grades[i] = grade(submissions.get(i));
            }
        }
        return List.of(grades);
    }

    int affordableThreads(long heap) {
        double each = LOADING_BYTES
                + rubric.cases().stream()
                        .mapToDouble(task -> task.limits().heapBytes())
                        .max()
                        .orElse(0);
        return (int) Math.max(1, heap / each);
    }

    private Grade grade(String submission) {
        List<Verdict> verdicts = new ArrayList<>();
        @Nullable Loaded loaded = null;
        for (Case task : rubric.cases()) {
            sweeper.sweepIfDue();
            try {
                if (loaded == null || !loaded.parts.equals(task.parts())) {
                    loaded = load(submission, task.parts());
                }
                verdicts.add(
                        loaded.program.isPresent()
                                ? new Attempt(task, loaded.program.get()).judge(submission)
                                : new Verdict(task, Verdict.Kind.FAILED, loaded.refusal, 0));
            } catch (OutOfMemoryError _) {
                verdicts.add(internalError(task, "this computer has too little memory; try a lower max-memory"));
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                verdicts.add(internalError(task, e.toString()));
            }
        }
        return new Grade(submission, verdicts);
    }

    private static Verdict internalError(Case task, String what) {
        String reason = "internal error in Lectern, not in the submission: " + Words.printable(what);
        return new Verdict(task, Verdict.Kind.INTERNAL_ERROR, reason, 0);
    }

    private Loaded load(String submission, Case.Parts parts) {
        Diagnostics diagnostics = new Diagnostics();
        List<InputFile> own = new Submission(submission, rubric.machine(), sourceExtension, diagnostics).read(parts);
        if (diagnostics.hasErrors()) {
            return new Loaded(parts, Optional.empty(), errorsOf(diagnostics));
        }
        List<InputFile> files = new ArrayList<>(own);
        files.addAll(parts.teachers());
        Optional<Program> program = rubric.machine().load(files, diagnostics);
        return new Loaded(parts, program, program.isPresent() ? "" : remarksOn(own) + errorsOf(diagnostics));
    }

    private String remarksOn(List<InputFile> files) {
        Diagnostics remarks = new Diagnostics();
        files.forEach(file -> secondOpinion.accept(file, remarks));
        StringBuilder text = new StringBuilder();
        remarks.list().forEach(remark -> text.append(Words.printable(remark.file() + ": " + remark.message()) + "\n"));
        return text.toString();
    }

    private static String errorsOf(Diagnostics diagnostics) {
        StringBuilder text = new StringBuilder();
        diagnostics.list().stream()
                .filter(Diagnostic::isError)
                .limit(MAX_ERRORS_SHOWN)
                .forEach(error -> text.append(DiagnosticText.render(error, false)));
        int more = diagnostics.errorCount() - MAX_ERRORS_SHOWN;
        return text + (more > 0 ? "(and " + Words.count(more, "more error") + ")" : "");
    }
}
