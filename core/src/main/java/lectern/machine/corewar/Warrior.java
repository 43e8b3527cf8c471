package lectern.machine.corewar;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import lectern.machine.SourceMap;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Words;

/**
 * One player's program, read from source or from a binary. Nobody changes its words.
 *
 * @param sourceMap with addresses counted from the first word
 */
public record Warrior(String file, int[] words, SourceMap sourceMap) {
    /** The extension of a binary, which is little-endian words with no header. */
    public static final String BINARY = ".cor";

    /** The extensions that promise source. */
    public static final List<String> SOURCES = List.of(".asm", ".txt", ".s");

    /** Reads a source or a binary. Where the name does not tell which, the content does. */
    public static Optional<Warrior> read(InputFile file, Diagnostics diagnostics) {
        boolean isBinary = file.extension().equals(BINARY)
                || (!SOURCES.contains(file.extension())
                        && Source.ifText(file).isEmpty()
                        && FileKinds.foreign(file).isEmpty());
        return isBinary ? ofBinary(file, diagnostics) : ofSource(file, diagnostics);
    }

    public static Optional<Warrior> ofSource(InputFile file, Diagnostics diagnostics) {
        Optional<Source> source = Source.decode(file, diagnostics);
        return source.isEmpty() ? Optional.empty() : Assembler.assemble(source.get(), diagnostics);
    }

    static Optional<Warrior> ofBinary(InputFile file, Diagnostics diagnostics) {
        boolean isSource = Recogniser.isSource(file);
        String rename = "source belongs in a file whose name ends in " + SOURCES.getFirst();
        if (file.bytes().length % Integer.BYTES != 0) {
            diagnostics.error(
                    file.name(),
                    "a binary is made of 4-byte words, but this file has " + Words.count(file.bytes().length, "byte"),
                    isSource ? rename : "it may have been cut short; assemble it again");
            return Optional.empty();
        }
        if (isSource) {
            diagnostics.warning(file.name(), "this looks like source, but is read as a binary", rename);
        }
        return Optional.of(new Warrior(file.name(), wordsOf(file.bytes()), SourceMap.EMPTY));
    }

    static int[] wordsOf(byte[] binary) {
        int[] words = new int[binary.length / Integer.BYTES];
        ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
        return words;
    }

    byte[] binary() {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    /** Whether the warrior fits as that player of that many. If not, the first word too many is reported. */
    public boolean fits(int player, int playerCount, Diagnostics diagnostics) {
        int room = Battle.room(player, playerCount);
        if (words.length <= room) {
            return true;
        }
        String message = "this warrior has " + words.length + " words, but there is room for only " + room;
        String help = playerCount == 1
                ? "that is the size of the whole core"
                : playerCount + " players share the core's " + Core.SIZE + " words";
        Optional<Span> span = sourceMap.spanAt(room);
        diagnostics.add(
                span.isPresent() ? Diagnostic.error(span.get(), message, help) : Diagnostic.error(file, message, help));
        return false;
    }
}
