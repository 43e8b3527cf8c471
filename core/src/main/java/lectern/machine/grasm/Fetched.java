package lectern.machine.grasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lectern.machine.BitField;
import lectern.machine.grasm.Meaning.Operand;
import lectern.source.Numbers;

/** What stands at an offset of a program. Any offset will do, since a jump may land inside another instruction. */
sealed interface Fetched {
    /** How many bytes it takes. */
    int size();

    record UnknownOpcode() implements Fetched {
        @Override
        public int size() {
            return 1;
        }
    }

    /** An instruction of which the program holds only the first {@code size} bytes. */
    record CutShort(Opcode opcode, int size) implements Fetched {}

    /** A whole instruction, whose register numbers may still be too high. */
    record Instruction(Opcode opcode, int offset, int registerByte, long immediate) implements Fetched {
        /** Values beyond this are more likely addresses or bit patterns than counts, and are shown in hex. */
        private static final int LARGEST_DECIMAL = 4095;

        @Override
        public int size() {
            return opcode.form().size;
        }

        int x() {
            return opcode.form().registers == 2 ? registerByte >> 4 : registerByte & 0xF;
        }

        int y() {
            return registerByte & 0xF;
        }

        int highestRegister() {
            return Math.max(x(), y());
        }

        boolean hasBadRegister() {
            return highestRegister() >= GrasmProcessor.GENERAL_REGISTERS;
        }

        /** Whether bits are set that the machine ignores, and that the assembler would therefore not reproduce. */
        boolean hasSpareBits() {
            return opcode.form().registers == 1 && registerByte > 0xF;
        }

        /** Where this jumps, if it is a jump that holds its own target. */
        OptionalLong target() {
            return opcode.meaning() instanceof Meaning.Jump jump && jump.target() != Operand.X
                    ? OptionalLong.of(jump.target() == Operand.RELATIVE ? offset + immediate : immediate)
                    : OptionalLong.empty();
        }

        String text() {
            if (opcode.form() == Form.REL) {
                return text((immediate < 0 ? "" : "+") + immediate);
            }
            boolean small = immediate >= -LARGEST_DECIMAL && immediate <= LARGEST_DECIMAL;
            return text(small && target().isEmpty() ? Long.toString(immediate) : Numbers.hex(immediate));
        }

        /** The instruction with something else, such as a label, in place of its immediate. */
        String text(String value) {
            return opcode.form().write(opcode.mnemonic(), "r" + x(), "r" + y(), value);
        }

        List<BitField> fields() {
            Form form = opcode.form();
            List<BitField> fields = new ArrayList<>(List.of(BitField.of("opcode", 8, opcode.code())));
            if (form.registers > 0) {
                fields.add(BitField.of(form.registers == 2 ? "X" : "", 4, registerByte >> 4));
                fields.add(BitField.of(form.registers == 2 ? "Y" : "X", 4, registerByte & 0xF));
            }
            if (form.hasImmediate()) {
                int bits = 8 * form.immediate.bytes;
                fields.add(BitField.of(form.immediate.notation, bits, immediate & (-1L >>> (64 - bits))));
            }
            return fields;
        }
    }

    /** Decodes from an offset that lies within the code. */
    static Fetched at(byte[] code, int offset) {
        Opcode opcode = Opcode.of(code[offset]);
        if (opcode == null) {
            return new UnknownOpcode();
        }
        Form form = opcode.form();
        if (form.size > code.length - offset) {
            return new CutShort(opcode, code.length - offset);
        }
        long immediate = 0;
        for (int i = 1; i <= form.immediate.bytes; i++) {
            immediate = (immediate << 8) | (code[offset + form.size - i] & 0xFF);
        }
        int registerByte = form.registers == 0 ? 0 : code[offset + 1] & 0xFF;
        return new Instruction(opcode, offset, registerByte, form == Form.REL ? (short) immediate : immediate);
    }
}
