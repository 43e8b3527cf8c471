package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import lectern.machine.ulm.object.Fixup;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.machine.ulm.object.Value;

/**
 * The names in a disassembly: the object's symbols, made unique, and new labels for the places that are referred to but
 * have none. A name whose place cannot carry a label, such as the middle of an instruction, becomes an {@code .equ}.
 */
final class Labels {
    private final ObjectFile object;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final Map<Segment, NavigableMap<Long, List<String>>> places = new EnumMap<>(Segment.class);
    private final List<String> declarations = new ArrayList<>();

    Labels(ObjectFile object) {
        this.object = object;
        Set<String> used = new HashSet<>();
        for (Fixup fixup : object.fixups()) {
            if (fixup.target().whole() instanceof Value.External external) {
                used.add(external.name());
            }
        }
        for (Symbol symbol : object.symbols()) {
            if (!symbol.isDefined()) {
                taken.add(symbol.name());
            }
        }
        for (Symbol symbol : object.symbols()) {
            if (Lexer.isName(symbol.name()) && (symbol.isDefined() || !used.contains(symbol.name()))) {
                declare(symbol);
            }
        }
        taken.addAll(used);
    }

    private void declare(Symbol symbol) {
        String name = symbol.isDefined() ? unique(symbol.name()) : symbol.name();
        if (symbol.global()) {
            declarations.add(Directive.GLOBAL.word + " " + name);
        }
        if (symbol.value() instanceof Value.Relative place) {
            in(place.segment())
                    .computeIfAbsent(place.offset(), _ -> new ArrayList<>())
                    .add(name);
        } else if (symbol.isDefined()) {
            declarations.add(Directive.EQU.word + " " + name + ", " + symbol.number());
        }
    }

    /** An executable may hold local symbols of one name from several objects. */
    private String unique(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "." + (copies.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** The names in a segment, by offset. */
    NavigableMap<Long, List<String>> in(Segment segment) {
        return places.computeIfAbsent(segment, _ -> new TreeMap<>());
    }

    /** The {@code .global} lines, and the {@code .equ} lines of absolute symbols. */
    List<String> declarations() {
        return declarations;
    }

    /** A name for a place, made up if it has none. */
    String of(Value.Relative place) {
        String made = ".L" + Long.toHexString(object.layout().numberOf(place));
        return in(place.segment())
                .computeIfAbsent(place.offset(), _ -> List.of(unique(made)))
                .getFirst();
    }

    /** An operand for a value. */
    String operand(Value value) {
        return switch (value) {
            case Value.Absolute _, Value.External _ -> value.text();
            case Value.Relative place -> of(place);
            case Value.Word word -> "@w" + word.index() + "(" + operand(word.whole()) + ")";
        };
    }
}
