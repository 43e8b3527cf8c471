package lectern.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.source.FileProblems;
import lectern.web.Drafts.Draft;

/** All that the page can open: the named files, the drafts, the examples, and a blank page for each machine. */
final class Library {
    private static final String BLANK = "new:";

    record Choice(String origin, String machine, String title, String about) {}

    record DraftChoice(String id, String machine, String title, long savedAt) {}

    record MachineChoice(String name, String title, String summary, String blank, List<Choice> examples) {}

    record Catalogue(
            List<Choice> files, List<DraftChoice> drafts, List<MachineChoice> machines, List<String> notices) {}

    /**
     * A project for the page to show.
     *
     * @param isKept whether the draft exists on disk yet
     * @param savable the documents that are files named on the command line
     */
    record Opened(
            Draft draft,
            boolean isKept,
            List<String> savable,
            Machine.Grouping grouping,
            Language language,
            List<String> notices) {}

    private final List<NamedFiles> files;
    private final Optional<Machine> firstMachine;
    private final Drafts drafts;

    Library(List<NamedFiles> files, Optional<Machine> firstMachine, Drafts drafts) {
        this.files = files;
        this.firstMachine = firstMachine;
        this.drafts = drafts;
    }

    Catalogue catalogue() {
        List<String> notices = new ArrayList<>();
        List<DraftChoice> edited = readDrafts(notices).stream()
                .filter(draft -> draft.project().isEdited())
                .map(draft -> new DraftChoice(
                        draft.id(), draft.project().machine(), draft.project().title(), draft.savedAt()))
                .toList();
        List<Choice> named = files.stream()
                .map(NamedFiles::project)
                .map(project -> new Choice(project.origin(), project.machine(), project.title(), ""))
                .toList();
        return new Catalogue(
                named, edited, Machines.ALL.stream().map(Library::choiceOf).toList(), notices);
    }

    private static MachineChoice choiceOf(Machine machine) {
        List<Choice> examples = Examples.of(machine).stream()
                .map(example ->
                        new Choice(example.project().origin(), machine.name(), example.title(), example.about()))
                .toList();
        return new MachineChoice(
                machine.name(), machine.reference().title(), machine.summary(), BLANK + machine.name(), examples);
    }

    /** Opens a draft, or else an origin, or else the first of the named files, the latest draft or an example. */
    Opened open(Optional<String> id, Optional<String> origin) {
        List<String> notices = new ArrayList<>();
        List<Draft> all = readDrafts(notices);
        Draft draft = all.stream()
                .filter(candidate -> id.equals(Optional.of(candidate.id())))
                .findFirst()
                .or(() -> origin.flatMap(this::fresh).map(project -> draftOf(project, all)))
                .orElseGet(() -> first(all));
        Project project = draft.project();
        // Files and examples may have changed since the draft was made.
        Project current =
                fresh(project.origin()).map(now -> now.resuming(project)).orElse(project);
        Machine machine = Machines.named(project.machine()).orElseThrow();
        return new Opened(
                new Draft(draft.format(), draft.id(), draft.revision(), draft.savedAt(), current),
                all.contains(draft),
                named(project.origin()).map(NamedFiles::names).orElse(List.of()),
                machine.grouping(),
                Language.of(machine.reference()),
                notices);
    }

    private Draft first(List<Draft> all) {
        if (!files.isEmpty()) {
            return draftOf(files.getFirst().project(), all);
        }
        Machine machine = firstMachine.orElse(Machines.ALL.getFirst());
        return all.stream()
                .filter(draft ->
                        firstMachine.isEmpty() || draft.project().machine().equals(machine.name()))
                .findFirst()
                .orElseGet(() -> draftOf(
                        Examples.of(machine).stream()
                                .map(Examples.Example::project)
                                .findFirst()
                                .orElseGet(() -> blank(machine)),
                        all));
    }

    /** Named files go on where they were left. An example opens unspoilt, since its edited drafts are listed apart. */
    private Draft draftOf(Project fresh, List<Draft> all) {
        boolean isFiles = named(fresh.origin()).isPresent();
        return all.stream()
                .filter(draft -> draft.project().origin().equals(fresh.origin()))
                .filter(draft -> isFiles
                        || (!draft.project().isEdited()
                                && draft.project().title().equals(fresh.title())))
                .findFirst()
                .orElseGet(() -> new Draft(Drafts.FORMAT, UUID.randomUUID().toString(), "", 0, fresh));
    }

    private Optional<Project> fresh(String origin) {
        if (origin.startsWith(BLANK)) {
            return Machines.named(origin.substring(BLANK.length())).map(Library::blank);
        }
        return named(origin).map(NamedFiles::project).or(() -> Examples.withOrigin(origin));
    }

    private static Project blank(Machine machine) {
        return Project.of(BLANK + machine.name(), machine, List.of(Document.blank(machine)));
    }

    private Optional<NamedFiles> named(String origin) {
        return files.stream().filter(named -> named.origin().equals(origin)).findFirst();
    }

    NamedFiles filesOf(String origin) {
        return named(origin).orElseThrow(NamedFiles::notNamed);
    }

    /** The drafts for machines that this release has. Without them, the page must still open. */
    private List<Draft> readDrafts(List<String> notices) {
        try {
            List<Draft> all = drafts.all();
            drafts.takeSetAside().forEach(file -> notices.add("A damaged draft was set aside as " + file));
            return all.stream()
                    .filter(draft -> Machines.named(draft.project().machine()).isPresent())
                    .toList();
        } catch (IOException e) {
            notices.add("Drafts cannot be kept in " + drafts.folder() + ": " + FileProblems.reason(e)
                    + ". Set XDG_STATE_HOME to a folder that you can write to.");
            return List.of();
        }
    }
}
