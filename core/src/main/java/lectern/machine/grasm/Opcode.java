package lectern.machine.grasm;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.MULTIPLY;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SUBTRACT;
import static lectern.engine.Operator.XOR;
import static lectern.machine.grasm.Form.COUNT;
import static lectern.machine.grasm.Form.IMM;
import static lectern.machine.grasm.Form.NONE;
import static lectern.machine.grasm.Form.R;
import static lectern.machine.grasm.Form.REL;
import static lectern.machine.grasm.Form.R_COUNT;
import static lectern.machine.grasm.Form.R_IMM;
import static lectern.machine.grasm.Form.R_R;
import static lectern.machine.grasm.Meaning.Operand.AC;
import static lectern.machine.grasm.Meaning.Operand.N;
import static lectern.machine.grasm.Meaning.Operand.RELATIVE;
import static lectern.machine.grasm.Meaning.Operand.X;
import static lectern.machine.grasm.Meaning.Operand.Y;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lectern.machine.grasm.Meaning.Call;
import lectern.machine.grasm.Meaning.Compute;
import lectern.machine.grasm.Meaning.Copy;
import lectern.machine.grasm.Meaning.Halt;
import lectern.machine.grasm.Meaning.Invert;
import lectern.machine.grasm.Meaning.Jump;
import lectern.machine.grasm.Meaning.Load;
import lectern.machine.grasm.Meaning.Nothing;
import lectern.machine.grasm.Meaning.Store;
import lectern.machine.grasm.Meaning.Swap;
import org.jspecify.annotations.Nullable;

/** A row of the instruction table, from which the assembler, the disassembler, both engines and the manual follow. */
public record Opcode(int code, String mnemonic, Form form, Meaning meaning) {
    public static final List<Opcode> TABLE = List.of(
            new Opcode(0x01, "stop", NONE, new Halt()),
            new Opcode(0x0f, "nop", NONE, new Nothing()),
            new Opcode(0x10, "set", IMM, new Copy(AC, N)),
            new Opcode(0x18, "set", R_IMM, new Copy(X, N)),
            new Opcode(0x11, "cpy", R, new Copy(AC, X)),
            new Opcode(0x19, "cpy", R_R, new Copy(X, Y)),
            new Opcode(0x26, "xchg", R, new Swap(AC, X)),
            new Opcode(0x2e, "xchg", R_R, new Swap(X, Y)),
            new Opcode(0x20, "add", IMM, new Compute(AC, AC, ADD, N)),
            new Opcode(0x28, "add", R_IMM, new Compute(X, X, ADD, N)),
            new Opcode(0x21, "add", R, new Compute(AC, AC, ADD, X)),
            new Opcode(0x29, "add", R_R, new Compute(X, X, ADD, Y)),
            new Opcode(0x22, "sub", IMM, new Compute(AC, AC, SUBTRACT, N)),
            new Opcode(0x2a, "sub", R_IMM, new Compute(X, X, SUBTRACT, N)),
            new Opcode(0x23, "sub", R, new Compute(AC, AC, SUBTRACT, X)),
            new Opcode(0x2b, "sub", R_R, new Compute(X, X, SUBTRACT, Y)),
            new Opcode(0x24, "mul", IMM, new Compute(AC, AC, MULTIPLY, N)),
            new Opcode(0x2c, "mul", R_IMM, new Compute(X, X, MULTIPLY, N)),
            new Opcode(0x25, "mul", R, new Compute(AC, AC, MULTIPLY, X)),
            new Opcode(0x2d, "mul", R_R, new Compute(X, X, MULTIPLY, Y)),
            new Opcode(0x30, "and", IMM, new Compute(AC, AC, AND, N)),
            new Opcode(0x31, "and", R_IMM, new Compute(X, X, AND, N)),
            new Opcode(0x32, "and", R, new Compute(AC, AC, AND, X)),
            new Opcode(0x33, "and", R_R, new Compute(X, X, AND, Y)),
            new Opcode(0x34, "or", IMM, new Compute(AC, AC, OR, N)),
            new Opcode(0x35, "or", R_IMM, new Compute(X, X, OR, N)),
            new Opcode(0x36, "or", R, new Compute(AC, AC, OR, X)),
            new Opcode(0x37, "or", R_R, new Compute(X, X, OR, Y)),
            new Opcode(0x38, "xor", IMM, new Compute(AC, AC, XOR, N)),
            new Opcode(0x39, "xor", R_IMM, new Compute(X, X, XOR, N)),
            new Opcode(0x3a, "xor", R, new Compute(AC, AC, XOR, X)),
            new Opcode(0x3b, "xor", R_R, new Compute(X, X, XOR, Y)),
            new Opcode(0x50, "shr", COUNT, new Compute(AC, AC, SHIFT_RIGHT, N)),
            new Opcode(0x51, "shr", R_COUNT, new Compute(X, X, SHIFT_RIGHT, N)),
            new Opcode(0x52, "shr", R, new Compute(AC, AC, SHIFT_RIGHT, X)),
            new Opcode(0x53, "shr", R_R, new Compute(X, X, SHIFT_RIGHT, Y)),
            new Opcode(0x54, "shl", COUNT, new Compute(AC, AC, SHIFT_LEFT, N)),
            new Opcode(0x55, "shl", R_COUNT, new Compute(X, X, SHIFT_LEFT, N)),
            new Opcode(0x56, "shl", R, new Compute(AC, AC, SHIFT_LEFT, X)),
            new Opcode(0x57, "shl", R_R, new Compute(X, X, SHIFT_LEFT, Y)),
            new Opcode(0x3c, "not", NONE, new Invert(AC, AC)),
            new Opcode(0x3d, "not", R, new Invert(AC, X)),
            new Opcode(0x3e, "not", R_R, new Invert(X, Y)),
            new Opcode(0x40, "cmp", R_IMM, new Compute(AC, X, SUBTRACT, N)),
            new Opcode(0x41, "cmp", R_R, new Compute(AC, X, SUBTRACT, Y)),
            new Opcode(0x42, "tst", R_IMM, new Compute(AC, X, AND, N)),
            new Opcode(0x43, "tst", R_R, new Compute(AC, X, AND, Y)),
            new Opcode(0x60, "ld", IMM, new Load(AC, N)),
            new Opcode(0x61, "ld", R_IMM, new Load(X, N)),
            new Opcode(0x62, "ld", R, new Load(AC, X)),
            new Opcode(0x63, "ld", R_R, new Load(X, Y)),
            new Opcode(0x64, "st", IMM, new Store(N, AC)),
            new Opcode(0x65, "st", R_IMM, new Store(N, X)),
            new Opcode(0x66, "st", R, new Store(X, AC)),
            new Opcode(0x67, "st", R_R, new Store(X, Y)),
            new Opcode(0x70, "go", IMM, new Jump(N, false)),
            new Opcode(0x71, "go", R, new Jump(X, false)),
            new Opcode(0x72, "gr", REL, new Jump(RELATIVE, false)),
            new Opcode(0x73, "jz", IMM, new Jump(N, true)),
            new Opcode(0x74, "jz", R, new Jump(X, true)),
            new Opcode(0x75, "jrz", REL, new Jump(RELATIVE, true)),
            new Opcode(0x80, "ecall", IMM, new Call(N)),
            new Opcode(0x81, "ecall", R, new Call(X)));

    private static final @Nullable Opcode[] BY_CODE = new Opcode[256];
    private static final Map<String, List<Opcode>> BY_MNEMONIC = new HashMap<>();

    static {
        for (Opcode opcode : TABLE) {
            BY_CODE[opcode.code] = opcode;
            BY_MNEMONIC.computeIfAbsent(opcode.mnemonic, _ -> new ArrayList<>()).add(opcode);
        }
    }

    /** The row for a byte, or null if it is no opcode. */
    static @Nullable Opcode of(byte code) {
        return BY_CODE[code & 0xFF];
    }

    /** The rows of a mnemonic in either letter case; none if there is no such mnemonic. */
    static List<Opcode> named(String mnemonic) {
        return BY_MNEMONIC.getOrDefault(mnemonic.toLowerCase(Locale.ROOT), List.of());
    }

    static Set<String> mnemonics() {
        return BY_MNEMONIC.keySet();
    }

    /** Such as {@code add rX imm}. */
    public String notation() {
        return form.write(mnemonic, "rX", "rY", form.immediate.notation);
    }
}
