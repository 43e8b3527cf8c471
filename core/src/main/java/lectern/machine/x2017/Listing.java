package lectern.machine.x2017;

import java.util.List;
import lectern.machine.BitField;
import lectern.source.Words;

/** A binary as text: the course's listing, alone or with the bits of each line beside it as a comment. */
final class Listing {
    private static final String INDENT = "    ";

    private static final int TEXT_WIDTH = 25;
    private static final int RANGE_WIDTH = 9;
    private static final List<String> COLUMNS = List.of("B value", "B type", "A value", "A type", "opcode");
    private static final int COLUMN_WIDTH = 9;

    private final StringBuilder out = new StringBuilder();
    private final byte[] bytes;
    private int position;

    private Listing(byte[] bytes) {
        this.bytes = bytes;
    }

    static String plain(List<Function> functions) {
        StringBuilder out = new StringBuilder();
        for (Function function : functions) {
            out.append(function.header()).append('\n');
            for (int pc = 0; pc < function.size(); pc++) {
                out.append(INDENT).append(function.text(pc)).append('\n');
            }
        }
        return out.toString();
    }

    /** {@code functions} are what {@code bytes} decode to. */
    static String withBits(List<Function> functions, byte[] bytes) {
        Listing listing = new Listing(bytes);
        listing.heading();
        int padding = bytes.length * Byte.SIZE - Encoder.bitsOf(functions);
        if (padding > 0) {
            listing.loneField("", padding, "padding");
        }
        for (Function function : functions) {
            listing.loneField(function.header(), Function.LABEL_BITS, "label");
            for (int pc = 0; pc < function.size(); pc++) {
                listing.instruction(INDENT + function.text(pc), function.instructions.get(pc));
            }
            listing.loneField("", Function.COUNT_BITS, Words.count(function.size(), "instruction"));
        }
        return listing.out.toString();
    }

    private void heading() {
        out.append("# ").append(Words.count(bytes.length, "byte")).append(". Bit 0 is the top bit of the first.\n");
        out.append("# Decoding starts at the end: read the rows upwards, each from right to left.\n");
        StringBuilder titles = new StringBuilder();
        for (String column : COLUMNS) {
            titles.append(cell(column));
        }
        row("", "bits", titles.toString());
    }

    private void loneField(String text, int width, String meaning) {
        int start = position;
        String cells = cell("").repeat(COLUMNS.size() - 1) + cell(take(width));
        row(text, rangeFrom(start), cells + "  " + meaning);
    }

    private void instruction(String text, Instruction instruction) {
        int start = position;
        List<BitField> fields = instruction.fields();
        StringBuilder cells = new StringBuilder(cell("").repeat(COLUMNS.size() - fields.size()));
        for (BitField field : fields) {
            cells.append(cell(take(field.width())));
        }
        row(text, rangeFrom(start), cells.toString());
    }

    /** The digits come from the file itself, so they show its padding and its symbol numbers as they are. */
    private String take(int width) {
        StringBuilder digits = new StringBuilder();
        for (int end = position + width; position < end; position++) {
            digits.append(Decoder.bitAt(bytes, position));
        }
        return digits.toString();
    }

    private String rangeFrom(int start) {
        return start + 1 == position ? Integer.toString(start) : start + "-" + (position - 1);
    }

    private static String cell(String text) {
        return " ".repeat(COLUMN_WIDTH - text.length()) + text;
    }

    private void row(String text, String range, String cells) {
        out.append(text).repeat(' ', TEXT_WIDTH - text.length()).append("# ");
        out.append(range).repeat(' ', Math.max(0, RANGE_WIDTH - range.length()));
        out.append(cells).append('\n');
    }
}
