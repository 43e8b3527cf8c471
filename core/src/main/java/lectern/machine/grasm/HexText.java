package lectern.machine.grasm;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Words;

/**
 * A program's bytes as text: two hex digits for each. Blanks, commas, {@code 0x} and comments are allowed, so that the
 * content of a C array can be pasted.
 */
final class HexText {
    private static final int BYTES_PER_LINE = 32;

    private HexText() {}

    static byte[] write(byte[] code) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < code.length; at += BYTES_PER_LINE) {
            HexFormat.of()
                    .formatHex(text, code, at, Math.min(at + BYTES_PER_LINE, code.length))
                    .append('\n');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    static Optional<byte[]> read(Source source, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        String text = PastedText.clean(source, Parser.SYNTAX, diagnostics);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            int start = at++;
            if (text.charAt(start) == '#') {
                int end = text.indexOf('\n', start);
                at = end < 0 ? text.length() : end;
            } else if (!separates(text.charAt(start))) {
                while (at < text.length() && !separates(text.charAt(at))) {
                    at++;
                }
                bytes.writeBytes(bytesOf(new Token(text.substring(start, at), source.span(start, at)), diagnostics));
            }
        }
        return diagnostics.errorCount() == errors ? Optional.of(bytes.toByteArray()) : Optional.empty();
    }

    private static boolean separates(char c) {
        return c == ',' || c == '#' || Character.isWhitespace(c);
    }

    private static byte[] bytesOf(Token word, Diagnostics diagnostics) {
        String text = word.text();
        int start = text.length() > 2 && text.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0;
        int end = start;
        while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
            end++;
        }
        if (end == text.length() && (end - start) % 2 == 0) {
            return HexFormat.of().parseHex(text, start, end);
        }
        diagnostics.error(
                word.span(),
                Words.quote(text) + (end < text.length() ? " is not hex" : " has an odd number of digits"),
                "write each byte as two hex digits, such as 0f 01; source belongs in a .grasm file");
        return new byte[0];
    }
}
