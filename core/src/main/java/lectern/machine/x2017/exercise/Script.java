package lectern.machine.x2017.exercise;

import static lectern.machine.x2017.exercise.Form.PTR;
import static lectern.machine.x2017.exercise.Form.REG;
import static lectern.machine.x2017.exercise.Form.STK;
import static lectern.machine.x2017.exercise.Form.VAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lectern.machine.Draft;
import lectern.machine.Topic;

/** An x2017 program being written. */
final class Script {
    /** The topic of the one instruction that branches. */
    static final String JUMPS = "ADD to the PC";

    /** The most instructions that {@link #test} writes. */
    static final int LONGEST_TEST = 15;

    private static final List<Integer> EDGES = List.of(0, 1, 2, 31, 32, 127, 128, 129, 254, 255);

    final Draft.Builder draft = new Draft.Builder();
    private final Random random;
    private final boolean shufflesSymbols;
    private final boolean takesDetours;
    private final Deque<String> unusedSymbols = new ArrayDeque<>();
    private int instructions;
    private int nextRegister;

    /**
     * Starts a program. With detours, values reach symbols and the screen by way of a register, so that a fault in
     * printing can be told from one in storing.
     */
    Script(Random random, boolean shufflesSymbols, boolean takesDetours) {
        this.random = random;
        this.shufflesSymbols = shufflesSymbols;
        this.takesDetours = takesDetours;
        nextRegister = random.nextInt(Form.REGISTERS);
    }

    /** A program of fixed text, with its lines separated by semicolons. */
    static Draft of(String text) {
        Script script = new Script(new Random(0), false, false);
        for (String line : text.split("; ")) {
            if (line.startsWith("FUNC ")) {
                script.function(Integer.parseInt(line.substring("FUNC ".length())));
            } else if (line.startsWith("#")) {
                script.draft.pinning(true).other(line).pinning(false);
            } else {
                script.add(line);
            }
        }
        return script.draft.build();
    }

    /** RET takes three bits, so the rounds have padding of every length. */
    static Draft padded(int round) {
        return of("FUNC 0" + "; RET".repeat(1 + round % Byte.SIZE));
    }

    /** So many different labels in any order, 0 among them. */
    static List<Integer> labels(int count, Random random) {
        List<Integer> labels =
                new ArrayList<>(IntStream.range(1, Form.LABELS).boxed().toList());
        Collections.shuffle(labels, random);
        labels.subList(count - 1, labels.size()).clear();
        labels.add(random.nextInt(count), 0);
        return labels;
    }

    static int value(Random random) {
        return random.nextInt(4) == 0 ? random.nextInt(256) : Topic.pick(EDGES, random);
    }

    Script function(int label) {
        draft.frame().other("FUNC LABEL " + label);
        instructions = 0;
        List<String> letters = new ArrayList<>(List.of(Form.LETTERS.split("")));
        if (shufflesSymbols) {
            Collections.shuffle(letters, random);
        }
        unusedSymbols.clear();
        unusedSymbols.addAll(letters);
        return this;
    }

    void add(String instruction) {
        boolean jumps = instruction.startsWith("ADD " + Form.PC);
        draft.instruction(
                "    " + instruction, jumps ? JUMPS : Form.of(instruction).name());
        instructions++;
    }

    /** How many more instructions fit before the function's RET. */
    int room() {
        return Form.MAX_INSTRUCTIONS - 1 - instructions;
    }

    Script ret() {
        draft.frame();
        add("RET");
        return this;
    }

    /** A symbol that the function has not used yet. */
    String symbol() {
        return unusedSymbols.removeFirst();
    }

    /** Each register in turn. */
    String register() {
        return REG + " " + (nextRegister++ % Form.REGISTERS);
    }

    /**
     * An operand with a value in it.
     *
     * @param home the same place without the use of a pointer
     */
    record Place(String operand, String home) {}

    Place place(String type, int value) {
        if (type.equals(VAL)) {
            return new Place(VAL + " " + value, VAL + " " + value);
        }
        String home = type.equals(REG) ? register() : STK + " " + symbol();
        store("MOV", home, VAL + " " + value);
        if (!type.equals(PTR)) {
            return new Place(home, home);
        }
        String pointer = symbol();
        store("REF", STK + " " + pointer, home);
        return new Place(PTR + " " + pointer, home);
    }

    private void store(String mnemonic, String target, String source) {
        if (takesDetours && Form.isSymbol(target)) {
            // This register is next in turn, so nothing in use is in it.
            String register = REG + " " + (nextRegister % Form.REGISTERS);
            add(mnemonic + " " + register + " " + source);
            add("MOV " + target + " " + register);
        } else {
            add(mnemonic + " " + target + " " + source);
        }
    }

    private void show(String operand) {
        if (takesDetours && Form.isSymbol(operand)) {
            String register = REG + " " + (nextRegister % Form.REGISTERS);
            add("MOV " + register + " " + operand);
            add("PRINT " + register);
        } else {
            add("PRINT " + operand);
        }
    }

    /** Writes a block that uses a form other than CAL and RET on these values, and prints its operands afterwards. */
    void test(Form form, int a, int b) {
        draft.newBlock();
        Place first = place(form.types().getFirst(), a);
        if (form.types().size() == 1) {
            add(form.mnemonic() + " " + first.operand);
            if (!form.mnemonic().equals("PRINT")) {
                show(first.home);
            }
            return;
        }
        boolean isTwice = form.mnemonic().equals("ADD") && a == b && random.nextBoolean();
        Place second = isTwice ? first : place(form.types().getLast(), b);
        add(form.mnemonic() + " " + first.operand + " " + second.operand);
        if (form.mnemonic().equals("REF")) {
            showThrough(first.home, second.home, b);
        } else {
            show(first.home);
            if (!second.home.startsWith(VAL)) {
                show(second.home);
            }
        }
    }

    /** An address cannot be printed, but it must lead to its symbol, also after that has changed. */
    private void showThrough(String holder, String target, int value) {
        String cell = holder;
        if (holder.startsWith(REG)) {
            cell = STK + " " + symbol();
            add("MOV " + cell + " " + holder);
        }
        add("MOV " + target + " " + VAL + " " + (value ^ 1));
        show(cell.replace(STK, PTR));
    }
}
