package lectern.machine.ulm.asm;

import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.object.Fixup;
import lectern.machine.ulm.object.Layout;
import lectern.machine.ulm.object.Range;
import lectern.machine.ulm.object.SectionBuilder;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Value;
import org.jspecify.annotations.Nullable;

/** The bits that an operand goes into. They are filled at once for a constant, and otherwise at the end of the unit. */
sealed interface Slot {
    Expression operand();

    /** Stores the value as it comes out in the layout. Gives what the linker must redo, if anything. */
    @Nullable
    Fixup fill(Value value, Layout layout);

    /** How a message shows the operand: with its value, unless that is how it was written. */
    private static String describe(Expression operand, long number) {
        String written = operand.span().text();
        boolean plain = written.equals(Long.toString(number)) || written.length() > 40 || written.contains("\n");
        return plain ? Long.toString(number) : written + " (" + number + ")";
    }

    /** The value of {@code .byte} to {@code .quad}. */
    record Datum(SectionBuilder section, long offset, Directive directive, Expression operand) implements Slot {
        @Override
        public @Nullable Fixup fill(Value value, Layout layout) {
            long number = layout.numberOf(value);
            int width = Byte.SIZE * directive.bytes();
            if (section.segment() == Segment.BSS) {
                if (number != 0 || !(value instanceof Value.Absolute)) {
                    throw Advice.notZeroInBss(operand.span());
                }
                return null;
            }
            Range range = Range.signedOrUnsigned(width);
            if (!range.contains(number)) {
                throw new Mistake(
                        operand.span(),
                        describe(operand, number) + " does not fit in a " + directive.word,
                        "use a value " + range.describe() + ", or a wider directive such as "
                                + Directive.storing(2 * directive.bytes()).word);
            }
            section.setBits(offset, 0, width, number);
            return value instanceof Value.Absolute
                    ? null
                    : new Fixup(section.segment(), offset, 0, width, false, value, operand.span());
        }
    }

    /**
     * A field of an instruction.
     *
     * @param isRegister whether the operand follows a {@code %}
     */
    record InField(SectionBuilder section, long offset, Field field, boolean isRegister, Expression operand)
            implements Slot {
        @Override
        public @Nullable Fixup fill(Value value, Layout layout) {
            boolean isJump = field.kind() == Field.Kind.JUMP;
            boolean isAbsolute = value instanceof Value.Absolute;
            if (!(value.whole() instanceof Value.External)) {
                long from = isJump && !isAbsolute ? layout.start(section.segment()) + offset : 0;
                long number = layout.numberOf(value) - from;
                if (!field.holds(number)) {
                    throw isJump ? badJump(number, isAbsolute) : doesNotFit(number, value);
                }
                section.setBits(offset, field.offset(), field.width(), number / field.step());
            }
            boolean staysNear = isJump && value instanceof Value.Relative place && place.segment() == section.segment();
            return isAbsolute || staysNear
                    ? null
                    : new Fixup(
                            section.segment(), offset, field.offset(), field.width(), isJump, value, operand.span());
        }

        private String range() {
            return new Range(field.min(), field.max()).describe();
        }

        private Mistake doesNotFit(long number, Value value) {
            String shown = describe(operand, number);
            String where = " does not fit in the " + field.width() + "-bit field '" + field.name() + "'";
            if (isRegister) {
                return new Mistake(operand.span(), "the register number " + shown + where, "use a register " + range());
            }
            String otherwise = value instanceof Value.Relative
                    ? "load the address from a .quad, or in parts with @w0 to @w3"
                    : number < 0 && field.min() == 0
                            ? "an instruction whose field has a sign"
                            : "load it into a register first";
            return new Mistake(operand.span(), shown + where, "use a value " + range() + ", or " + otherwise);
        }

        private Mistake badJump(long distance, boolean isAbsolute) {
            if (distance % Instruction.BYTES == 0) {
                return new Mistake(
                        operand.span(),
                        "a jump of " + distance + " bytes does not fit in the " + field.width() + "-bit field '"
                                + field.name() + "'",
                        "it reaches " + range() + " bytes; jump through a register to go further");
            }
            return new Mistake(
                    operand.span(),
                    "a jump of " + distance + " bytes is no multiple of " + Instruction.BYTES,
                    isAbsolute
                            ? "a number here counts bytes from this instruction, 4 for each; a label is safer"
                            : "a label is set before any padding, so put .align 4 on the line above it");
        }
    }
}
