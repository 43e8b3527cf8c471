package lectern.machine.grasm;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import lectern.machine.BitField;
import lectern.machine.Disassembly;
import lectern.machine.grasm.Fetched.CutShort;
import lectern.machine.grasm.Fetched.Instruction;
import lectern.machine.grasm.Fetched.UnknownOpcode;

/**
 * Lists a program as source that assembles to the same bytes. What the assembler would refuse or encode differently
 * becomes {@code .byte}, and a jump gets a label if it lands where a line of the listing starts.
 */
final class Disassembler {
    private static final HexFormat BYTES = HexFormat.ofDelimiter(" ");
    private static final HexFormat BYTE_OPERANDS = BYTES.withPrefix("0x");
    private static final int STATEMENT_COLUMN = 8;
    private static final int COMMENT_COLUMN = 36;

    private final byte[] code;
    private final BitSet starts = new BitSet();
    private final BitSet labelled = new BitSet();

    private Disassembler(byte[] code) {
        this.code = code;
        starts.set(code.length);
        int offset = 0;
        while (offset < code.length) {
            Fetched fetched = Fetched.at(code, offset);
            if (fetched instanceof Instruction instruction && isWritable(instruction)) {
                instruction.target().ifPresent(this::noteTarget);
            }
            starts.set(offset);
            offset += fetched.size();
        }
        labelled.and(starts);
    }

    private void noteTarget(long target) {
        if (target >= 0 && target <= code.length) {
            labelled.set((int) target);
        }
    }

    /** The listing, or nothing if it would have more than {@code maxLength} characters. */
    static Optional<String> list(byte[] code, int maxLength) {
        Disassembler disassembler = new Disassembler(code);
        if (disassembler.starts.cardinality() > maxLength / COMMENT_COLUMN + 1) {
            return Optional.empty(); // every line is at least that long, so there is no need to try
        }
        StringBuilder listing = new StringBuilder();
        int offset = 0;
        while (offset < code.length && listing.length() <= maxLength) {
            Fetched fetched = Fetched.at(code, offset);
            listing.append(disassembler.line(fetched, offset)).append('\n');
            offset += fetched.size();
        }
        if (disassembler.labelled.get(code.length)) {
            listing.append(disassembler.label(code.length)).append(":\n");
        }
        return listing.length() <= maxLength ? Optional.of(listing.toString()) : Optional.empty();
    }

    /** One instruction as the machine sees it, for a debugger. */
    static Disassembly describe(byte[] code, int offset) {
        Fetched fetched = Fetched.at(code, offset);
        return fetched instanceof Instruction instruction
                ? new Disassembly(instruction.text(), instruction.size(), instruction.fields())
                : new Disassembly(
                        asData(code, offset, fetched),
                        fetched.size(),
                        List.of(BitField.of("opcode", 8, code[offset] & 0xFF)));
    }

    private String line(Fetched fetched, int offset) {
        String line = padded(labelled.get(offset) ? label(offset) + ":" : "", STATEMENT_COLUMN);
        String remark;
        if (fetched instanceof Instruction instruction && isWritable(instruction)) {
            long target = instruction.target().orElse(-1);
            boolean hasLabel = target >= 0 && target <= code.length && labelled.get((int) target);
            line += hasLabel ? instruction.text(label((int) target)) : instruction.text();
            remark = BYTES.formatHex(code, offset, offset + fetched.size());
        } else {
            line += asData(code, offset, fetched);
            remark = whyData(fetched);
        }
        return padded(line, COMMENT_COLUMN) + "# " + hex(offset) + ": " + remark;
    }

    private static boolean isWritable(Instruction instruction) {
        return !instruction.hasBadRegister() && !instruction.hasSpareBits();
    }

    private static String asData(byte[] code, int offset, Fetched fetched) {
        return Assembler.BYTE_DIRECTIVE + " " + BYTE_OPERANDS.formatHex(code, offset, offset + fetched.size());
    }

    private static String whyData(Fetched fetched) {
        return switch (fetched) {
            case UnknownOpcode _ -> "unknown opcode";
            case CutShort cut -> cut.opcode().notation() + ", cut short";
            case Instruction instruction ->
                instruction.text() + (instruction.hasBadRegister() ? ", no such register" : ", with ignored bits set");
        };
    }

    private String label(int offset) {
        return "L" + hex(offset);
    }

    /** An offset, with as many digits as the program's length needs. */
    private String hex(int offset) {
        String digits = Integer.toHexString(offset);
        return "0".repeat(Math.max(2, Integer.toHexString(code.length).length()) - digits.length()) + digits;
    }

    private static String padded(String text, int column) {
        return text + " ".repeat(Math.max(1, column - text.length()));
    }
}
