package lectern.machine.x2017.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lectern.machine.Machine;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** A mnemonic with the types of its operands, such as {@code MOV REG VAL}. */
record Form(String mnemonic, List<String> types) {
    static final String VAL = "VAL";
    static final String REG = "REG";
    static final String STK = "STK";
    static final String PTR = "PTR";
    static final List<String> TYPES = List.of(VAL, REG, STK, PTR);

    static final String PC = "REG 7";
    static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef";
    static final int REGISTERS = 4;
    static final int LABELS = 8;
    static final int MAX_INSTRUCTIONS = 31;

    /** Every program needs RET and PRINT, so those come first, and then the forms with plainer operands. */
    private static final Comparator<Form> SIMPLEST_FIRST = Comparator.comparing((Form form) -> !form.types.isEmpty())
            .thenComparingInt(
                    form -> form.types.stream().mapToInt(TYPES::indexOf).max().orElse(0))
            .thenComparing(form -> !form.mnemonic.equals("PRINT"));

    /** All that the machine's table allows, which the assembler tells by not warning of them. */
    static List<Form> allowed(Machine machine, boolean strict) {
        List<Form> forms = new ArrayList<>(encodable(machine));
        forms.removeIf(form -> !isClean(machine, "FUNC LABEL 0\n" + form.example() + "\nRET\n"));
        forms.removeIf(form -> form.isContested() && !strict);
        forms.sort(SIMPLEST_FIRST);
        return forms;
    }

    static List<Form> encodable(Machine machine) {
        List<Form> forms = new ArrayList<>();
        for (Reference.Entry entry : machine.reference().entries()) {
            List<List<String>> choices = List.of(List.of());
            for (int i = 1; i < entry.notations().getFirst().split(" ").length; i++) {
                choices = choices.stream()
                        .flatMap(types -> TYPES.stream().map(type -> plus(types, type)))
                        .toList();
            }
            choices.forEach(types -> forms.add(new Form(entry.mnemonic(), types)));
        }
        return forms;
    }

    private static List<String> plus(List<String> types, String type) {
        List<String> longer = new ArrayList<>(types);
        longer.add(type);
        return longer;
    }

    /** Whether the source assembles without even a warning, so that it keeps all the description's promises. */
    static boolean isClean(Machine machine, String source) {
        Diagnostics diagnostics = new Diagnostics();
        return machine.assemble(List.of(InputFile.ofText("program.asm", source)), diagnostics)
                        .isPresent()
                && diagnostics.list().isEmpty();
    }

    static boolean isSymbol(String operand) {
        return operand.startsWith(STK) || operand.startsWith(PTR);
    }

    /** The form of an instruction's text. */
    static Form of(String instruction) {
        return new Form(
                instruction.strip().split(" ")[0],
                operands(instruction).stream().map(text -> text.split(" ")[0]).toList());
    }

    /** An instruction's operands, such as {@code REG 0}. */
    static List<String> operands(String instruction) {
        String[] words = instruction.strip().split(" ");
        List<String> operands = new ArrayList<>();
        for (int i = 1; i + 1 < words.length; i += 2) {
            operands.add(words[i] + " " + words[i + 1]);
        }
        return operands;
    }

    /** The description gives REF only a STK to take the address of. */
    boolean isContested() {
        return mnemonic.equals("REF") && types.getLast().equals(PTR);
    }

    String name() {
        return (mnemonic + " " + String.join(" ", types)).strip();
    }

    String example() {
        return name().replaceAll("VAL|REG", "$0 0").replaceAll("STK|PTR", "$0 A");
    }

    List<String> traits() {
        List<String> traits = new ArrayList<>(List.of(mnemonic));
        types.forEach(type -> traits.add(type + " operands"));
        if (types.size() == 2) {
            traits.add("writing to " + types.getFirst());
        }
        if (!types.isEmpty() && !mnemonic.equals("REF")) {
            traits.add("reading from " + types.getLast());
        }
        return traits;
    }
}
