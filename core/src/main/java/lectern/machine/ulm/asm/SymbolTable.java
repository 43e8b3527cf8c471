package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.machine.ulm.object.Value;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** The symbols of a unit in order of first mention, each with its latest definition. */
final class SymbolTable {
    /** What a label or an {@code .equ} says of a symbol. */
    sealed interface Definition {
        /** The name in the defining line. */
        Span span();

        /** A label, or an {@code .equ} that could be worked out in its own line. */
        record Known(Value value, Span span) implements Definition {}

        /** An {@code .equ} that waits for the final values of other symbols. */
        record Deferred(Expression expression, Span span) implements Definition {}

        /** An {@code .equ} with an error, which its uses need not repeat. */
        record Broken(Span span) implements Definition {}
    }

    /** One symbol. */
    static final class Entry {
        final String name;
        final Span firstMention;

        @Nullable
        Definition definition;

        boolean global;

        /** Whether an operand has asked for its value. */
        boolean needed;

        private Entry(String name, Span firstMention) {
            this.name = name;
            this.firstMention = firstMention;
        }

        @Nullable
        Value knownValue() {
            return definition instanceof Definition.Known known ? known.value : null;
        }
    }

    /** A deferred definition that another has replaced, which is allowed only if it turns out to be absolute. */
    record Replacement(Definition.Deferred old, Span by) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Replacement> replacements = new ArrayList<>();

    Entry mention(Token name) {
        Entry entry = entries.get(name.text());
        if (entry == null) {
            entry = new Entry(name.text(), name.span());
            entries.put(entry.name, entry);
        }
        return entry;
    }

    void define(Token name, Definition definition) {
        Entry entry = mention(name);
        if (entry.definition instanceof Definition.Known old && old.value instanceof Value.Relative) {
            throw definedTwice(name.span(), old);
        }
        if (entry.definition instanceof Definition.Deferred old) {
            replacements.add(new Replacement(old, name.span()));
        }
        entry.definition = definition;
    }

    static Mistake definedTwice(Span name, Definition old) {
        return new Mistake(
                name,
                "the label '" + name.text() + "' is defined twice",
                "it is first defined at " + old.span().place() + "; give one of the two another name");
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    List<Replacement> replacements() {
        return replacements;
    }

    List<String> definedNames() {
        List<String> names = new ArrayList<>();
        for (Entry entry : entries.values()) {
            if (entry.definition != null) {
                names.add(entry.name);
            }
        }
        return names;
    }
}
