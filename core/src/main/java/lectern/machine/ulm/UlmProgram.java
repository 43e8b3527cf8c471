package lectern.machine.ulm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.machine.SourceMap.Statement;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.link.Executable.Part;
import lectern.machine.ulm.object.Image;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.machine.ulm.object.Value;
import org.jspecify.annotations.Nullable;

/** A ULM program that is ready to run, with the names and lines of all the files that it was made of. */
final class UlmProgram implements Program {
    /** What only a fault or a debugger asks for, so that a plain run never pays for it. */
    private record Names(SourceMap sourceMap, Map<String, Long> values, Map<Long, String> labelAt) {}

    final Isa isa;
    final Image image;
    private final List<Part> parts;
    private volatile @Nullable Names names;

    UlmProgram(Isa isa, Image image, List<Part> parts) {
        this.isa = isa;
        this.image = image;
        this.parts = parts;
    }

    @Override
    public Execution start(Console console, Settings settings) {
        return new UlmProcessor(this, console, settings);
    }

    @Override
    public SourceMap sourceMap() {
        return names().sourceMap;
    }

    /** Knows the constants of {@code .equ} as well as the labels. */
    @Override
    public OptionalLong valueOf(String name) {
        Long value = names().values.get(name);
        return value == null ? OptionalLong.empty() : OptionalLong.of(value);
    }

    Optional<String> labelAt(long address) {
        return Optional.ofNullable(names().labelAt.get(address));
    }

    private Names names() {
        Names known = names;
        if (known == null) {
            known = collectNames();
            names = known;
        }
        return known;
    }

    /**
     * A global keeps its name, and so does the first local. Further symbols of that name get numbers: {@code loop.2}.
     */
    private Names collectNames() {
        Map<String, Long> values = new HashMap<>();
        Map<String, Long> labels = new LinkedHashMap<>();
        Map<Long, String> labelAt = new HashMap<>();
        Map<String, Integer> copies = new HashMap<>();
        for (boolean exported : new boolean[] {true, false}) {
            for (Part part : parts) {
                for (Symbol symbol : part.object().symbols()) {
                    if (!symbol.isDefined() || symbol.isExported() != exported) {
                        continue;
                    }
                    long value = part.layout().numberOf(symbol.value());
                    String name = symbol.name();
                    while (values.putIfAbsent(name, value) != null) {
                        name = symbol.name() + "." + (copies.merge(symbol.name(), 1, Integer::sum) + 1);
                    }
                    if (symbol.value() instanceof Value.Relative) {
                        labels.put(name, value);
                        labelAt.putIfAbsent(value, name);
                    }
                }
            }
        }
        return new Names(new SourceMap(statements(), Collections.unmodifiableMap(labels)), values, labelAt);
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        for (Part part : parts) {
            for (Segment segment : Segment.ALL) {
                long start = part.layout().start(segment);
                for (Statement placed : part.object().section(segment).statements()) {
                    statements.add(new Statement(
                            start + placed.address(), placed.size(), placed.span(), placed.isInstruction()));
                }
            }
        }
        return statements;
    }
}
