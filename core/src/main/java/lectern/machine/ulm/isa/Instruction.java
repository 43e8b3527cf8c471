package lectern.machine.ulm.isa;

import java.util.List;
import java.util.Optional;
import lectern.source.Span;

/** One opcode of an ISA: how it is encoded, how it is written, and what it does. */
public final class Instruction {
    public static final int BYTES = 4;
    public static final int BITS = 8 * BYTES;

    private final long opcode;
    private final Format format;
    private final List<Notation> notations;
    private final Span span;
    private final List<Span> comments;
    private final Span code;

    Instruction(long opcode, Format format, List<Notation> notations, Span span, List<Span> comments, Span code) {
        this.opcode = opcode;
        this.format = format;
        this.notations = List.copyOf(notations);
        this.span = span;
        this.comments = List.copyOf(comments);
        this.code = code;
    }

    public long opcode() {
        return opcode;
    }

    public Format format() {
        return format;
    }

    /** The ways to write it; none if it can only be written as data. */
    public List<Notation> notations() {
        return notations;
    }

    /** The first notation that names every field that is not 0 in the word. Unused bits play no part. */
    public Optional<Notation> notationFor(int word) {
        int operands = word & ~format.opcode().mask() & (-1 << format.unusedBits());
        for (Notation notation : notations) {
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

    Span code() {
        return code;
    }
}
