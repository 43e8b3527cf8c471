package lectern.web;

import lectern.machine.Program;
import org.jspecify.annotations.Nullable;

/** A line of a document, counted from 1. */
record Line(String file, int line) {
    Line {
        Refusal.requireAll(file);
    }

    /** The line that an address came from, if any did. */
    static @Nullable Line at(long address, Program program) {
        return program.sourceMap()
                .spanAt(address)
                .map(span -> new Line(span.source().name(), span.line()))
                .orElse(null);
    }
}
