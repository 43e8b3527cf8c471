package lectern.source;

import java.util.List;
import java.util.Optional;

/** Names the files that people hand over by mistake. */
public final class FileKinds {
    private record Signature(String start, String kind) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("%PDF-", "a PDF document"),
            new Signature("PK\3\4", "a ZIP archive or an office document"),
            new Signature("\320\317\21\340\241\261", "an office document"),
            new Signature("{\\rtf", "a rich-text (RTF) document"),
            new Signature("\177ELF", "a native program or library (ELF)"),
            new Signature("\317\372\355\376", "a native program or library (Mach-O)"),
            new Signature("MZ\220\0", "a Windows program"),
            new Signature("\211PNG", "a PNG picture"),
            new Signature("\377\330\377\340", "a JPEG picture"),
            new Signature("\377\330\377\341", "a JPEG picture"),
            new Signature("GIF89a", "a GIF picture"),
            new Signature("\37\213\10\0", "a gzip archive"),
            new Signature("\37\213\10\10", "a gzip archive"),
            new Signature("7z\274\257\47\34", "a 7-Zip archive"),
            new Signature("Rar!\32\7", "a RAR archive"),
            new Signature("\312\376\272\276", "a compiled Java class or a native program"),
            new Signature("<!DOCTYPE html", "a web page (HTML)"),
            new Signature("<!doctype html", "a web page (HTML)"),
            new Signature("\0\0\376\377", "a file in UTF-32"),
            new Signature("\377\376\0\0", "a file in UTF-32"));

    private FileKinds() {}

    /** What the file is, such as "a PDF document", if its first bytes show that it belongs to no machine. */
    public static Optional<String> foreign(InputFile file) {
        for (Signature signature : SIGNATURES) {
            if (file.startsWith(signature.start)) {
                return Optional.of(signature.kind);
            }
        }
        return Optional.empty();
    }

    /** The help for a refused file, which starts with what the file is, if it belongs to no machine. */
    public static String named(InputFile file, String help) {
        return foreign(file).map(kind -> "this is " + kind + "; " + help).orElse(help);
    }

    /** A stray control character is left for the language to point at; a zero or many of them mean a binary. */
    static boolean looksBinary(String text) {
        int sample = Math.min(text.length(), 1024);
        int controls = 0;
        for (char c : text.substring(0, sample).toCharArray()) {
            if (c == 0) {
                return true;
            }
            if (c < ' ' && (c < '\t' || c > '\r')) {
                controls++;
            }
        }
        return controls > 1 && controls * 12 > sample;
    }
}
