package lectern.machine.x2017.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lectern.machine.Draft;
import lectern.machine.Machine;
import lectern.machine.Topic;

/** Writes the programs that a {@code vm_x2017} is run on. */
final class VmPrograms {
    static final String ABSENT_FUNCTION = "absent functions";
    static final String LONG = "# a long loop that ends";

    private static final int CASES_PER_FORM = 6;
    private static final int MIXED_CASES = 60;

    /** The first rounds of a form have these operands; later ones draw theirs. */
    private static final int[][] OPERANDS = {
        {5, 7}, {0, 0}, {255, 1}, {1, 255}, {128, 128}, {200, 100}, {127, 1}, {2, 0}, {255, 255}, {32, 200}
    };

    private final Machine machine;
    private final boolean strict;
    private final List<Form> forms;
    private final List<Topic> topics = new ArrayList<>();

    VmPrograms(Machine machine, boolean strict) {
        this.machine = machine;
        this.strict = strict;
        this.forms = Form.allowed(machine, strict);
    }

    List<Topic> topics() {
        for (Form form : forms) {
            topics.add(new Topic(
                    form.name(), form.traits(), CASES_PER_FORM, (round, random) -> single(form, round, random)));
        }
        addState();
        addCalls();
        addJumps();
        addRecursion();
        if (strict) {
            addDecisions();
        }
        topics.add(Topic.mixed(MIXED_CASES, (_, random) -> mixed(random)));
        return List.copyOf(topics);
    }

    private static Draft single(Form form, int round, Random random) {
        if (form.mnemonic().equals("RET")) {
            return Script.of(round % 3 < 2 ? "FUNC 0; RET" : "FUNC 0; RET; PRINT VAL 1; RET");
        }
        if (form.mnemonic().equals("CAL")) {
            int label = round % 2 == 0 ? 1 + round / 2 % 7 : 7 - round / 2 % 7;
            return Script.of("FUNC 0; CAL VAL %d; PRINT VAL 2; RET; FUNC %<d; PRINT VAL 1; RET".formatted(label));
        }
        Script script = new Script(random, false, round % CASES_PER_FORM >= 4).function(0);
        for (int i = 3 * round; script.room() >= Script.LONGEST_TEST; i++) {
            int[] given = OPERANDS[i % OPERANDS.length];
            boolean draws = round >= 4;
            script.test(form, draws ? Script.value(random) : given[0], draws ? Script.value(random) : given[1]);
        }
        return script.ret().draft.build();
    }

    /** A situation with a few programs of fixed text, in which each {@code ?} stands for some value. */
    private void add(String name, String... programs) {
        topics.add(Topic.situation(name, programs.length, (round, random) -> {
            String text = programs[round % programs.length];
            while (text.contains("?")) {
                text = text.replaceFirst("\\?", Integer.toString(random.nextInt(3, 256)));
            }
            return Script.of(text);
        }));
    }

    private void addState() {
        topics.add(Topic.situation("padding", Byte.SIZE, (round, _) -> Script.padded(round)));
        add("registers start at 0", "FUNC 0; PRINT REG 0; PRINT REG 1; PRINT REG 2; PRINT REG 3; RET");
        topics.add(Topic.situation("many symbols", 6, VmPrograms::manySymbols));
        add(
                "pointers to pointers",
                "FUNC 0; MOV STK A VAL ?; REF STK B STK A; REF STK C STK B; MOV STK D PTR C; PRINT PTR D; RET",
                "FUNC 0; MOV STK A VAL 1; REF STK B STK A; MOV STK C STK B; MOV PTR C VAL ?; PRINT PTR B; RET",
                "FUNC 0; MOV STK A VAL ?; REF STK B STK A; MOV STK B PTR B; PRINT STK B; RET");
    }

    /** Symbols with any numbers. The later rounds fill the function. */
    private static Draft manySymbols(int round, Random random) {
        Script script = new Script(random, true, false).function(0);
        List<String> cells = new ArrayList<>();
        int count = round % 6 < 2 ? 4 : round % 6 < 4 ? 15 : 27;
        for (int i = 0; i < count; i++) {
            cells.add(script.place(Form.STK, 100 + i).home());
        }
        for (int i = 0; i < count && script.room() > 0; i++) {
            script.add("PRINT " + cells.get(i % 2 == 0 ? i / 2 : count - 1 - i / 2));
        }
        return script.ret().draft.build();
    }

    private void addJumps() {
        add(
                Script.JUMPS,
                "FUNC 0; MOV REG 0 VAL 1; ADD REG 7 REG 0; PRINT VAL 1; PRINT VAL 2; PRINT VAL 3; RET",
                "FUNC 0; ADD REG 7 REG 1; PRINT VAL 1; RET",
                "FUNC 1; RET; FUNC 0; MOV REG 3 VAL 2; ADD REG 7 REG 3; RET; RET; PRINT VAL 1; RET",
                "FUNC 0; CAL VAL 1; PRINT VAL 3; RET; FUNC 1; EQU REG 2; ADD REG 7 REG 2; PRINT VAL 1; PRINT VAL 2; RET",
                "FUNC 0; MOV REG 0 VAL 25; ADD REG 7 REG 0" + "; RET".repeat(25) + "; PRINT VAL 1; RET");
        add(
                "jumps backwards",
                "FUNC 0; MOV REG 0 VAL 2; MOV REG 1 VAL 253; ADD REG 7 REG 0; PRINT VAL 1; RET; ADD REG 7 REG 1; RET",
                "FUNC 0; MOV REG 0 VAL 5; MOV REG 1 VAL 255; MOV REG 3 VAL 250; PRINT REG 0; ADD REG 0 REG 1; "
                        + "MOV REG 2 REG 0; EQU REG 2; ADD REG 7 REG 2; ADD REG 7 REG 3; RET");
        String again = "; PRINT REG 0; EQU REG 0; MOV REG 1 REG 0; EQU REG 1; ADD REG 7 REG 1; MOV REG 7 ";
        add(
                "PC saved and restored",
                "FUNC 0; MOV REG 3 REG 7" + again + "REG 3; RET",
                "FUNC 0; MOV STK A REG 7" + again + "STK A; RET");
        String inner = "MOV REG 1 VAL 1; MOV REG 3 VAL 251; ADD REG 0 REG 1; MOV REG 2 REG 0; EQU REG 2; "
                + "ADD REG 7 REG 2; ADD REG 7 REG 3";
        add(
                "long loops",
                "FUNC 0; " + inner + "; PRINT REG 0; RET",
                LONG + "; FUNC 0; MOV STK A VAL 196; CAL VAL 1; MOV REG 2 STK A; ADD REG 2 REG 1; MOV STK A REG 2; "
                        + "EQU REG 2; MOV REG 3 VAL 248; ADD REG 7 REG 2; ADD REG 7 REG 3; PRINT STK A; RET; FUNC 1; "
                        + inner + "; RET");
    }

    private void addCalls() {
        add(
                "entry not first",
                "FUNC 1; PRINT VAL 1; RET; FUNC 0; PRINT VAL 2; RET",
                "FUNC 2; PRINT VAL 1; RET; FUNC 0; CAL VAL 2; CAL VAL 5; RET; FUNC 5; PRINT VAL 2; RET");
        add(
                "registers across calls",
                "FUNC 0; MOV REG 0 VAL ?; MOV REG 3 VAL ?; CAL VAL 1; RET; FUNC 1; PRINT REG 0; PRINT REG 3; RET",
                "FUNC 0; MOV REG 1 VAL ?; MOV REG 2 VAL ?; CAL VAL 1; PRINT REG 1; PRINT REG 2; RET; FUNC 1; RET",
                "FUNC 0; CAL VAL 1; PRINT REG 0; PRINT REG 3; RET; FUNC 1; MOV REG 0 VAL ?; MOV REG 3 VAL ?; RET");
        add(
                "symbols per frame",
                "FUNC 0; MOV STK A VAL 1; CAL VAL 1; PRINT STK A; RET; FUNC 1; MOV STK A VAL ?; PRINT STK A; RET",
                "FUNC 0; MOV STK A VAL 1; MOV STK B VAL 2; CAL VAL 1; MOV STK C VAL ?; CAL VAL 1; PRINT STK A; "
                        + "PRINT STK B; PRINT STK C; RET; FUNC 1; MOV STK B VAL ?; MOV STK A VAL ?; RET");
        add(
                "pointers across frames",
                "FUNC 0; MOV STK A VAL ?; REF REG 0 STK A; CAL VAL 1; RET; FUNC 1; MOV STK A REG 0; PRINT PTR A; RET",
                "FUNC 0; MOV STK A VAL 1; REF REG 0 STK A; CAL VAL 1; PRINT STK A; RET; "
                        + "FUNC 1; MOV STK B REG 0; MOV PTR B VAL ?; RET",
                "FUNC 0; CAL VAL 1; RET; FUNC 1; MOV STK A VAL 1; REF REG 0 STK A; CAL VAL 2; PRINT STK A; RET; "
                        + "FUNC 2; MOV STK A REG 0; MOV PTR A VAL ?; RET");
        topics.add(Topic.situation("nested calls", 4, (round, random) -> nested(Portability.MAX_DEPTH - round % 4)));
    }

    private void addRecursion() {
        add(
                "repeated calls",
                "FUNC 0; MOV REG 1 VAL 1; MOV REG 3 VAL 251; CAL VAL 1; MOV REG 2 REG 0; EQU REG 2; ADD REG 7 REG 2; "
                        + "ADD REG 7 REG 3; RET; FUNC 1; MOV STK A REG 0; ADD REG 0 REG 1; RET",
                "FUNC 0; CAL VAL 7; CAL VAL 6; CAL VAL 5; CAL VAL 4; CAL VAL 3; CAL VAL 2; CAL VAL 1; RET"
                        + "1234567".replaceAll("\\d", "; FUNC $0; PRINT VAL $0; RET"));
        add(
                "recursion",
                "FUNC 0; MOV REG 1 REG 0; MOV REG 0 VAL 1; ADD REG 7 REG 1; CAL VAL 0; PRINT VAL 1; RET",
                "FUNC 0; MOV STK A REG 0; MOV REG 1 REG 0; EQU REG 0; ADD REG 7 REG 1; CAL VAL 0; PRINT STK A; RET",
                countdown(Portability.MAX_DEPTH - 1));
        add(
                "stack overflow",
                "FUNC 0; CAL VAL 0; RET",
                "FUNC 0; PRINT VAL 1; CAL VAL 1; PRINT VAL 2; RET; FUNC 1; MOV STK A VAL 1; CAL VAL 1; RET");
        topics.add(Topic.situation(ABSENT_FUNCTION, 2, (round, _) -> absentFunction(round % 2 == 0)));
        add("an empty file", Binaries.EMPTY);
    }

    private static String countdown(int calls) {
        return "FUNC 0; MOV REG 0 VAL " + calls + "; MOV REG 1 VAL 255; CAL VAL 1; RET; FUNC 1; MOV STK A REG 0; "
                + "ADD REG 0 REG 1; MOV REG 2 REG 0; EQU REG 2; ADD REG 7 REG 2; CAL VAL 1; PRINT STK A; RET";
    }

    private static Draft nested(int depth) {
        List<String> functions = new ArrayList<>();
        for (int label = 0; label < depth; label++) {
            String call = label + 1 < depth ? "CAL VAL " + (label + 1) + "; " : "";
            functions.add("FUNC %d; MOV STK A VAL 1%<d; %sPRINT STK A; RET".formatted(label, call));
        }
        return Script.of(String.join("; ", functions));
    }

    private static Draft absentFunction(boolean isCalled) {
        Draft.Builder draft = new Draft.Builder().pinning(true).other(isCalled ? "FUNC LABEL 0" : "FUNC LABEL 1");
        if (isCalled) {
            draft.instruction("    CAL VAL 5", ABSENT_FUNCTION);
        }
        return draft.instruction("    RET", ABSENT_FUNCTION).build();
    }

    private void addDecisions() {
        add(
                "stack addresses",
                "FUNC 0; MOV STK A VAL 1; REF REG 0 STK B; PRINT REG 0; RET",
                "FUNC 0; MOV STK A VAL 1; CAL VAL 1; RET; FUNC 1; REF REG 0 STK A; PRINT REG 0; RET",
                "FUNC 0; MOV STK A VAL 1; MOV PTR A VAL 9; PRINT VAL 1; RET");
        add(
                "unwritten symbols",
                "FUNC 0; PRINT STK A; RET",
                "FUNC 0; CAL VAL 1; CAL VAL 2; RET; FUNC 1; MOV STK A VAL ?; RET; FUNC 2; PRINT STK A; RET");
        add("depth of the stack", countdown(9), countdown(84), countdown(85), "FUNC 0; PRINT VAL 1; CAL VAL 0; RET");
        add(
                "absolute PC values",
                "FUNC 0; PRINT REG 7; RET",
                "FUNC 0; CAL VAL 1; PRINT REG 7; RET; FUNC 1; PRINT REG 7; RET",
                "FUNC 1; RET; FUNC 0; MOV REG 7 VAL 2; PRINT VAL 1; PRINT VAL 2; RET");
        add(
                "PC outside its function",
                "FUNC 0; EQU REG 0; ADD REG 7 REG 0; RET; FUNC 1; PRINT VAL 1; RET",
                "FUNC 0; PRINT VAL 1; FUNC 1; PRINT VAL 2; RET");
        add("reserved registers", "FUNC 0; MOV REG 4 VAL 1; RET", "FUNC 0; PRINT REG 5; RET", "FUNC 0; NOT REG 6; RET");
        add("a label used twice", "FUNC 0; PRINT VAL 1; RET; FUNC 0; PRINT VAL 2; RET");
        add("faults never reached", "FUNC 0; PRINT VAL 1; RET; CAL VAL 5; MOV VAL 1 VAL 2; RET");
        add(
                "wrong operand types",
                Form.encodable(machine).stream()
                        .filter(form -> !forms.contains(form))
                        .map(form -> "FUNC 0; PRINT VAL 1; " + form.example() + "; PRINT VAL 2; RET")
                        .toArray(String[]::new));
        topics.addAll(Binaries.STRICT_TOPICS);
    }

    /** Functions in any order. Each keeps a value of its own while it tests random forms and calls later functions. */
    private Draft mixed(Random random) {
        List<Form> plain = forms.stream()
                .filter(form -> !form.mnemonic().equals("CAL") && !form.types().isEmpty())
                .toList();
        List<Integer> labels = Script.labels(random.nextInt(1, Portability.MAX_DEPTH), random);
        Script script = new Script(random, true, false);
        for (int label : labels) {
            List<Integer> callees =
                    labels.stream().filter(other -> other > label).toList();
            String kept =
                    script.function(label).place(Form.STK, Script.value(random)).home();
            while (script.room() > Script.LONGEST_TEST && random.nextInt(6) > 0) {
                script.test(Topic.pick(plain, random), Script.value(random), Script.value(random));
                if (!callees.isEmpty() && random.nextBoolean()) {
                    script.draft.newBlock();
                    script.add("CAL VAL " + Topic.pick(callees, random));
                }
            }
            script.draft.newBlock();
            script.add("PRINT " + kept);
            script.ret();
        }
        return script.draft.build();
    }
}
