package lectern.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lectern.machine.Execution;
import lectern.machine.SourceMap;
import lectern.source.Span;

/** Counts how often each instruction is executed, and sums the counts by source line and by label. */
public final class Profile implements Inspector {
    /** How many instructions of a line, or under a label, were executed. */
    public record Count<T>(T what, long instructions) {}

    private final Execution execution;
    private final SourceMap map;
    private final Pages counts = new Pages();
    private final boolean playersMoveAtOnce;
    private long pc;
    private List<Long> pcs = List.of();

    public Profile(Execution execution, SourceMap map) {
        this.execution = execution;
        this.map = map;
        this.playersMoveAtOnce = execution.pcs().size() > 1;
    }

    @Override
    public void beforeStep() {
        // Asking for the list where it has one element would double the cost of a step.
        if (playersMoveAtOnce) {
            pcs = execution.pcs();
        } else {
            pc = execution.pc();
        }
    }

    @Override
    public void afterStep() {
        if (playersMoveAtOnce) {
            pcs.forEach(this::count);
        } else {
            count(pc);
        }
    }

    private void count(long address) {
        counts.set(address, counts.get(address) + 1);
    }

    /** The count of every address that was executed. */
    public SortedMap<Long, Long> byAddress() {
        SortedMap<Long, Long> sorted = new TreeMap<>(Long::compareUnsigned);
        counts.copyTo(sorted);
        return sorted;
    }

    /** The first statement of each line that has code or was executed, in order of address. Never run counts 0. */
    public List<Count<Span>> byLine() {
        Map<String, Count<Span>> lines = new LinkedHashMap<>();
        SortedMap<Long, Long> executed = byAddress();
        for (SourceMap.Statement statement : map.statements()) {
            long end = statement.address() + statement.size();
            long count = 0;
            for (long each : (end == 0 && statement.size() > 0
                            ? executed.tailMap(statement.address())
                            : executed.subMap(statement.address(), end))
                    .values()) {
                count += each;
            }
            if (count > 0 || statement.isInstruction()) {
                lines.merge(
                        statement.span().place(),
                        new Count<>(statement.span(), count),
                        (a, b) -> new Count<>(a.what, a.instructions + b.instructions));
            }
        }
        return List.copyOf(lines.values());
    }

    /** The counts from each label up to the next, the highest first. Code before any label has the empty name. */
    public List<Count<String>> byLabel() {
        Symbols symbols = new Symbols(map);
        Map<String, Long> sums = new LinkedHashMap<>();
        byAddress()
                .forEach((address, count) -> sums.merge(
                        symbols.labelBefore(address).map(Symbols.Offset::label).orElse(""), count, Long::sum));
        List<Count<String>> labels = new ArrayList<>();
        sums.forEach((label, count) -> labels.add(new Count<>(label, count)));
        labels.sort(Comparator.comparingLong(count -> -count.instructions));
        return labels;
    }
}
