package lectern.source;

/** The characters of a source from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.lineOf(start);
    }

    public int column() {
        return source.text().codePointCount(source.line(line()).start(), start) + 1;
    }

    /** From the start of this span to the end of a later one. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** {@code file:line}, for a message that mentions a second place. */
    public String place() {
        return source.name() + ":" + line();
    }
}
