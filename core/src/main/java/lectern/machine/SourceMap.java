package lectern.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.source.Span;

/** Which statement each address came from. A program loaded from a binary has no statements, but may have labels. */
public final class SourceMap {
    public static final SourceMap EMPTY = new SourceMap(List.of(), Map.of());

    /**
     * A statement that occupies {@code size} addresses.
     *
     * @param isInstruction false for data
     */
    public record Statement(long address, long size, Span span, boolean isInstruction) {}

    private final List<Statement> statements;
    private final Map<String, Long> labels;

    /** The statements must not overlap. */
    public SourceMap(List<Statement> statements, Map<String, Long> labels) {
        List<Statement> sorted = new ArrayList<>(statements);
        sorted.sort((a, b) -> Long.compareUnsigned(a.address, b.address));
        this.statements = List.copyOf(sorted);
        this.labels = labels;
    }

    /** In order of address. */
    public List<Statement> statements() {
        return statements;
    }

    public Map<String, Long> labels() {
        return labels;
    }

    public Optional<Statement> statementAt(long address) {
        int low = 0;
        int high = statements.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Long.compareUnsigned(statements.get(middle).address, address) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0
                ? Optional.empty()
                : Optional.of(statements.get(low - 1))
                        .filter(found -> Long.compareUnsigned(address - found.address, found.size) < 0);
    }

    public Optional<Span> spanAt(long address) {
        return statementAt(address).map(Statement::span);
    }
}
