package lectern.machine.x2017;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.source.Diagnostics;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** Functions that can be started: their labels differ, and one is the entry. */
final class X2017Program implements Program {
    private final @Nullable Function[] byLabel;
    private final SourceMap sourceMap;

    private X2017Program(@Nullable Function[] byLabel, SourceMap sourceMap) {
        this.byLabel = byLabel;
        this.sourceMap = sourceMap;
    }

    static Optional<Program> of(
            List<Function> functions, List<SourceMap.Statement> statements, String file, Diagnostics diagnostics) {
        @Nullable Function[] byLabel = new Function[Function.LABELS];
        Map<String, Long> labels = new LinkedHashMap<>();
        for (Function function : functions) {
            if (byLabel[function.label] != null) {
                return refuse(Fault.repeatedLabel(function.label, ""), file, diagnostics);
            }
            byLabel[function.label] = function;
            labels.put(function.name(), (long) function.addressOf(0));
        }
        return byLabel[Function.ENTRY_LABEL] == null
                ? refuse(Fault.NO_ENTRY, file, diagnostics)
                : Optional.of(new X2017Program(byLabel, new SourceMap(statements, labels)));
    }

    private static Optional<Program> refuse(Fault fault, String file, Diagnostics diagnostics) {
        diagnostics.error(file, fault.reason(), fault.help());
        return Optional.empty();
    }

    @Override
    public Execution start(Console console, Settings settings) {
        return new X2017Execution(this, console);
    }

    @Override
    public SourceMap sourceMap() {
        return sourceMap;
    }

    boolean has(long label) {
        return label >= 0 && label < Function.LABELS && byLabel[(int) label] != null;
    }

    Function function(int label) {
        return Objects.requireNonNull(byLabel[label]);
    }

    /** An instruction and its place, for a message. */
    String describe(Function function, int pc) {
        Optional<Span> span = sourceMap.spanAt(function.addressOf(pc));
        String place = span.isPresent() ? "line " + span.get().line() : "instruction " + pc;
        return "function " + function.label + ", " + place + ": " + function.text(pc);
    }
}
