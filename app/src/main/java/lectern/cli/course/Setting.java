package lectern.cli.course;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Syntax;
import lectern.source.Words;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value of a TOML file, with its key and its place. Asked for what it is not, it reports that and gives nothing, so a
 * reader can go on to the next mistake. This is the only class that knows the TOML library.
 */
final class Setting {
    private static final Syntax SYNTAX = new Syntax(List.of("#"), false, "\"'");
    private static final Pattern LONG_STRING = Pattern.compile("(\"\"\"|''').*?\\1", Pattern.DOTALL);

    /** What a caret underlines: a simple string, or a word. */
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*+\"|\\[\\[\\w++]]|[\\w.+-]++");

    private final String key;
    private final Object value;
    private final TomlPosition keyPosition;
    private final TomlPosition valuePosition;
    private final Source source;
    private final Diagnostics diagnostics;

    private Setting(String key, TomlEntry entry, Setting parent) {
        this.key = key;
        this.value = entry.value().get();
        this.keyPosition = entry.position() == null ? parent.keyPosition : entry.position();
        this.valuePosition =
                entry.value().position() == null ? keyPosition : entry.value().position();
        this.source = parent.source;
        this.diagnostics = parent.diagnostics;
    }

    private Setting(TomlTable root, Source source, Diagnostics diagnostics) {
        this.key = "";
        this.value = root;
        this.keyPosition = TomlPosition.positionAt(1, 1);
        this.valuePosition = keyPosition;
        this.source = source;
        this.diagnostics = diagnostics;
    }

    /** The whole file as a table, without the lines that are reported as not being TOML. */
    static Setting parse(Source source, Diagnostics diagnostics) {
        TomlParseResult result = Toml.parse(source.text());
        if (result.hasErrors()) {
            result = Toml.parse(unpasted(source, diagnostics));
        }
        Setting root = new Setting(result, source, diagnostics);
        for (TomlParseError error : result.errors()) {
            String message = String.valueOf(error.getMessage());
            Span span = root.spanAt(error.position());
            diagnostics.error(
                    span, Character.toLowerCase(message.charAt(0)) + message.substring(1), helpFor(message, span));
        }
        return root;
    }

    /** {@link PastedText} knows only strings of one line, so it is not shown what the longer ones hold. */
    private static String unpasted(Source source, Diagnostics diagnostics) {
        char[] masked = source.text().toCharArray();
        for (Matcher string = LONG_STRING.matcher(source.text()); string.find(); ) {
            for (int at = string.start(); at < string.end(); at++) {
                masked[at] = masked[at] < 0x80 ? masked[at] : '?';
            }
        }
        StringBuilder text =
                new StringBuilder(PastedText.clean(Source.of(source.name(), new String(masked)), SYNTAX, diagnostics));
        for (int at = 0; at < text.length(); at++) {
            if (masked[at] == '?') {
                text.setCharAt(at, source.text().charAt(at));
            }
        }
        return text.toString();
    }

    private static String helpFor(String message, Span span) {
        if (message.contains("too large")) {
            return "TOML's integers end at 2^63 - 1; put a larger one in quotes";
        } else if (message.contains("escape")) {
            return "write a backslash as \\\\, or put the text in 'single quotes'";
        } else if (span.text().startsWith("%")) {
            return "put the register's name in quotes, as in \"%4\"";
        } else if (message.contains("previously defined")) {
            return "give each key once, and start each case with [[case]]";
        }
        return message.contains("expected a value") ? "text goes in quotes" : "";
    }

    String key() {
        return key;
    }

    /** A String, Long, Double or Boolean, unless it is something that the other methods are for. */
    Object value() {
        return value;
    }

    Span span() {
        return spanAt(valuePosition);
    }

    private Span spanAt(TomlPosition position) {
        String text = source.text();
        if (position.line() > source.lineCount()) {
            int end = text.stripTrailing().length();
            return source.span(end, end);
        }
        Span line = source.line(position.line());
        int columns = Math.min(position.column() - 1, text.codePointCount(line.start(), line.end()));
        int start = text.offsetByCodePoints(line.start(), columns);
        Matcher token = TOKEN.matcher(text).region(start, line.end());
        return source.span(start, token.lookingAt() ? token.end() : Math.min(start + 1, line.end()));
    }

    void refuse(String message, String help) {
        diagnostics.error(span(), message, help);
    }

    void refuseKey(String message, String help) {
        diagnostics.error(spanAt(keyPosition), message, help);
    }

    /** Reports that the value should have been something else. */
    <T> Optional<T> mustBe(String wanted) {
        String found = switch (value) {
            case String text -> "the text " + Words.quote(text);
            case TomlTable _ -> "a table";
            case TomlArray array -> array.isEmpty() ? "an empty list" : "a list";
            default -> value.toString();
        };
        refuse(Words.quote(key) + " takes " + wanted + ", not " + found, "");
        return Optional.empty();
    }

    Optional<String> text() {
        return value instanceof String text ? Optional.of(text) : mustBe("text in quotes");
    }

    Optional<Long> number(long least, long most) {
        return value instanceof Long number && number >= least && number <= most
                ? Optional.of(number)
                : mustBe("a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }

    boolean isTable() {
        return value instanceof TomlTable;
    }

    /** The elements of a list. Any other value counts as a list of one. */
    List<Setting> elements() {
        if (!(value instanceof TomlArray array)) {
            return List.of(this);
        }
        List<Setting> elements = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            elements.add(new Setting(key, array.entry(i), this));
        }
        return elements;
    }

    /** The entries of a table, in the file's order; none for any other value. */
    Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        if (value instanceof TomlTable table) {
            for (String name : table.keySet()) {
                get(name).ifPresent(entry -> entries.put(name, entry));
            }
        }
        return entries;
    }

    Optional<Setting> get(String name) {
        return value instanceof TomlTable table
                ? Optional.ofNullable(table.entry(List.of(name))).map(entry -> new Setting(name, entry, this))
                : Optional.empty();
    }

    /** Reports each key of a table that is not known here. Those that belong {@code elsewhere} are told so. */
    boolean hasOnly(List<String> known, Collection<String> elsewhere, String whereTo) {
        boolean clean = true;
        for (Setting entry : entries().values()) {
            if (!known.contains(entry.key)) {
                clean = false;
                String keys = "the keys here are " + String.join(", ", known);
                entry.refuseKey(
                        "unknown key " + Words.quote(entry.key),
                        elsewhere.contains(entry.key) ? whereTo : Suggestions.didYouMean(entry.key, known, keys));
            }
        }
        return clean;
    }
}
