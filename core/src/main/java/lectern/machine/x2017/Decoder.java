package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.Sizes;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a binary. It has to go backwards: a function's count, an instruction's opcode and an operand's type each come
 * after the bits whose length they give.
 */
final class Decoder {
    /** The largest binary. One that can run has under 1 KiB, but one with repeated labels can still be listed. */
    static final int MAX_BYTES = 1 << 20;

    private static final Opcode[] OPCODES = Opcode.values();
    private static final OperandType[] TYPES = OperandType.values();

    private final byte[] bytes;
    private int remaining;

    /** The first thing found wrong. From then on every field reads as 0. */
    private @Nullable String problem;

    private Decoder(byte[] bytes) {
        this.bytes = bytes;
        this.remaining = bytes.length * Byte.SIZE;
    }

    /** The functions in the order of the file. */
    static Optional<List<Function>> decode(InputFile file, Diagnostics diagnostics) {
        if (file.bytes().length == 0) {
            diagnostics.error(file.name(), "the file is empty", "a program has at least a function with the label 0");
            return Optional.empty();
        }
        if (file.bytes().length > MAX_BYTES) {
            diagnostics.error(file.name(), tooLarge(), "");
            return Optional.empty();
        }
        Decoder decoder = new Decoder(file.bytes());
        List<Function> functions = decoder.functions();
        if (decoder.problem == null) {
            return Optional.of(functions);
        }
        diagnostics.error(file.name(), "malformed x2017 binary: " + decoder.problem, help(file, functions));
        return Optional.empty();
    }

    static String tooLarge() {
        return "the binary is larger than the limit of " + Sizes.describe(MAX_BYTES);
    }

    private static String help(InputFile file, List<Function> decoded) {
        if (Recogniser.readsAsSource(file)) {
            return "this is source text; name it .asm, and make a binary of it with `lectern asm`";
        }
        if (FileKinds.foreign(file).isPresent()) {
            return FileKinds.named(file, "`lectern asm` makes a binary of x2017 source");
        }
        String progress = decoded.isEmpty()
                ? "decoding starts at the end of the file, and failed in the last function"
                : "decoding starts at the end of the file, and failed after " + Words.count(decoded.size(), "function")
                        + ", in front of " + decoded.getFirst().header();
        return progress + "\nusual causes: a leading zero byte was lost or added, or a function had 32 instructions";
    }

    private List<Function> functions() {
        List<Function> functions = new ArrayList<>();
        while (problem == null && remaining >= Byte.SIZE) {
            int count = take(Function.COUNT_BITS, "an instruction count");
            if (count == 0) {
                problem = "the instruction count in bits " + remaining + "-" + (remaining + Function.COUNT_BITS - 1)
                        + " is 0";
            }
            Instruction[] instructions = new Instruction[count];
            for (int pc = count - 1; pc >= 0; pc--) {
                instructions[pc] = instruction();
            }
            int label = take(Function.LABEL_BITS, "a function's label");
            if (problem == null) {
                functions.add(new Function(label, List.of(instructions), false));
            }
        }
        return List.copyOf(functions.reversed());
    }

    private Instruction instruction() {
        Opcode opcode = OPCODES[take(Opcode.BITS, "an opcode")];
        Operand[] operands = new Operand[opcode.operandCount()];
        for (int i = 0; i < operands.length; i++) {
            OperandType type = TYPES[take(OperandType.BITS, "an operand's type")];
            operands[i] = new Operand(type, take(type.valueBits, "an operand's value"));
        }
        return new Instruction(opcode, List.of(operands));
    }

    private int take(int width, String field) {
        if (problem == null && width > remaining) {
            problem = field + " takes " + width + " bits, but the file has " + remaining + " left";
        }
        if (problem != null) {
            return 0;
        }
        remaining -= width;
        int value = 0;
        for (int bit = remaining; bit < remaining + width; bit++) {
            value = value << 1 | bitAt(bytes, bit);
        }
        return value;
    }

    static int bitAt(byte[] bytes, int position) {
        return bytes[position / Byte.SIZE] >> (Byte.SIZE - 1 - position % Byte.SIZE) & 1;
    }
}
