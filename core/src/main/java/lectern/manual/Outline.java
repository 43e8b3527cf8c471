package lectern.manual;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import lectern.machine.BitField;
import lectern.machine.Reference;
import lectern.machine.Reference.Entry;
import lectern.machine.Reference.Keyword;
import lectern.source.Words;

/** What goes where in a manual, whatever it is written in. */
final class Outline {
    static final String NO_NOTATION = "It has no notation, so it can only be written as data.";

    /** A row of the opcode map holds the opcodes that differ in their last hexadecimal digit. */
    private static final int ROW_LENGTH = 16;

    private static final Comparator<String> ALPHABETICAL =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    /** The opcodes that are filed under one mnemonic, or one opcode that has none. */
    record Section(String heading, List<Entry> entries) {
        /** The other mnemonics that its opcodes go by. */
        List<String> aliases() {
            return entries.stream()
                    .flatMap(entry -> entry.notations().stream())
                    .map(Outline::mnemonicOf)
                    .filter(mnemonic -> !mnemonic.equals(heading))
                    .distinct()
                    .toList();
        }

        /** What is said of the section as a whole, in paragraphs. */
        List<String> about() {
            return entries.stream()
                    .flatMap(entry -> paragraphs(entry.about()).stream())
                    .distinct()
                    .toList();
        }
    }

    /** A row of the opcode map, which starts with the opcode {@code first}. */
    record Row(long first, List<Optional<Entry>> cells) {}

    final Reference reference;
    private final SortedMap<Long, Entry> byOpcode = new TreeMap<>();
    private final int digits;
    private final boolean hasOneLength;

    Outline(Reference reference) {
        this.reference = reference;
        reference.entries().forEach(entry -> byOpcode.put(entry.opcode(), entry));
        digits = Math.max(2, Long.toHexString(byOpcode.lastKey()).length());
        hasOneLength =
                reference.entries().stream().map(Outline::bits).distinct().count() == 1;
    }

    String title() {
        return reference.title() + " reference manual";
    }

    String summary() {
        return Words.count(byOpcode.size(), "opcode") + ", " + Words.count(index().size(), "mnemonic");
    }

    /** In alphabetical order. An opcode without a notation is filed under its number. */
    List<Section> sections() {
        Map<String, List<Entry>> sections = new TreeMap<>(ALPHABETICAL);
        byOpcode.values()
                .forEach(entry -> sections.computeIfAbsent(heading(entry), _ -> new ArrayList<>())
                        .add(entry));
        return sections.entrySet().stream()
                .map(section -> new Section(section.getKey(), section.getValue()))
                .toList();
    }

    /** Every mnemonic in alphabetical order, with the heading of the section that describes it. */
    Map<String, String> index() {
        Map<String, String> index = new TreeMap<>(ALPHABETICAL);
        for (Entry entry : byOpcode.values()) {
            entry.notations().forEach(notation -> index.putIfAbsent(mnemonicOf(notation), heading(entry)));
            if (!entry.mnemonic().isEmpty()) {
                index.put(entry.mnemonic(), entry.mnemonic());
            }
        }
        return index;
    }

    /** The keywords, of which those that are used together share an entry. */
    Collection<Keyword> keywords() {
        Map<String, Keyword> byUsage = new LinkedHashMap<>();
        for (Keyword keyword : reference.keywords()) {
            String documentation = keyword.word() + ": " + keyword.documentation();
            byUsage.merge(
                    keyword.usage(),
                    keyword,
                    (first, _) -> new Keyword(
                            first.word() + " " + keyword.word(),
                            first.usage(),
                            first.documentation() + " " + documentation));
        }
        return byUsage.values();
    }

    /** The rows of the opcode map that are not empty. */
    List<Row> map() {
        List<Row> rows = new ArrayList<>();
        for (long opcode : byOpcode.keySet()) {
            long first = opcode - opcode % ROW_LENGTH;
            if (rows.isEmpty() || rows.getLast().first != first) {
                List<Optional<Entry>> cells = new ArrayList<>();
                for (int column = 0; column < columns(); column++) {
                    cells.add(Optional.ofNullable(byOpcode.get(first + column)));
                }
                rows.add(new Row(first, cells));
            }
        }
        return rows;
    }

    int columns() {
        return (int) Math.min(ROW_LENGTH, byOpcode.lastKey() + 1);
    }

    static String columnHeading(int column) {
        return "+" + Integer.toHexString(column).toUpperCase(Locale.ROOT);
    }

    String heading(Entry entry) {
        return entry.mnemonic().isEmpty() ? hex(entry.opcode()) : entry.mnemonic();
    }

    String hex(long opcode) {
        return ("0x%0" + digits + "X").formatted(opcode);
    }

    String anchor(Entry entry) {
        return "op-" + hex(entry.opcode()).substring(2);
    }

    /** Bits have numbers only where every instruction is one word; otherwise the order of bytes would decide them. */
    boolean numbersBits() {
        return hasOneLength;
    }

    /** Whether any instruction changes a flag, so that it is worth saying when one does not. */
    boolean hasFlags() {
        return reference.entries().stream().anyMatch(entry -> !entry.flags().isEmpty());
    }

    static int bits(Entry entry) {
        return entry.fields().stream().mapToInt(BitField::width).sum();
    }

    static String label(BitField field) {
        return field.name().isEmpty() ? "unused" : Words.printable(field.name());
    }

    /** The bits of a field in binary, if they are fixed. */
    static Optional<String> binary(BitField field) {
        if (field.value().isEmpty()) {
            return Optional.empty();
        }
        String padded =
                "0".repeat(field.width()) + Long.toBinaryString(field.value().getAsLong());
        return Optional.of(padded.substring(padded.length() - field.width()));
    }

    static List<String> paragraphs(String text) {
        return text.isBlank() ? List.of() : List.of(text.split("\n\n", -1));
    }

    static boolean isListing(String paragraph) {
        return paragraph.startsWith("    ");
    }

    static String mnemonicOf(String notation) {
        return notation.split(" ", 2)[0];
    }
}
