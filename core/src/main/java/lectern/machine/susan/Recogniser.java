package lectern.machine.susan;

import java.util.Locale;
import lectern.machine.Machine.Match;
import lectern.source.Diagnostics;
import lectern.source.Source;

/** Tells a Susan program by its mnemonics, in any letter case, since the file has no signature. */
final class Recogniser {
    private static final int SAMPLE_STATEMENTS = 200;

    private Recogniser() {}

    static Match match(Source source) {
        Lexer lexer = new Lexer(source, new Diagnostics());
        int statements = 0;
        int ours = 0;
        int additions = 0;
        boolean hasOwnWord = false;
        for (int line = 1; line <= source.lineCount() && statements < SAMPLE_STATEMENTS; line++) {
            if (lexer.startLine(line)) {
                statements++;
                lexer.lineNumber();
                String word = lexer.firstWord();
                Opcode opcode = Opcode.named(word.toUpperCase(Locale.ROOT));
                hasOwnWord |= opcode != Opcode.ADD && Opcode.named(word) != null;
                ours += opcode == null ? 0 : 1;
                additions += opcode == Opcode.ADD ? 1 : 0;
            }
        }
        if (ours == 0) {
            return Match.NONE;
        }
        // Every machine has an ADD, so that alone proves nothing.
        if (ours == additions) {
            return Parser.parse(source, Diagnostics.unread()).isPresent() ? Match.POSSIBLE : Match.NONE;
        }
        if (hasOwnWord && 4 * ours >= 3 * statements) {
            return Match.CERTAIN;
        }
        return 2 * ours >= statements ? Match.LIKELY : Match.POSSIBLE;
    }
}
