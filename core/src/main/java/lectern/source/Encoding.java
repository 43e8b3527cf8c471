package lectern.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The ways in which editors and shells save text. This is the one place where bytes become characters. */
enum Encoding {
    UTF_8,
    UTF_16LE,
    UTF_16BE,
    /** Any bytes that are not valid UTF-8. Every byte has a character of its own, so the bytes can be had back. */
    WINDOWS_1252;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    static Encoding of(byte[] bytes) {
        if (bytes.length >= 2 && bytes.length % 2 == 0) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || isAsciiInPairs(bytes, 0)) {
                return UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || isAsciiInPairs(bytes, 1)) {
                return UTF_16BE;
            }
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid = text.indexOf(UNDECODABLE) < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return valid ? UTF_8 : WINDOWS_1252;
    }

    /** UTF-16 without a byte-order mark shows as ASCII characters with a zero byte beside each. */
    private static boolean isAsciiInPairs(byte[] bytes, int low) {
        int pairs = Math.min(bytes.length / 2, 256);
        int ascii = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i + 1 - low] == 0 && bytes[2 * i + low] >= '\t') {
                ascii++;
            }
        }
        return pairs >= 2 && ascii * 4 >= pairs * 3;
    }

    String decode(byte[] bytes) {
        String text = switch (this) {
            case UTF_8 -> new String(bytes, StandardCharsets.UTF_8);
            case UTF_16LE -> new String(bytes, StandardCharsets.UTF_16LE);
            case UTF_16BE -> new String(bytes, StandardCharsets.UTF_16BE);
            case WINDOWS_1252 -> CodePage.decode(bytes);
        };
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    byte[] programBytes(String text) {
        return this == WINDOWS_1252 ? CodePage.encode(text) : text.getBytes(StandardCharsets.UTF_8);
    }

    /** Windows-1252, with its five unassigned bytes standing for themselves, as they do on Windows. */
    private static final class CodePage {
        private static final String CHARACTERS = characters();

        private static String characters() {
            char[] characters = new char[256];
            Charset charset = Charset.forName("windows-1252");
            for (int b = 0; b < characters.length; b++) {
                char c = new String(new byte[] {(byte) b}, charset).charAt(0);
                characters[b] = c == UNDECODABLE ? (char) b : c;
            }
            return new String(characters);
        }

        static String decode(byte[] bytes) {
            // An editor that appends to a UTF-8 file in another code page leaves the mark in place.
            boolean marked =
                    bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
            StringBuilder text = new StringBuilder(bytes.length);
            for (int i = marked ? 3 : 0; i < bytes.length; i++) {
                text.append(CHARACTERS.charAt(bytes[i] & 0xFF));
            }
            return text.toString();
        }

        static byte[] encode(String text) {
            byte[] bytes = new byte[text.length()];
            for (int i = 0; i < bytes.length; i++) {
                int b = CHARACTERS.indexOf(text.charAt(i));
                bytes[i] = (byte) (b < 0 ? '?' : b);
            }
            return bytes;
        }
    }
}
