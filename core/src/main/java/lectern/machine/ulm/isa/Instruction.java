package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.engine.Decoded;
import lectern.machine.ulm.isa.c.Code;
import lectern.machine.ulm.isa.c.Hardware;
import lectern.source.Diagnostics;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/** One opcode of an ISA: how it is encoded, how it is written, and what it does. */
public final class Instruction {
    public static final int BYTES = Hardware.INSTRUCTION_BYTES;
    public static final int BITS = 8 * BYTES;

    private final long opcode;
    private final Format format;
    private final List<NotationLine> notations;
    private final Span span;
    private final List<Span> comments;
    private final CodeText text;

    /** Parsed when it is first needed, so that a program pays only for the opcodes that it runs. */
    private volatile @Nullable Code code;

    /** Where an instruction's code stands, and the whole file's text, cleaned of pasted characters. */
    record CodeText(Span span, String file) {}

    Instruction(
            long opcode, Format format, List<NotationLine> notations, Span span, List<Span> comments, CodeText text) {
        this.opcode = opcode;
        this.format = format;
        this.notations = notations;
        this.span = span;
        this.comments = comments;
        this.text = text;
    }

    public long opcode() {
        return opcode;
    }

    public Format format() {
        return format;
    }

    /** The ways to write it; none if it can only be written as data. */
    public List<Notation> notations() {
        return NotationLine.notationsOf(notations);
    }

    List<NotationLine> notationLines() {
        return notations;
    }

    /** The first notation that names every field that is not 0 in the word. Unused bits play no part. */
    public Optional<Notation> notationFor(int word) {
        int operands = word & ~format.opcode().mask() & (-1 << format.unusedBits());
        for (Notation notation : notations()) {
            if ((operands & ~notation.operandMask()) == 0) {
                return Optional.of(notation);
            }
        }
        return Optional.empty();
    }

    /** Where its opcode line stands in the ISA file. */
    Span span() {
        return span;
    }

    /** The lines of its documentation, each without its {@code #}. */
    List<Span> comments() {
        return comments;
    }

    /** Parses the code and reports its mistakes. Gives nothing if it has any. */
    Optional<Code> parseCode(Diagnostics diagnostics) {
        List<Code.Field> fields = new ArrayList<>();
        for (Field field : format.fields()) {
            fields.add(new Code.Field(field.name(), field.min(), field.max()));
        }
        Span place = text.span;
        Optional<Code> parsed = Code.parse(place, text.file.substring(place.start(), place.end()), fields, diagnostics);
        code = parsed.orElse(null);
        return parsed;
    }

    Code code() {
        Code parsed = code;
        return parsed == null ? parseCode(new Diagnostics()).orElseThrow() : parsed;
    }

    /** What one word with this opcode does. */
    Decoded lower(int word) {
        long[] values = new long[format.fields().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = format.fields().get(i).extract(word);
        }
        return code().lower(values);
    }
}
