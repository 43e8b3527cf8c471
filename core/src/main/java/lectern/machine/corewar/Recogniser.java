package lectern.machine.corewar;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine.Match;
import lectern.machine.corewar.Line.Token;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.PastedText;
import lectern.source.Source;

/** Tells a warrior from other files. Names such as MOV and ADD are everyone's, so the operands have to decide. */
final class Recogniser {
    private static final int SAMPLE_LINES = 200;

    private Recogniser() {}

    static Match recognise(InputFile file) {
        Optional<Source> source = Source.ifText(file);
        return source.isPresent() ? ofText(source.get()) : ofBinary(file.bytes());
    }

    static boolean isSource(InputFile file) {
        Optional<Source> source = Source.ifText(file);
        return source.isPresent() && ofText(source.get()) == Match.LIKELY;
    }

    private static Match ofText(Source source) {
        String text = PastedText.clean(source, Assembler.SYNTAX, new Diagnostics());
        int lines = 0;
        int known = 0;
        int typical = 0;
        for (int start = 0; start < text.length() && lines < SAMPLE_LINES; ) {
            int end = Line.endOf(text, start);
            Line line = Line.of(text, start, end);
            start = end + 1;
            if (!line.statement().isEmpty()) {
                lines++;
                boolean isTypical = isTypical(line);
                typical += isTypical ? 1 : 0;
                known += isTypical || isKnown(line.statement().getFirst()) ? 1 : 0;
            }
        }
        if (2 * known < lines || known == 0) {
            return Match.NONE;
        }
        return typical > 0 && 4 * typical >= known ? Match.LIKELY : Match.POSSIBLE;
    }

    private static boolean isKnown(Token name) {
        return name.is(Assembler.WORD) || Instruction.named(name.text()) != null;
    }

    /** Whether a line has something that Lectern's other languages lack. */
    private static boolean isTypical(Line line) {
        if (!line.labels().isEmpty() && line.labels().getFirst().text().startsWith("&")) {
            return true;
        }
        List<Token> tokens = line.statement();
        Instruction instruction = Instruction.named(tokens.getFirst().text());
        if (instruction == null) {
            // How the disassembler writes data.
            return tokens.size() == 2 && tokens.getFirst().is(Assembler.WORD);
        }
        boolean inCapitals = tokens.getFirst().is(instruction.name());
        for (Token token : tokens.subList(1, tokens.size())) {
            int prefix = Operands.prefix(token);
            String rest = token.text().substring(prefix < 0 ? 0 : 1);
            boolean hasPrefix = prefix >= 0 && (prefix != Word.REGISTER || inCapitals);
            if (Operands.isLabel(rest) || (hasPrefix && Operands.parse(rest).isPresent())) {
                return true;
            }
        }
        return instruction.operands() == 0
                || (inCapitals && instruction.opcode() == Instruction.MOV && tokens.size() == 3);
    }

    /** Any words are a warrior, but an assembler's are mostly instructions. */
    private static Match ofBinary(byte[] bytes) {
        if (bytes.length % Integer.BYTES != 0 || bytes.length > Core.SIZE * Integer.BYTES) {
            return Match.NONE;
        }
        int[] words = Warrior.wordsOf(bytes);
        int instructions = 0;
        for (int word : words) {
            instructions += Instruction.of(word).spells(word) ? 1 : 0;
        }
        return 2 * instructions > words.length ? Match.POSSIBLE : Match.NONE;
    }
}
