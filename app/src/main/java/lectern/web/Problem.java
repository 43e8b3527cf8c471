package lectern.web;

import lectern.source.Diagnostic;
import lectern.source.Source;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** A diagnostic with its place as the editor counts: from 0, and in UTF-16 units. */
record Problem(
        boolean isError,
        String file,
        @Nullable Position start,
        @Nullable Position end,
        String message,
        String help) {
    record Position(int row, int column) {
        static Position of(Source source, int offset) {
            int line = source.lineOf(offset);
            return new Position(line - 1, offset - source.line(line).start());
        }
    }

    static Problem of(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        return new Problem(
                diagnostic.isError(),
                diagnostic.file(),
                span == null ? null : Position.of(span.source(), span.start()),
                span == null ? null : Position.of(span.source(), span.end()),
                diagnostic.message(),
                diagnostic.help());
    }
}
