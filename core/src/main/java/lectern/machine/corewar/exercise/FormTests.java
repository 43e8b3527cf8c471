package lectern.machine.corewar.exercise;

import static lectern.machine.corewar.exercise.Duel.WRONG;
import static lectern.machine.corewar.exercise.Form.COMPUTED;
import static lectern.machine.corewar.exercise.Form.IMMEDIATE;
import static lectern.machine.corewar.exercise.Form.REGISTER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.ReferenceRun;
import lectern.machine.Registers;
import lectern.source.InputFile;

/**
 * Writes the block with which a warrior examines one instruction form. A block holds its own data and jumps over it.
 */
final class FormTests {
    /** The first blocks of a form have these operands; later ones draw theirs. */
    private static final int[][] OPERANDS = {
        {12, 10},
        {7, 7},
        {0, 0},
        {-1, 1},
        {1, -1},
        {5, -6},
        {-2048, 2047},
        {-1, -1},
        {1, Integer.MAX_VALUE},
        {Integer.MIN_VALUE, Integer.MIN_VALUE},
        {Integer.MIN_VALUE, 1},
        {3, 3 + 4096},
        {0x1234_5678, 0xfedc_ba98},
        {Integer.MAX_VALUE, Integer.MIN_VALUE}
    };

    private static final int[][] SHIFTS = {
        {1, 12},
        {-1, 12},
        {0, -5},
        {1, -16},
        {4, 7},
        {31, Integer.MIN_VALUE},
        {-31, 3},
        {-1, Integer.MIN_VALUE},
        {-4, 0xf234_5678},
        {16, 0x7edc_ba98},
        {8, 0xfedc_ba98},
        {-20, -1},
        {31, Integer.MAX_VALUE},
        {0, 0}
    };

    /** For each pair, one block for the result and one for Z. */
    static final int BLOCKS = 2 * OPERANDS.length;

    private static final int REGISTERS = 16;

    private record Effect(int result, boolean z) {}

    private final Machine machine;
    private final boolean strict;
    private final Map<String, Effect> effects = new ConcurrentHashMap<>();

    FormTests(Machine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
    }

    /** Writes the block with this number, from 0, for a form that has operands. */
    void test(Duel duel, Form form, int number, Random random) {
        if (form.jumps()) {
            jump(duel, form, number, random);
            return;
        }
        int[][] pairs = form.shifts() ? SHIFTS : OPERANDS;
        int[] drawn = {form.shifts() ? random.nextInt(-31, 32) : random.nextInt(), random.nextInt()};
        int[] pair = number / 2 < pairs.length ? pairs[number / 2] : drawn;
        // Whether Z follows the result or the word in memory is left open.
        boolean zIsFixed = strict || !form.setsZ() || !form.writes() || form.lastMode() == REGISTER;
        boolean onlyCompares = form.setsZ() && !form.writes();
        test(duel, form, pair[0], pair[1], onlyCompares || (number % 2 == 1 && zIsFixed), random);
    }

    /** Writes a block that examines either the form's result for these values, or Z after it. */
    void test(Duel duel, Form form, int first, int second, boolean forZ, Random random) {
        int a = fitted(form, 0, first);
        int b = fitted(form, form.modes().length() - 1, second);
        boolean isStack = form.modes().length() == 1;
        Effect effect = isStack ? new Effect(a, false) : effectOf(form.mnemonic(), a, b);
        boolean z = form.setsZ() ? effect.z : random.nextBoolean();
        Block block = new Block(duel, random);
        if (isStack && form.writes()) {
            duel.add("PUSH " + block.constant("a", a));
        }
        List<Integer> values = !isStack ? List.of(a, b) : List.of(form.writes() ? ~a : a);
        // Either a word or its twin gets the result, so it is their sum that is certain.
        boolean addsTwin = !strict && !forZ && form.writes() && form.lastMode() == COMPUTED;
        String wanted = forZ ? "" : block.constant("want", effect.result + (addsTwin ? values.getLast() : 0));
        List<String> operands = block.operands(form, values);
        if (forZ) {
            duel.presetZ(form.setsZ() != z);
        }
        block.layOutData();
        duel.add(form.mnemonic() + " " + String.join(" ", operands));
        String result = form.writes() ? block.resultIn(operands.getLast(), form, addsTwin) : block.register();
        if (isStack && !form.writes() && !forZ) {
            duel.add("POP " + result);
        }
        if (!forZ) {
            duel.add("CMP " + wanted + " " + result);
        }
        duel.expectZ(!forZ || z);
    }

    private static int fitted(Form form, int position, int value) {
        return form.modes().charAt(position) == IMMEDIATE ? Form.inOperand(value) : value;
    }

    /** What Lectern makes of the operation. */
    private Effect effectOf(String mnemonic, int a, int b) {
        String source = "MOV @3 r0\nMOV @3 r1\n" + mnemonic + " r0 r1\n.word " + a + "\n.word " + b + "\n";
        return effects.computeIfAbsent(source, _ -> {
            Execution execution = ReferenceRun.of(machine, List.of(InputFile.ofText("probe.asm", source)), "")
                    .orElseThrow()
                    .execution();
            var _ = execution.run(3);
            Map<String, Long> registers = Registers.values(execution);
            return new Effect(registers.getOrDefault("r1", 0L).intValue(), registers.getOrDefault("Z", 0L) != 0);
        });
    }

    /** Jumps forwards or backwards to the one right place among wrong ones. */
    private void jump(Duel duel, Form form, int number, Random random) {
        boolean z = number % 2 == 0;
        boolean isTaken = z || !form.entry().effect().getFirst().startsWith("if");
        boolean backwards = number / 2 % 2 == 1 && isTaken && !form.usesMemory();
        // Only the low twelve bits of a distance count.
        int distance = (backwards ? -2 : 2) + (number / 4 % 2 == 1 ? 3 << 12 : 0);
        Block block = new Block(duel, random);
        String jump = form.mnemonic() + " "
                + block.operands(form, List.of(fitted(form, 0, distance))).getFirst();
        duel.presetZ(z);
        block.layOutData();
        if (backwards) {
            duel.add("JMP $3 | JMP $4 | " + WRONG + " | " + jump + " | " + WRONG);
        } else {
            duel.add(jump + (isTaken ? " | " + WRONG : "") + " | JMP $2 | " + WRONG);
        }
    }

    /** The data and registers of one block. The data lies straight before the instruction that is tested. */
    private final class Block {
        private final Duel duel;
        private final String suffix;
        private final List<String> data = new ArrayList<>();

        /** For each computed operand, the index in the data of the word that it leads to. */
        private final List<Integer> pointees = new ArrayList<>();

        private int nextRegister;

        Block(Duel duel, Random random) {
            this.duel = duel;
            duel.draft.newBlock();
            suffix = Integer.toString(duel.draft.size());
            nextRegister = random.nextInt(REGISTERS);
        }

        String register() {
            return "r" + nextRegister++ % REGISTERS;
        }

        /** An operand that gives the value. */
        String constant(String name, int value) {
            return value == Form.inOperand(value) ? "$" + value : word(name, value);
        }

        private String word(String name, int value) {
            String number = value == (short) value ? Integer.toString(value) : "0x" + Integer.toHexString(value);
            data.add("&" + name + suffix + ": .word " + number);
            return "@&" + name + suffix;
        }

        List<String> operands(Form form, List<Integer> values) {
            List<String> operands = new ArrayList<>();
            for (int i = 0; i < form.modes().length(); i++) {
                String name = i + 1 < form.modes().length() ? "x" : "y";
                int value = values.get(i);
                operands.add(
                        switch (form.modes().charAt(i)) {
                            case IMMEDIATE -> "$" + value;
                            case REGISTER -> loaded(constant(name, value));
                            case COMPUTED -> computed(name, value);
                            default -> word(name, value);
                        });
            }
            return operands;
        }

        private String loaded(String value) {
            String register = register();
            duel.add("MOV " + value + " " + register);
            return register;
        }

        /**
         * The second offset might count from the pointer, as in Redcode. Unless the check is strict, the word that this
         * would reach is a twin with the same value.
         */
        private String computed(String name, int value) {
            int pointer = pointees.size() + 1;
            var _ = word(name + "twin", strict ? ~value : value);
            if (pointer > 1) {
                data.add(".word 0");
            }
            pointees.add(data.size());
            var _ = word(name, value);
            return "#-" + pointer;
        }

        void layOutData() {
            int words = data.size() + pointees.size();
            if (words > 0) {
                duel.add("JMP $" + (words + 1));
                data.forEach(duel::add);
                pointees.reversed().forEach(index -> duel.add(".word " + (index - words)));
            }
        }

        /** Where the result can be read. */
        String resultIn(String operand, Form form, boolean addsTwin) {
            if (addsTwin) {
                duel.add("ADD @&ytwin" + suffix + " @&y" + suffix);
            }
            return form.lastMode() == COMPUTED ? "@&y" + suffix : operand;
        }
    }
}
