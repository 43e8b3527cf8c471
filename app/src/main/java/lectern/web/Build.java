package lectern.web;

import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lectern.catalog.Machines;
import lectern.debug.Mistake;
import lectern.debug.Session;
import lectern.debug.Transcript;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.source.Diagnostics;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * What comes of a project's text: its problems and, if none is an error, a run at step 0. The program is started
 * through the machine interface alone, which has no way into native mode.
 */
final class Build {
    static final long MAX_MEMORY = 256L << 20;
    static final long MAX_STEPS = 1_000_000_000_000L;

    private static final long PREVIEW_STEPS = 200_000;

    /** An ISA file can make a single step slow. */
    private static final Duration PREVIEW_TIME = Duration.ofMillis(300);

    /** A hint needs no more, and a huge program would make every answer slow. */
    private static final int MAX_OFFERED_LABELS = 10_000;

    private static final Settings SETTINGS =
            Settings.DEFAULT.withMaxMemory(MAX_MEMORY).trackingCalls();

    /**
     * The answer to the page.
     *
     * @param language null while the ISA file has errors
     * @param view null while anything has errors
     */
    record Report(
            List<Problem> problems,
            @Nullable Language language,
            List<Listing.OfFile> listings,
            List<String> labels,
            @Nullable View view) {}

    private record Loaded(Bench bench, Listing listing, List<String> labels) {}

    private final Diagnostics diagnostics = new Diagnostics();
    private final Optional<Reference> reference;
    private final Optional<Loaded> loaded;

    Build(Project project) {
        Optional<Machine> machine = machineOf(project);
        reference = machine.map(Machine::reference);
        loaded = machine.flatMap(present -> present.load(
                        project.sources().stream().map(Document::asFile).toList(), diagnostics))
                .flatMap(program -> start(program, project, reference.orElseThrow()));
    }

    private Optional<Machine> machineOf(Project project) {
        Machine named = Machines.named(project.machine())
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, Machines.unknown(project.machine())));
        return project.isa().isPresent()
                ? Machines.describedBy(project.isa().get().asFile(), diagnostics)
                : Optional.of(named);
    }

    private Optional<Loaded> start(Program program, Project project, Reference table) {
        Session session = startSession(program, project);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Listing listing = new Listing(program, session.execution(), table);
        if (session.execution().arena().isEmpty() && !previewToEnd(session)) {
            session = startSession(program, project);
        }
        List<String> labels = program.sourceMap().labels().keySet().stream()
                .limit(MAX_OFFERED_LABELS)
                .toList();
        Bench bench = new Bench(session, project.sources().getFirst().name(), listing.registerNames());
        return Optional.of(new Loaded(bench, listing, labels));
    }

    private Session startSession(Program program, Project project) {
        Transcript transcript = new Transcript(OutputStream.nullOutputStream(), Console.Display.PLAIN);
        Execution execution = program.start(transcript.console(), SETTINGS);
        setStartValues(project.startValues(), execution, program);
        return new Session(program, execution, transcript, program.tieAfter().orElse(MAX_STEPS));
    }

    /**
     * Runs a short program to its end and back, so that the slider spans its whole run from the start. Gives false,
     * with the session somewhere on the way, if the program is not short or waits for input.
     */
    private static boolean previewToEnd(Session session) {
        try {
            try (var _ = new Slice(session, PREVIEW_TIME)) {
                session.goTo(PREVIEW_STEPS);
            }
            boolean hasEnded = session.ending().isPresent();
            if (hasEnded) {
                session.goTo(0);
            }
            return hasEnded;
        } catch (Mistake _) {
            return false;
        }
    }

    private void setStartValues(String text, Execution execution, Program program) {
        String tight = String.join(
                "=", Stream.of(text.split("=", -1)).map(String::strip).toList());
        for (String assignment : tight.split("[\\s,]+")) {
            String[] sides = assignment.split("=", 2);
            if (!assignment.isEmpty()) {
                Optional<String> problem = sides.length == 2
                        ? Registers.set(execution, program, sides[0], sides[1])
                        : Optional.of(Words.quote(assignment) + " gives no value");
                problem.ifPresent(message -> diagnostics.error(
                        "Start with", message, "above the registers, write REGISTER=VALUE for each that you want set"));
            }
        }
    }

    Optional<Bench> bench() {
        return loaded.map(Loaded::bench);
    }

    Report report(MemoryPane.Window window) {
        return new Report(
                diagnostics.list().stream().map(Problem::of).toList(),
                reference.map(Language::of).orElse(null),
                loaded.map(present -> present.listing.files()).orElse(List.of()),
                loaded.map(Loaded::labels).orElse(List.of()),
                bench().map(bench -> bench.view(window)).orElse(null));
    }
}
