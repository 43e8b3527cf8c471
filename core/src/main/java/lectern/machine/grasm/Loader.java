package lectern.machine.grasm;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine.Match;
import lectern.machine.SourceMap;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Source;

/** Tells source, bytes and hex text apart. A binary has no header, and any bytes are a program, so the name decides. */
final class Loader {
    static final String SOURCE = ".grasm";
    static final String BINARY = ".bin";
    static final String HEX = ".hex";

    private static final List<String> TEXT = List.of(SOURCE, HEX, ".asm", ".txt", ".s");

    /** How many statements are enough to tell a file's language. */
    private static final int SAMPLE = 200;

    private Loader() {}

    static Optional<GrasmProgram> load(InputFile file, Host host, Diagnostics diagnostics) {
        if (isBinary(file)) {
            return Optional.of(new GrasmProgram(file.bytes(), SourceMap.EMPTY, host));
        }
        Optional<Source> source = Source.decode(file, diagnostics);
        if (source.isEmpty()) {
            return Optional.empty();
        }
        return file.extension().equals(HEX)
                ? HexText.read(source.get(), diagnostics).map(code -> new GrasmProgram(code, SourceMap.EMPTY, host))
                : Assembler.assemble(source.get(), host, diagnostics);
    }

    /** Where the name says nothing, a short binary may pass for text, but for its {@code stop}, the byte 1. */
    static boolean isBinary(InputFile file) {
        if (TEXT.contains(file.extension())) {
            return false;
        }
        return file.extension().equals(BINARY)
                || Source.ifText(file).map(text -> text.text().indexOf(1) >= 0).orElse(true);
    }

    /** Only source can be recognised. */
    static Match recognise(InputFile file) {
        Optional<Source> source = Source.ifText(file);
        if (source.isEmpty()) {
            return Match.NONE;
        }
        Diagnostics mistakes = Diagnostics.unread();
        Parser parser = new Parser(source.get(), mistakes);
        int statements = 0;
        int fitting = 0;
        while (parser.hasNext() && statements < SAMPLE) {
            List<Token> words = parser.next().words();
            if (!words.isEmpty() && !words.getFirst().text().equalsIgnoreCase(Assembler.BYTE_DIRECTIVE)) {
                statements++;
                fitting += fits(words) ? 1 : 0;
            }
        }
        return 2 * fitting > statements ? Match.LIKELY : fitting > 0 ? Match.POSSIBLE : Match.NONE;
    }

    private static boolean fits(List<Token> words) {
        Token last = words.getLast();
        return Assembler.select(words) != null && (last.looksLikeRegister() || last.isNumber() || last.isLabel());
    }
}
