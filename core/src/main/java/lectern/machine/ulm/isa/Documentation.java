package lectern.machine.ulm.isa;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.source.Span;

/**
 * Turns the documentation comments of an ISA file into plain text. The original generator takes them for LaTeX inside a
 * C string. Common markup is translated; whatever is not understood stays as it was written.
 */
final class Documentation {
    /** Commands that only change the looks of what follows, or of their argument. */
    private static final Set<String> LOOKS = Set.of(
            "texttt",
            "textbf",
            "textit",
            "textrm",
            "textsf",
            "textsc",
            "textsl",
            "emph",
            "underline",
            "text",
            "mbox",
            "mathrm",
            "mathtt",
            "mathbf",
            "mathit",
            "mathsf",
            "mathbb",
            "operatorname",
            "url",
            "ref",
            "tt",
            "bf",
            "it",
            "em",
            "left",
            "right",
            "big",
            "Big",
            "bigl",
            "bigr",
            "noindent",
            "displaystyle",
            "small",
            "centering");

    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            entry("leftarrow", "←"),
            entry("gets", "←"),
            entry("rightarrow", "→"),
            entry("to", "→"),
            entry("Rightarrow", "⇒"),
            entry("Leftrightarrow", "⇔"),
            entry("cdot", "·"),
            entry("times", "×"),
            entry("div", "÷"),
            entry("pm", "±"),
            entry("le", "≤"),
            entry("leq", "≤"),
            entry("ge", "≥"),
            entry("geq", "≥"),
            entry("ne", "≠"),
            entry("neq", "≠"),
            entry("equiv", "≡"),
            entry("ll", "<<"),
            entry("gg", ">>"),
            entry("land", "∧"),
            entry("wedge", "∧"),
            entry("lor", "∨"),
            entry("vee", "∨"),
            entry("lnot", "¬"),
            entry("neg", "¬"),
            entry("oplus", "⊕"),
            entry("in", "∈"),
            entry("mid", "|"),
            entry("lfloor", "⌊"),
            entry("rfloor", "⌋"),
            entry("dots", "…"),
            entry("ldots", "…"),
            entry("cdots", "…"),
            entry("bmod", "mod"),
            entry("mod", "mod"),
            entry("quad", " "),
            entry("qquad", " "),
            entry("sim", "~"),
            entry("textbackslash", "\\"),
            entry("newline", "\n"),
            entry("par", "\n\n"),
            entry("item", "\n•"));

    private static final Set<String> LISTINGS = Set.of("verbatim", "lstlisting");

    private static final int LISTING_INDENT = 4;

    private final String text;
    private final StringBuilder out = new StringBuilder();

    /** For each open brace, what its closing one becomes. */
    private final Deque<String> closers = new ArrayDeque<>();

    private int at;
    private boolean inMath;

    private Documentation(String text) {
        this.text = text;
    }

    /** Paragraphs are separated by an empty line, and a listing is indented. Other line breaks are the author's. */
    static String plain(List<Span> comments) {
        StringBuilder latex = new StringBuilder();
        for (Span comment : comments) {
            String line = comment.text().stripTrailing();
            boolean isRule = line.chars().allMatch(c -> " -=#*".indexOf(c) >= 0);
            latex.append(isRule ? "" : line.replace("\\\\", "\\").replace("\\\"", "\""))
                    .append('\n');
        }
        return new Documentation(latex.toString()).translate();
    }

    private String translate() {
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\\') {
                command();
            } else if (c == '\n' && skip("\n")) {
                write("\n\n");
            } else if (Character.isWhitespace(c) || (c == '~' && isLetter(at - 2) && !inMath)) {
                write(" ");
            } else if (c == '$' && (inMath || text.indexOf('$', at + 1) >= 0)) {
                skip("$");
                inMath = !inMath;
            } else if (c == '{') {
                openBrace();
            } else {
                write(c == '}' && !closers.isEmpty() ? closers.pop() : String.valueOf(c));
            }
        }
        return out.toString().stripTrailing();
    }

    /** Braces in running text stay, since notations have them too. In a formula they group, as in 2^{n-1}. */
    private void openBrace() {
        int end = at;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        boolean isScript = at >= 2 && "^_".indexOf(text.charAt(at - 2)) >= 0;
        if (isScript && !text.startsWith("}", end)) {
            open("(", ")");
        } else if (isScript || inMath || text.startsWith("\\", at)) {
            open("", "");
        } else {
            open("{", "}");
        }
    }

    private void open(String opener, String closer) {
        write(opener);
        closers.push(closer);
    }

    private void command() {
        String name = word();
        if (name.isEmpty()) {
            escaped(text.charAt(at++));
        } else if (SYMBOLS.containsKey(name)) {
            skip("{}");
            write(SYMBOLS.get(name));
        } else if (LOOKS.contains(name)) {
            if (skip("{")) {
                open("", "");
            }
        } else if (name.equals("verb") || name.equals("lstinline")) {
            char delimiter = text.charAt(at++);
            out.append(upTo(delimiter == '{' ? "}" : String.valueOf(delimiter)));
        } else if ((name.equals("begin") || name.equals("end")) && skip("{")) {
            String environment = upTo("}");
            write("\n");
            if (name.equals("begin") && LISTINGS.contains(environment)) {
                upTo("\n");
                write("\n\n");
                out.append(upTo("\\end{" + environment + "}")
                        .stripTrailing()
                        .stripIndent()
                        .indent(LISTING_INDENT));
                write("\n\n");
            }
        } else {
            write("\\" + name);
            if (skip("{")) {
                open("{", "}");
            }
        }
    }

    private void escaped(char c) {
        switch (c) {
            case '\\' -> write("\n");
            case '(', '[' -> inMath = true;
            case ')', ']' -> inMath = false;
            case ',', ';', ' ', '\n' -> write(" ");
            default -> write("%$&#_{}".indexOf(c) >= 0 ? String.valueOf(c) : "\\" + c);
        }
    }

    /** Writes text, of which the blanks and line breaks at the start merge with those that are there. */
    private void write(String piece) {
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            char last = out.isEmpty() ? '\n' : out.charAt(out.length() - 1);
            if (c == '\n' && last == ' ') {
                out.setLength(out.length() - 1);
            }
            boolean enough = c == ' '
                    ? Character.isWhitespace(last)
                    : c == '\n' && (out.isEmpty() || endsWith(piece.equals("\n\n") ? piece : "\n"));
            if (!enough) {
                out.append(c);
            }
        }
    }

    private boolean endsWith(String end) {
        return out.indexOf(end, out.length() - end.length()) >= 0;
    }

    private String word() {
        int start = at;
        while (isLetter(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean isLetter(int index) {
        return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
    }

    private String upTo(String end) {
        int found = text.indexOf(end, at);
        String piece = text.substring(at, found < 0 ? text.length() : found);
        at = found < 0 ? text.length() : found + end.length();
        return piece;
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }
}
