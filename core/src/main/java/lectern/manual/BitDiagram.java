package lectern.manual;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lectern.machine.BitField;
import lectern.machine.Reference;
import lectern.source.Markup;
import lectern.source.Words;

/** Draws the fields of an encoding side by side. A field is as wide as its bits, unless its label needs more room. */
final class BitDiagram {
    // In pixels. The labels are in a monospaced font, so their width is known without measuring it.
    private static final int BIT = 19;
    private static final int CHARACTER = 8;
    private static final int PADDING = 4;
    private static final int LINE = 15;
    private static final int BOX = 28;
    private static final int TICK = 4;

    private final List<BitField> fields;
    private final int bits;
    private final boolean numbered;

    BitDiagram(Reference.Entry entry, boolean numbered) {
        this.fields = entry.fields();
        this.bits = Outline.bits(entry);
        this.numbered = numbered;
    }

    String svg() {
        StringBuilder shapes = new StringBuilder();
        int top = numbered ? LINE : 1;
        int x = 1;
        int bitsLeft = bits;
        for (BitField field : fields) {
            int width = pixels(field);
            box(shapes, field, x, top, width);
            if (numbered) {
                if (field.width() == 1) {
                    shapes.append(text("note", x + width / 2, top - PADDING, bitsLeft - 1));
                } else {
                    shapes.append(text("note start", x + PADDING, top - PADDING, bitsLeft - 1));
                    shapes.append(text("note end", x + width - PADDING, top - PADDING, bitsLeft - field.width()));
                }
            }
            x += width;
            bitsLeft -= field.width();
        }
        String spoken = fields.stream()
                .map(field -> Outline.label(field) + ", " + size(field))
                .collect(Collectors.joining("; "));
        return "<svg class=\"bits\" role=\"img\" aria-label=\"%s\" width=\"%s\" viewBox=\"0 0 %2$s %s\">%s</svg>"
                .formatted(Markup.html(spoken), x + 1, top + BOX + LINE + 1, shapes);
    }

    private int pixels(BitField field) {

        int label = Math.max(Outline.label(field).length(), size(field).length()) * CHARACTER + 2 * PADDING;
        return Math.max(room(field) * BIT, label);
    }

    /** How many bits' room a field gets. A 64-bit one is squeezed, so that the drawing fits on the page. */
    private static int room(BitField field) {
        return field.width() <= Integer.SIZE ? field.width() : field.width() / 3;
    }

    /** Fixed bits stand in the box with the field's name below; otherwise the name stands in it with the size below. */
    private static void box(StringBuilder shapes, BitField field, int x, int top, int width) {
        Optional<String> digits = Outline.binary(field);
        String kind = field.name().isEmpty() ? "unused" : digits.isPresent() ? "fixed" : "open";
        shapes.append("<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/><path d=\""
                .formatted(kind, x, top, width, BOX));
        for (int bit = 1; bit < field.width(); bit++) {
            shapes.append("M%s %sv-%s".formatted(x + bit * width / field.width(), top + BOX, TICK));
        }
        shapes.append("\"/>");
        int baseline = top + BOX / 2 + PADDING;
        if (digits.isPresent()) {
            for (int bit = 0; bit < field.width(); bit++) {
                shapes.append(text(
                        "",
                        x + (2 * bit + 1) * width / (2 * field.width()),
                        baseline,
                        digits.get().charAt(bit)));
            }
        } else {
            shapes.append(text(field.name().isEmpty() ? "note" : "", x + width / 2, baseline, Outline.label(field)));
        }
        shapes.append(text(
                "note", x + width / 2, top + BOX + LINE - 2, digits.isPresent() ? Outline.label(field) : size(field)));
    }

    private static String text(String classes, int x, int y, Object content) {
        String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
        return "<text%s x=\"%s\" y=\"%s\">%s</text>".formatted(attribute, x, y, Markup.html(content.toString()));
    }

    /** The same drawing in characters. */
    List<String> lines() {
        StringBuilder numbers = new StringBuilder(" ");
        StringBuilder rule = new StringBuilder("+");
        StringBuilder labels = new StringBuilder("|");
        StringBuilder sizes = new StringBuilder(" ");
        int bitsLeft = bits;
        for (BitField field : fields) {
            String label = Outline.label(field)
                    + Outline.binary(field).map(digits -> " " + digits).orElse("");

            int width = Math.max(
                    2 * room(field) - 1,
                    Math.max(label.length() + 2, size(field).length()));
            String highest = Integer.toString(bitsLeft - 1);
            bitsLeft -= field.width();
            String lowest = Integer.toString(bitsLeft);
            numbers.append(
                    field.width() == 1
                            ? centred(highest, width)
                            : highest + " ".repeat(width - highest.length() - lowest.length()) + lowest);
            numbers.append(' ');
            rule.append("-".repeat(width)).append('+');
            labels.append(centred(label, width)).append('|');
            sizes.append(centred(size(field), width)).append(' ');
        }
        List<StringBuilder> lines =
                numbered ? List.of(numbers, rule, labels, rule) : List.of(rule, labels, rule, sizes);
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private static String centred(String text, int width) {
        int left = (width - text.length()) / 2;
        return " ".repeat(left) + text + " ".repeat(width - left - text.length());
    }

    private static String size(BitField field) {
        return Words.count(field.width(), "bit");
    }
}
