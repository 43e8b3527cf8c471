package lectern.course.check;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import lectern.source.Words;

/** Makes what the other side printed safe to show, and short enough. */
final class Excerpt {
    private static final int LINES = 5;
    static final int WIDTH = 200;

    private Excerpt() {}

    /** The last lines, which is where a stack trace says what went wrong. */
    static String of(String bytes) {
        List<String> lines = bytes.lines().filter(line -> !line.isBlank()).toList();
        return lines.subList(Math.max(0, lines.size() - LINES), lines.size()).stream()
                .map(line -> line(line, WIDTH))
                .collect(Collectors.joining("\n"));
    }

    static String line(String bytes, int width) {
        String text = Words.printable(new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 3)) + "...";
    }
}
