package lectern.machine.x2017;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine.Match;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;

/** Tells x2017 source from x2017 binaries, which have no signature, and both from other files. */
final class Recogniser {
    static final String BINARY_EXTENSION = ".x2017";

    private static final List<String> SOURCE_EXTENSIONS = List.of(".asm", ".txt");
    private static final int SAMPLE_STATEMENTS = 200;

    private Recogniser() {}

    static Match match(InputFile file) {
        Match asSource = matchSource(file);
        return asSource == Match.NONE && isSoundBinary(file) ? Match.LIKELY : asSource;
    }

    /** Whether a file that is known to be for this machine is a binary. A short binary can pass for text. */
    static boolean isBinary(InputFile file) {
        if (file.extension().equals(BINARY_EXTENSION)) {
            return true;
        }
        boolean mayBeText = SOURCE_EXTENSIONS.contains(file.extension())
                || Source.ifText(file).isPresent();
        return !readsAsSource(file) && (!mayBeText || isSoundBinary(file));
    }

    static boolean readsAsSource(InputFile file) {
        return matchSource(file) != Match.NONE;
    }

    /** Many files decode by chance, but hardly any to functions that all end in RET. */
    private static boolean isSoundBinary(InputFile file) {
        byte[] bytes = file.bytes();
        if (bytes.length == 0 || (bytes[bytes.length - 1] & 0xFF) >> Function.COUNT_BITS != Opcode.RET.ordinal()) {
            return false;
        }
        List<Function> functions = Decoder.decode(file, new Diagnostics()).orElse(List.of());
        for (Function function : functions) {
            if (function.instructions.getLast().opcode() != Opcode.RET) {
                return false;
            }
        }
        return !functions.isEmpty();
    }

    /** Other languages have MOV, ADD and RET too, but none has this header or these operand types. */
    private static Match matchSource(InputFile file) {
        Optional<Source> source = Source.ifText(file);
        if (source.isEmpty()) {
            return Match.NONE;
        }
        String text = PastedText.clean(source.get(), Line.SYNTAX, new Diagnostics());
        int statements = 0;
        int ours = 0;
        for (int line = 1; line <= source.get().lineCount() && statements < SAMPLE_STATEMENTS; line++) {
            List<Span> words = Line.words(source.get(), text, line);
            if (words.isEmpty()) {
                continue;
            }
            boolean header = Line.isHeader(words) && words.size() > 1;
            if (header && statements == 0 && words.get(1).text().equalsIgnoreCase("LABEL")) {
                return Match.CERTAIN;
            }
            statements += Line.find(Opcode.values(), words.getFirst()) == Opcode.RET.ordinal() ? 0 : 1;
            ours += header || (words.size() > 2 && Line.find(OperandType.values(), words.get(1)) >= 0) ? 1 : 0;
        }
        return ours == 0 ? Match.NONE : 2 * ours >= statements ? Match.LIKELY : Match.POSSIBLE;
    }
}
