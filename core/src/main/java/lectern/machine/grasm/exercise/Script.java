package lectern.machine.grasm.exercise;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import lectern.machine.Draft;
import lectern.machine.grasm.Meaning;
import lectern.machine.grasm.Meaning.Operand;
import lectern.machine.grasm.exercise.Shape.Use;
import lectern.source.Numbers;

/** A GRAsm program being written. */
final class Script {
    static final int REGISTERS = 8;

    /** A value whose bytes all differ. */
    static final long WIDE = 0x0123_4567_89ab_cdefL;

    /** The first rounds of a form have these operands; later ones draw theirs. */
    private static final long[][] OPERANDS = {
        {12, 10},
        {0, 0},
        {3, 5},
        {-1, 1},
        {WIDE, -WIDE + 0xff00},
        {Long.MIN_VALUE, -1},
        {1, 1L << 32},
        {0xffff_ffffL, 0x8000_0000L},
        {-1, -1},
        {Long.MAX_VALUE, 1},
        {1L << 32, 0},
        {-2, Long.MIN_VALUE}
    };

    private static final List<Long> COUNTS = List.of(1L, 0L, 4L, 63L, 32L, 31L, 33L);

    /** Values of ac for a jump: every other one is 0, and the rest are 0 in their low bits. */
    private static final List<Long> CONDITIONS = List.of(0L, 1L, 0L, 1L << 32, 0L, Long.MIN_VALUE, 0L, 256L);

    final Draft.Builder draft = new Draft.Builder();
    final Random random;
    private int labels;

    Script(Random random) {
        this.random = random;
    }

    /** Adds labels and instructions. */
    void add(String... lines) {
        for (String line : lines) {
            if (line.endsWith(":")) {
                draft.other(line);
            } else {
                String form = line.replaceFirst(" r\\d", " rX").replaceFirst(" r\\d", " rY");
                String immediate = line.startsWith("gr ") || line.startsWith("jrz ") ? " rel" : " imm";
                draft.instruction("    " + line, form.replaceFirst(" (?!r[XY]).*", immediate));
            }
        }
    }

    /** Ends the program with a {@code stop} that shrinking keeps. */
    void stop() {
        draft.frame().pinning(true);
        add("stop");
        draft.pinning(false);
    }

    void set(String register, long value) {
        add((register.equals("ac") ? "set " : "set " + register + " ") + number(value));
    }

    /** Gives every register a value, so that a write to the wrong one shows. */
    void fillRegisters() {
        draft.newBlock();
        CallResult.STATE.stream().skip(1).forEach(register -> set(register, random.nextLong()));
    }

    /** An instruction that the assembler would not write, as its first {@code length} bytes. */
    void bytes(Shape shape, int registers, int length, String remark) {
        long immediate = shape.has(Use.ADDRESS) ? CallResult.DATA : 2;
        StringJoiner bytes = new StringJoiner(", ").add(Numbers.hex(shape.row().code()));
        for (int i = 1; i < length; i++) {
            int place = shape.registers() > 0 ? i - 2 : i - 1;
            bytes.add(Numbers.hex(place < 0 ? registers : immediate >> (Byte.SIZE * place) & 0xFF));
        }
        draft.instruction("    .byte " + bytes + "  # " + shape.name() + ": " + remark, shape.name());
    }

    /** Writes a block that uses the form. */
    void test(Shape shape, int round) {
        draft.newBlock();
        long[] pair = round < OPERANDS.length ? OPERANDS[round] : new long[] {draw(), draw()};
        if (shape.has(Use.TARGET)) {
            testJump(shape, round);
        } else if (shape.has(Use.FUNCTION)) {
            for (int i = 0; i < REGISTERS; i++) {
                set("r" + i, round % 2 == 0 ? i + 1 : draw());
            }
            operate(shape, pair[0], pair[1], CallResult.FUNCTION);
        } else if (shape.has(Use.ADDRESS)) {
            long offset = round < 6 ? 8L * round : random.nextInt(1, CallResult.DATA_BYTES - 2 * Long.BYTES);
            boolean loads = shape.row().meaning() instanceof Meaning.Load;
            if (loads || round % 2 == 1) {
                set("ac", loads ? ~pair[0] : -1);
                add("st " + number(CallResult.DATA + offset + (round % 4 == 3 ? 3 : 0)));
            }
            operate(shape, pair[1], pair[1], CallResult.DATA + offset);
        } else if (shape.has(Use.COUNT)) {
            long count = round < 2 * COUNTS.size() ? COUNTS.get(round / 2) : random.nextInt(Long.SIZE);
            operate(shape, round % 2 == 0 ? WIDE : -WIDE, 0, count);
        } else {
            operate(shape, pair[0], pair[1], 0);
        }
    }

    /** Uses the form on a and b. An operand that is no plain number, such as an address, is {@code special}. */
    void operate(Shape shape, long a, long b, long special) {
        List<Operand> operands = shape.operands();
        set("ac", operands.size() < 2 ? a : 99);
        StringBuilder text = new StringBuilder(shape.row().mnemonic());
        int register = random.nextInt(REGISTERS);
        for (int i = 0; i < operands.size(); i++) {
            boolean isPlain = shape.useOf(operands.get(i)) == Use.NUMBER;
            long value = !isPlain ? special : i + 1 < operands.size() ? a : b;
            if (Shape.isRegister(operands.get(i))) {
                set("r" + register, value);
                text.append(" r").append(register);
                // Now and then both operands are one register, which then holds the later value.
                register = (register + (random.nextInt(8) == 0 ? 0 : random.nextInt(1, REGISTERS))) % REGISTERS;
            } else {
                text.append(' ').append(number(value));
            }
        }
        add(text.toString());
    }

    /** Jumps over an instruction that leaves a trace, forwards or backwards. */
    private void testJump(Shape shape, int round) {
        String target = "target" + ++labels;
        set("ac", CONDITIONS.get(round % CONDITIONS.size()));
        if (round / 4 % 2 == 0) {
            jump(shape, target);
            add("set r6 1", target + ":", "set r7 2");
        } else {
            add("go from" + labels, target + ":", "set r7 2", "go after" + labels, "from" + labels + ":");
            jump(shape, target);
            add("set r6 1", "after" + labels + ":");
        }
    }

    void jump(Shape shape, String target) {
        if (shape.registers() == 0) {
            add(shape.row().mnemonic() + " " + target);
        } else {
            String register = "r" + random.nextInt(REGISTERS);
            add("set " + register + " " + target, shape.row().mnemonic() + " " + register);
        }
    }

    private long draw() {
        return random.nextBoolean() ? random.nextLong() : OPERANDS[random.nextInt(OPERANDS.length)][random.nextInt(2)];
    }

    private static String number(long value) {
        if (value == CallResult.FUNCTION) {
            return Numbers.hex(value) + "  # stands for the address of a C function";
        }
        return value >= -256 && value <= 256 ? Long.toString(value) : Numbers.hex(value);
    }
}
