package lectern.source;

/** Lays a diagnostic out for a terminal: the place and message, the source line, a caret, and the help. */
public final class DiagnosticText {
    /** Of a longer line, only this much either side of the mistake is shown. */
    private static final int CONTEXT = 80;

    private DiagnosticText() {}

    /** The lines to print, each ended by LF. */
    public static String render(Diagnostic diagnostic, boolean colour) {
        Colour tone = diagnostic.isError() ? Colour.RED : Colour.YELLOW;
        StringBuilder out = new StringBuilder()
                .append(Colour.BOLD.paint(Words.printable(diagnostic.place()) + ":", colour))
                .append(' ')
                .append(tone.paint(diagnostic.severity().label() + ":", colour))
                .append(' ')
                .append(Words.printable(diagnostic.message()))
                .append('\n');
        Span span = diagnostic.span();
        if (span != null) {
            appendExcerpt(out, span, tone, colour);
        }
        String lead = "  " + Colour.CYAN.paint("help:", colour) + " ";
        for (String line : diagnostic.help().lines().toList()) {
            out.append(lead).append(Words.printable(line)).append('\n');
            lead = "        ";
        }
        return out.toString();
    }

    private static void appendExcerpt(StringBuilder out, Span span, Colour tone, boolean colour) {
        String text = span.source().text();
        Span line = span.source().line(span.line());
        int from = Math.max(line.start(), span.start() - CONTEXT);
        int end = Math.min(Math.min(span.end(), line.end()), span.start() + CONTEXT);
        int to = Math.min(line.end(), end + CONTEXT);
        String before = (from > line.start() ? "..." : "") + text.substring(from, span.start());
        String through = before + text.substring(span.start(), end);
        String whole = through + text.substring(end, to) + (to < line.end() ? "..." : "");
        int indent = width(before);
        String number = " ".repeat(Math.max(0, 4 - Integer.toString(span.line()).length())) + span.line();
        out.append(Colour.DIM.paint(number + " | ", colour))
                .append(Words.printable(withoutTabs(whole)))
                .append('\n')
                .append(Colour.DIM.paint(" ".repeat(number.length()) + " | ", colour))
                .append(" ".repeat(indent))
                .append(tone.paint("^".repeat(Math.max(1, width(through) - indent)), colour))
                .append('\n');
    }

    private static int width(String text) {
        String shown = withoutTabs(text);
        return shown.codePointCount(0, shown.length());
    }

    /** One line with its tabs turned into the spaces that an editor shows. */
    public static String withoutTabs(String line) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '\t') {
                out.repeat(' ', 8 - out.length() % 8);
            } else {
                out.append(line.charAt(i));
            }
        }
        return out.toString();
    }
}
