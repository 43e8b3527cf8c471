package lectern.machine.grasm;

import java.util.ArrayList;
import java.util.List;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Syntax;
import org.jspecify.annotations.Nullable;

/** Cuts source into lines of words. It checks the punctuation, and leaves what the words mean to its caller. */
final class Parser {
    static final Syntax SYNTAX = new Syntax(List.of("#"), false, "");

    /**
     * One line.
     *
     * @param words the mnemonic and its operands; none if the line has no statement, or one that was reported as wrong
     */
    record Line(List<Token> labels, List<Token> words) {}

    private final Source source;
    private final String text;
    private final Diagnostics diagnostics;
    private int at;

    Parser(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.text = PastedText.clean(source, SYNTAX, diagnostics);
        this.diagnostics = diagnostics;
    }

    boolean hasNext() {
        return at < text.length();
    }

    Line next() {
        Line line = new Line(new ArrayList<>(0), new ArrayList<>(3));
        if (!read(line.labels, line.words)) {
            line.words.clear();
        }
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end + 1;
        return line;
    }

    private boolean read(List<Token> labels, List<Token> words) {
        @Nullable Token comma = null;
        int count = 0;
        for (skipBlanks(); peek() != '\n' && peek() != '#'; skipBlanks()) {
            Token token = token();
            if (++count > Syntax.MAX_TOKENS) {
                return refuse(token, Syntax.TOO_MANY_TOKENS, Syntax.SPLIT_THE_LINE);
            }
            switch (token.text()) {
                case "," -> {
                    if (comma != null || words.size() < 2) {
                        return refuseComma(token);
                    }
                    comma = token;
                }
                case ":" -> {
                    boolean detached = words.size() == 1;
                    if (detached) {
                        labels.add(words.getFirst()); // its uses are no further errors
                    }
                    return refuse(
                            token,
                            "unexpected ':'",
                            detached
                                    ? "write the colon directly after the label"
                                    : "a colon follows a label where it is defined, at the start of a line");
                }
                case ";", "//" -> {
                    return refuse(token, "unexpected '" + token.text() + "'", "a comment starts with '#'");
                }
                default -> {
                    boolean isLabel = words.isEmpty() && peek() == ':';
                    at += isLabel ? 1 : 0;
                    (isLabel ? labels : words).add(token);
                    comma = null;
                }
            }
        }
        return comma == null || refuseComma(comma);
    }

    private Token token() {
        int start = at;
        if (text.startsWith("//", at)) {
            at += 2;
        } else if (endsWord(peek())) {
            at++;
        } else {
            while (!endsWord(peek())) {
                at++;
            }
        }
        return new Token(text.substring(start, at), source.span(start, at));
    }

    private void skipBlanks() {
        while (isBlank(peek())) {
            at++;
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\r';
    }

    private static boolean endsWord(char c) {
        return isBlank(c) || c == '\n' || c == '#' || c == ',' || c == ':' || c == ';';
    }

    private boolean refuseComma(Token comma) {
        return refuse(comma, "unexpected ','", "one comma may stand between two operands, and nowhere else");
    }

    private boolean refuse(Token token, String message, String help) {
        diagnostics.error(token.span(), message, help);
        return false;
    }
}
