package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import lectern.machine.BitField;
import lectern.machine.Disassembly;

/** Turns words into text that assembles to the same words. */
public final class Disassembler {
    private static final int COMMENT_COLUMN = 24;

    private Disassembler() {}

    /** One line for each word, with its index as a comment. */
    public static String listing(int[] words) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words.length; i++) {
            String statement = statement(words[i]);
            text.append(statement).repeat(' ', COMMENT_COLUMN - statement.length());
            text.append("; ").append(i).append(remark(words[i], ": ")).append('\n');
        }
        return text.toString();
    }

    static Disassembly of(int word) {
        return new Disassembly(statement(word) + remark(word, " ; "), 1, fields(Instruction.of(word), word));
    }

    private static String statement(int word) {
        return Instruction.of(word).spells(word)
                ? asExecuted(word)
                : Assembler.WORD + " 0x" + HexFormat.of().toHexDigits(word);
    }

    /** What a word that has to be shown as data would do if it were executed. */
    private static String remark(int word, String lead) {
        Instruction instruction = Instruction.of(word);
        if (instruction.spells(word)) {
            return "";
        }
        return lead + (instruction.isIllegal(word) ? "illegal " : "acts as ") + asExecuted(word);
    }

    /** The word as the machine reads it, be it legal or not, without the fields that it ignores. */
    static String asExecuted(int word) {
        Instruction instruction = Instruction.of(word);
        StringBuilder text = new StringBuilder(instruction.name());
        for (int operand = 0; operand < instruction.operands(); operand++) {
            int mode = Word.mode(word, operand);
            int value = Word.value(word, operand);
            text.append(' ').append(Word.PREFIXES.charAt(mode));
            text.append(mode == Word.REGISTER ? value & Word.VALUE_MASK : value);
        }
        return text.toString();
    }

    /** The fields of an instruction, from bit 31 down, with all but the opcode left open. */
    static List<BitField> layout(Instruction instruction) {
        List<BitField> fields = new ArrayList<>();
        for (BitField field : fields(instruction, instruction.opcode())) {
            boolean isOperand = !field.name().isEmpty() && !field.name().equals("opcode");
            fields.add(isOperand ? new BitField(field.name(), field.width(), OptionalLong.empty()) : field);
        }
        return fields;
    }

    private static List<BitField> fields(Instruction instruction, int word) {
        boolean hasA = instruction.operands() > Word.A;
        boolean hasB = instruction.operands() > Word.B;
        return List.of(
                BitField.of(hasB ? "value B" : "", Word.VALUE_BITS, Word.value(word, Word.B) & Word.VALUE_MASK),
                BitField.of(hasA ? "value A" : "", Word.VALUE_BITS, Word.value(word, Word.A) & Word.VALUE_MASK),
                BitField.of(hasB ? "mode B" : "", 2, Word.mode(word, Word.B)),
                BitField.of(hasA ? "mode A" : "", 2, Word.mode(word, Word.A)),
                BitField.of("opcode", 4, Word.opcode(word)));
    }
}
