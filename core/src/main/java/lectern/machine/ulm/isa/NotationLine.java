package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A notation of which, at first, only the mnemonic need be known. The bundled ISA has some 150, and parsing them all
 * would take a tenth of a tiny program's run.
 */
final class NotationLine {
    final String mnemonic;

    private final Supplier<Notation> parser;
    private volatile @Nullable Notation parsed;

    NotationLine(String mnemonic, Supplier<Notation> parser) {
        this.mnemonic = mnemonic;
        this.parser = parser;
    }

    static List<Notation> notationsOf(List<NotationLine> lines) {
        List<Notation> notations = new ArrayList<>(lines.size());
        for (NotationLine line : lines) {
            Notation notation = line.parsed;
            if (notation == null) {
                notation = line.parser.get();
                line.parsed = notation;
            }
            notations.add(notation);
        }
        return notations;
    }
}
