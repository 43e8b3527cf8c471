package lectern.machine.ulm.object;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads a line under {@code #FIXUPS}. Older assemblers wrote {@code w1 f+8} for {@code absolute @w1(f + 8)}. */
final class FixupSyntax {
    private static final List<String> WORDS = List.of("w0", "w1", "w2", "w3");
    private static final int TARGET_COLUMN = 5;

    private FixupSyntax() {}

    /** The line as a fixup. If it is none, nothing is reported. */
    static Optional<Fixup> parse(Line line) {
        List<String> words = line.words();
        if (words.size() <= TARGET_COLUMN) {
            return Optional.empty();
        }
        int segment = List.of("text", "data").indexOf(words.get(0));
        OptionalLong offset = Numerals.parse(words.get(1));
        long firstBit = Numerals.parse(words.get(2)).orElse(-1);
        long width = Numerals.parse(words.get(3)).orElse(-1);
        String kind = words.get(4);
        String target = String.join("", words.subList(TARGET_COLUMN, words.size()));
        if (segment < 0
                || offset.isEmpty()
                || !new Range(0, Long.SIZE - 1).contains(firstBit)
                || !new Range(1, Long.SIZE).contains(width)
                || !(kind.equals("absolute") || kind.equals("relative") || WORDS.contains(kind))) {
            return Optional.empty();
        }
        return target(WORDS.contains(kind) ? "@" + kind + "(" + target + ")" : target)
                .map(value -> new Fixup(
                        Segment.ALL.get(segment),
                        offset.getAsLong(),
                        (int) firstBit,
                        (int) width,
                        kind.equals("relative"),
                        value,
                        line.span));
    }

    private static Optional<Value> target(String text) {
        for (String word : WORDS) {
            String opening = "@" + word + "(";
            if (text.startsWith(opening) && text.endsWith(")")) {
                return address(text.substring(opening.length(), text.length() - 1))
                        .map(whole -> new Value.Word(WORDS.indexOf(word), whole));
            }
        }
        return address(text);
    }

    private static Optional<Value> address(String text) {
        int end = 0;
        while (end < text.length() && "+-@()".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String name = text.substring(0, end);
        char operator = end == text.length() ? Value.External.BARE : text.charAt(end);
        OptionalLong operand = end == text.length() ? OptionalLong.of(0) : signed(text.substring(end + 1));
        if (name.isEmpty() || operand.isEmpty() || "@()".indexOf(operator) >= 0) {
            return Optional.empty();
        }
        Value.External symbol = new Value.External(name, operator, operand.getAsLong());
        for (Segment segment : Segment.ALL) {
            if (name.equals("[" + segment.word() + "]")) {
                return Optional.of(new Value.Relative(segment, symbol.addend()));
            }
        }
        return name.startsWith("[") ? Optional.empty() : Optional.of(symbol);
    }

    private static OptionalLong signed(String text) {
        boolean negative = text.startsWith("-");
        OptionalLong number = Numerals.parse(negative ? text.substring(1) : text);
        return negative && number.isPresent() ? OptionalLong.of(-number.getAsLong()) : number;
    }
}
