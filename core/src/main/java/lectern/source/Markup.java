package lectern.source;

/** Keeps users' text as text inside the files that Lectern writes. */
public final class Markup {
    private Markup() {}

    /** For the content of an element or a quoted attribute, in HTML or XML. */
    public static String html(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                case '\n', '\t' -> out.appendCodePoint(c);
                default -> out.appendCodePoint(isAllowedInXml(c) ? c : '\uFFFD');
            }
        });
        return out.toString();
    }

    private static boolean isAllowedInXml(int c) {
        return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    /** One CSV cell. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String csv(String text) {
        String cell = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = cell.chars().noneMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** One word of a POSIX shell script. */
    public static String shell(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
