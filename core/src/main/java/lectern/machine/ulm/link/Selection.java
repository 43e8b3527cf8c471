package lectern.machine.ulm.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.ObjectReader;
import lectern.machine.ulm.object.Symbol;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/**
 * Chooses the objects that make a program, in the order of the command line: every object that is named, and of a
 * library the members that define a symbol which is undefined when its turn comes.
 */
public final class Selection {
    /** The global symbol at which a linked program starts, if it has one. */
    public static final String START = "_start";

    private final Diagnostics diagnostics;
    private final List<ObjectFile> objects = new ArrayList<>();
    private final List<Library> libraries = new ArrayList<>();
    private final Set<String> defined = new HashSet<>();
    private final List<String> wishes = new ArrayList<>(List.of(START));
    private final Set<String> takenMembers = new HashSet<>();
    private int groupStart;

    public Selection(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void add(ObjectFile object) {
        objects.add(object);
        expect(object);
    }

    /** Takes note of what an object defines and needs, without giving it a place yet. */
    public void expect(ObjectFile object) {
        for (Symbol symbol : object.symbols()) {
            if (symbol.isExported()) {
                defined.add(symbol.name());
            } else if (!symbol.isDefined()) {
                wishes.add(symbol.name());
            }
        }
    }

    /** Puts an object that was {@linkplain #expect expected} before all others. */
    public void addFirst(ObjectFile object) {
        objects.addFirst(object);
    }

    public void add(Archive archive) {
        if (archive.index().isPresent()) {
            libraries.add(new Library(archive, archive.index().get(), diagnostics));
            search(libraries.getLast());
        } else {
            for (InputFile member : archive.members()) {
                ObjectReader.read(archive.qualified(member), diagnostics).ifPresent(this::add);
            }
        }
    }

    public void beginGroup() {
        groupStart = libraries.size();
    }

    /** Searches the libraries since {@link #beginGroup} again and again, since they may need one another. */
    public void endGroup() {
        int before;
        do {
            before = objects.size();
            libraries.subList(groupStart, libraries.size()).forEach(this::search);
        } while (objects.size() > before);
    }

    private void search(Library library) {
        for (Optional<InputFile> next = library.next(this); next.isPresent(); next = library.next(this)) {
            // An index that is out of date may name a member again for a symbol that it no longer defines.
            if (takenMembers.add(next.get().name())) {
                ObjectReader.read(next.get(), diagnostics).ifPresent(this::add);
            }
        }
    }

    public boolean defines(String symbol) {
        return defined.contains(symbol);
    }

    /** Every symbol that has been undefined in some object so far. The list only grows. */
    List<String> wishes() {
        return wishes;
    }

    List<ObjectFile> objects() {
        return objects;
    }

    /** A library whose index promises the symbol. */
    Optional<String> libraryWith(String symbol) {
        return libraries.stream()
                .filter(library -> library.defines(symbol))
                .map(Library::name)
                .findFirst();
    }
}
