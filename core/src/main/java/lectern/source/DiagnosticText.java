package lectern.source;

/** Lays a diagnostic out for a terminal: the place and message, the source line, a caret, and the help. */
public final class DiagnosticText {
    /** Of a longer line, only this much either side of the mistake is shown. */
    private static final int CONTEXT = 80;

    private static final int TAB_STOP = 8;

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
        int from = Math.max(line.start(), Words.boundary(text, span.start() - CONTEXT));
        int end = Math.min(Math.min(span.end(), line.end()), Words.boundary(text, span.start() + CONTEXT));
        int to = Math.min(line.end(), Words.boundary(text, end + CONTEXT));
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
        return withoutTabs(text).codePoints().map(DiagnosticText::cells).sum();
    }

    /** The cells that a terminal gives a character: none for an accent, two for East Asian writing and for emoji. */
    private static int cells(int c) {
        if (c < 0x300) {
            return 1;
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK || (c >= 0x200B && c <= 0x200F) || c == 0xFEFF) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xFF01 && c <= 0xFF60)
                || Character.isIdeographic(c)
                || Character.isEmojiPresentation(c);
        return wide ? 2 : 1;
    }

    /** One line with its tabs turned into the spaces that an editor shows. */
    public static String withoutTabs(String line) {
        StringBuilder out = new StringBuilder();
        int column = 0;
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
            int c = line.codePointAt(i);
            if (c == '\t') {
                out.repeat(' ', TAB_STOP - column % TAB_STOP);
                column = 0;
            } else {
                out.appendCodePoint(c);
                column += cells(c);
            }
        }
        return out.toString();
    }
}
