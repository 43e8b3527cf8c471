package lectern.web;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import lectern.source.InputFile;
import lectern.source.Source;

/**
 * Saves new text the way in which a file was saved before: with its line ends, its encoding and its byte-order mark.
 */
final class FileStyle {
    private static final String MARK = "\uFEFF";

    private FileStyle() {}

    static byte[] encode(String text, InputFile before, Source source) {
        String raw = new String(before.bytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
        String lineEnd = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") && !raw.contains("\n") ? "\r" : "\n";
        String lines = text.replace("\n", lineEnd);
        Charset marked = before.startsWith("\377\376")
                ? StandardCharsets.UTF_16LE
                : before.startsWith("\376\377")
                        ? StandardCharsets.UTF_16BE
                        : before.startsWith("\357\273\277") ? StandardCharsets.UTF_8 : null;
        if (marked != null) {
            return (MARK + lines).getBytes(marked);
        }
        // An old code page is kept for as long as it can hold the text.
        byte[] bytes = source.bytesOf(lines);
        boolean survives = Source.ifText(new InputFile(before.name(), bytes))
                .filter(read -> read.text().equals(text))
                .isPresent();
        return survives ? bytes : lines.getBytes(StandardCharsets.UTF_8);
    }
}
