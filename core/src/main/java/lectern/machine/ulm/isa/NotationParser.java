package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Reads the notation lines of one file, {@code : mnemonic items}, and sees to it that no two look alike. */
final class NotationParser {
    private static final String PUNCTUATION = "%$,:()[]{}";

    /** The original generator lets these stand in a notation, though no assembly source can hold them. */
    static final String UNMATCHABLE = "@#<>\\";

    private final Diagnostics diagnostics;
    private final Map<String, Notation> byShape = new HashMap<>();

    NotationParser(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Reads the rest of a line whose colon has just been taken. */
    Optional<Notation> parse(LineScanner line, Format format, long opcode) {
        String mnemonic = line.identifier();
        if (mnemonic.isEmpty()) {
            diagnostics.error(line.next(), "expected a mnemonic after ':'", "a notation reads like : addq %X, %Y, %Z");
            return Optional.empty();
        }
        Span first = line.last();
        int errors = diagnostics.errorCount();
        List<Notation.Item> items = new ArrayList<>();
        while (!line.atEnd()) {
            if (line.peek() == '#' && isComment(line, format)) {
                diagnostics.error(line.next(), "a comment cannot follow a notation", IsaParser.COMMENT_HELP);
                break;
            }
            item(line, format, items);
        }
        if (diagnostics.errorCount() > errors) {
            return Optional.empty();
        }
        int word = format.opcode().insert(0, opcode);
        Notation notation = new Notation(mnemonic, List.copyOf(items), word, first.to(line.last()));
        Notation twin = byShape.putIfAbsent(shape(notation), notation);
        if (twin != null) {
            diagnostics.error(
                    notation.span(),
                    "the assembler could not tell this notation from " + Words.quote(twin.text()) + " in line "
                            + twin.span().line(),
                    "only the mnemonic and the punctuation choose a notation, so change one of them");
        }
        return Optional.of(notation);
    }

    /** A {@code #} is an item, as in {@code #X}, unless words that are no fields follow it. */
    private static boolean isComment(LineScanner line, Format format) {
        LineScanner ahead = line.copy();
        ahead.skip('#');
        String word = ahead.identifier();
        return !word.isEmpty() && format.field(word).isEmpty();
    }

    private void item(LineScanner line, Format format, List<Notation.Item> items) {
        char first = line.peek();
        String token = line.token();
        if (LineScanner.startsWord(first)) {
            Optional<Field> field = format.field(token);
            if (token.equals(Field.OPCODE)) {
                diagnostics.error(line.last(), "a notation cannot name OP", "the opcode line sets that field");
            } else if (field.isPresent()) {
                items.add(new Notation.Operand(field.get(), line.last()));
            } else {
                unknownField(line.last(), format);
            }
        } else if (LineScanner.isDigit(first)) {
            OptionalLong value = LineScanner.number(token);
            if (value.isPresent()) {
                items.add(new Notation.Literal(value.getAsLong()));
            } else {
                diagnostics.error(
                        line.last(), Words.quote(token) + " is not a 64-bit number", "write it like 8 or 0x10");
            }
        } else if (PUNCTUATION.indexOf(first) >= 0 || UNMATCHABLE.indexOf(first) >= 0) {
            items.add(new Notation.Punctuation(first));
        } else {
            diagnostics.error(
                    line.last(),
                    "a notation cannot hold " + Words.quote(token),
                    "it is made of field names, numbers and % $ , : ( ) [ ] { }");
        }
    }

    private void unknownField(Span name, Format format) {
        List<String> names = format.operands().stream().map(Field::name).toList();
        String known = names.isEmpty() ? "it has no fields but OP" : "use " + Words.either(names);
        diagnostics.error(
                name,
                "the format " + Words.quote(format.name()) + " has no field " + Words.quote(name.text()),
                Suggestions.didYouMean(name.text(), names, known));
    }

    /** The notation with its fields made anonymous. */
    private static String shape(Notation notation) {
        StringBuilder shape = new StringBuilder(notation.mnemonic());
        for (Notation.Item item : notation.items()) {
            shape.append(' ').append(shape(item));
        }
        return shape.toString();
    }

    static String shape(Notation.Item item) {
        if (item instanceof Notation.Punctuation punctuation) {
            return String.valueOf(punctuation.symbol());
        }
        return item instanceof Notation.Literal literal ? Long.toString(literal.value()) : "field";
    }
}
