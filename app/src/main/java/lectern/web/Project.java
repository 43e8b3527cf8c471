package lectern.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.source.Source;

/**
 * What the page has open: the files of one program. The names of the parts are keys in drafts on users' disks, so they
 * never change.
 *
 * @param origin what it was opened from: {@code files:}, {@code example:} or {@code new:}, and what tells which
 * @param startValues such as {@code r0=5 r1=7}
 */
record Project(String origin, String machine, List<Document> documents, String startValues) {
    Project {
        Refusal.requireAll(origin, machine, documents, startValues);
        documents = List.copyOf(documents);
        if (documents.stream().allMatch(Document::isa)) {
            throw new Refusal(Refusal.BAD_REQUEST, "a program needs a file");
        }
    }

    /** A project of these documents, and of the machine's own ISA file if it has one and they hold none. */
    static Project of(String origin, Machine machine, List<Document> documents) {
        List<Document> all = new ArrayList<>(documents);
        if (documents.stream().noneMatch(Document::isa)) {
            machine.isaFile()
                    .flatMap(Source::ifText)
                    .ifPresent(isa -> all.add(Document.of(isa.name(), isa.text(), true)));
        }
        return new Project(origin, machine.name(), all, "");
    }

    List<Document> sources() {
        return documents.stream().filter(document -> !document.isa()).toList();
    }

    Optional<Document> isa() {
        return documents.stream().filter(Document::isa).findFirst();
    }

    String title() {
        return String.join(", ", sources().stream().map(Document::name).toList());
    }

    boolean isEdited() {
        return documents.stream().anyMatch(Document::isEdited);
    }

    /**
     * An earlier draft of this project, with its unedited documents brought up to date. An edited one keeps its old
     * base, by which the page can tell that the file has changed beneath it.
     */
    Project resuming(Project draft) {
        List<Document> merged = new ArrayList<>();
        for (Document old : draft.documents) {
            merged.add(documents.stream()
                    .filter(fresh -> fresh.name().equals(old.name()) && !old.isEdited())
                    .map(fresh ->
                            new Document(fresh.name(), fresh.text(), fresh.base(), fresh.isa(), old.breakpoints()))
                    .findFirst()
                    .orElse(old));
        }
        return new Project(origin, machine, merged, draft.startValues);
    }
}
