package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a format line, {@code name (field type width) ...}. */
final class FormatParser {
    /** A wider jump offset, times four, would not fit in the code's {@code int32_t}. */
    static final int MAX_JUMP_WIDTH = 30;

    private static final String EXAMPLE = "a format reads like RR (OP u 8) (X u 8) (Y u 8)";

    private final LineScanner line;
    private final Diagnostics diagnostics;
    private final List<Field> fields = new ArrayList<>();
    private final List<Span> places = new ArrayList<>();
    private int bitsLeft = Instruction.BITS;

    private FormatParser(LineScanner line, Diagnostics diagnostics) {
        this.line = line;
        this.diagnostics = diagnostics;
    }

    /** Reads the rest of a line whose name has just been taken. */
    static Optional<Format> parse(String name, LineScanner line, Diagnostics diagnostics) {
        return new FormatParser(line, diagnostics).format(name);
    }

    private Optional<Format> format(String name) {
        Span place = line.last();
        int errors = diagnostics.errorCount();
        while (!line.atEnd()) {
            if (!field()) {
                return Optional.empty();
            }
        }
        if (diagnostics.errorCount() > errors) {
            return Optional.empty();
        }
        if (fields.isEmpty() || !fields.getFirst().name().equals(Field.OPCODE)) {
            diagnostics.error(
                    fields.isEmpty() ? place : places.getFirst(),
                    "the format " + Words.quote(name) + " does not start with the field OP",
                    "the opcode comes first, as in (OP u 8)");
        } else if (fields.getFirst().kind() != Field.Kind.UNSIGNED) {
            diagnostics.error(places.getFirst(), "the field OP must have the type u", "an opcode has no sign");
        } else {
            return Optional.of(new Format(name, List.copyOf(fields), place, List.copyOf(places)));
        }
        return Optional.empty();
    }

    /** Reads one field, and says whether the rest of the line can still be read. */
    private boolean field() {
        if (!line.skip('(')) {
            return expected("'(' and a field");
        }
        String name = line.identifier();
        if (name.isEmpty()) {
            return expected("the name of a field");
        }
        Span place = line.last();
        String type = line.identifier();
        if (type.isEmpty()) {
            return expected("the type u, s or j");
        }
        Field.Kind kind = kind(type);
        if (kind == null) {
            diagnostics.error(
                    line.last(),
                    "unknown field type " + Words.quote(type),
                    "the types are u (unsigned), s (signed) and j (jump offset); a blank and the width follow");
            if (!LineScanner.isDigit(line.peek())) {
                return false;
            }
        }
        if (!LineScanner.isDigit(line.peek())) {
            return expected("the width in bits");
        }
        return add(name, place, kind == null ? Field.Kind.UNSIGNED : kind) && (line.skip(')') || expected("')'"));
    }

    private static Field.@Nullable Kind kind(String type) {
        return switch (type) {
            case "u" -> Field.Kind.UNSIGNED;
            case "s" -> Field.Kind.SIGNED;
            case "j" -> Field.Kind.JUMP;
            default -> null;
        };
    }

    private boolean add(String name, Span place, Field.Kind kind) {
        String digits = line.token();
        long width = LineScanner.number(digits).orElse(-1);
        if (width <= 0) {
            diagnostics.error(line.last(), "a field cannot have the width " + Words.quote(digits), "give 1 to 32 bits");
            return true;
        }
        if (width > bitsLeft) {
            diagnostics.error(
                    line.last(),
                    "the fields need more than the 32 bits of an instruction",
                    Words.quote(name) + " takes " + Words.count(width, "bit") + ", and the fields before it leave "
                            + bitsLeft);
            return false;
        }
        if (kind == Field.Kind.JUMP && width > MAX_JUMP_WIDTH) {
            diagnostics.error(
                    line.last(),
                    "a j field has at most " + MAX_JUMP_WIDTH + " bits",
                    "four times its value must fit in 32 bits");
        }
        for (Field earlier : fields) {
            if (earlier.name().equals(name)) {
                diagnostics.error(place, "the field " + Words.quote(name) + " is defined twice", "rename one of them");
                break;
            }
        }
        bitsLeft -= (int) width;
        fields.add(new Field(name, kind, (int) width, bitsLeft));
        places.add(place);
        return true;
    }

    private boolean expected(String what) {
        String help = line.peek() == '#'
                ? IsaParser.COMMENT_HELP
                : fields.isEmpty() ? EXAMPLE + "; if this line is code, indent it" : EXAMPLE;
        diagnostics.error(line.next(), "expected " + what + " in this format", help);
        return false;
    }
}
