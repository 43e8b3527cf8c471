package lectern.machine.x2017;

import java.util.List;

/**
 * A function, and the layout of its frame: a cell for each symbol, in order of first appearance, then two link bytes.
 */
final class Function {
    static final int LABEL_BITS = 3;
    static final int COUNT_BITS = 5;
    static final int LABELS = 1 << LABEL_BITS;
    static final int MAX_INSTRUCTIONS = (1 << COUNT_BITS) - 1;
    static final int ENTRY_LABEL = 0;

    /** The caller's label, and the PC at which it resumes. */
    static final int LINK_BYTES = 2;

    final int label;
    final List<Instruction> instructions;

    /** The letter of each symbol's number, in order of rank. */
    private final String symbols;

    /** The letters that are shown for them. */
    private final String shown;

    /** A binary's symbols are lettered by rank, as the listing demands. Those of a source keep their letters. */
    Function(int label, List<Instruction> instructions, boolean keepsLetters) {
        this.label = label;
        this.instructions = List.copyOf(instructions);
        StringBuilder seen = new StringBuilder();
        for (Instruction instruction : instructions) {
            for (Operand operand : instruction.operands()) {
                if (operand.type().isSymbol()) {
                    String letter = Operand.LETTERS.substring(operand.value(), operand.value() + 1);
                    seen.append(seen.indexOf(letter) < 0 ? letter : "");
                }
            }
        }
        symbols = seen.toString();
        shown = keepsLetters ? symbols : Operand.LETTERS;
    }

    int size() {
        return instructions.size();
    }

    int symbolCount() {
        return symbols.length();
    }

    int frameSize() {
        return symbolCount() + LINK_BYTES;
    }

    /** Where in the frame the cell of a STK or PTR operand is. */
    int rank(Operand symbol) {
        return symbols.indexOf(Operand.LETTERS.charAt(symbol.value()));
    }

    String letter(int rank) {
        return shown.substring(rank, rank + 1);
    }

    /** What the debugger calls the function. */
    String name() {
        return "func" + label;
    }

    /**
     * Code has no addresses on the machine. The tools get these, which read well in hex: 0x10c is function 1, PC 12.
     */
    int addressOf(int pc) {
        return label << Byte.SIZE | pc;
    }

    String header() {
        return "FUNC LABEL " + label;
    }

    /** An instruction as the listing shows it. */
    String text(int pc) {
        Instruction instruction = instructions.get(pc);
        StringBuilder text = new StringBuilder(instruction.opcode().name());
        for (Operand operand : instruction.operands()) {
            String value = operand.type().isSymbol() ? letter(rank(operand)) : Integer.toString(operand.value());
            text.append(' ').append(operand.type().name()).append(' ').append(value);
        }
        return text.toString();
    }
}
