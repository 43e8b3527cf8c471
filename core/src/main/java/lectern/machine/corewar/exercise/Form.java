package lectern.machine.corewar.exercise;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Machine;
import lectern.machine.Reference;
import lectern.machine.ReferenceRun;
import lectern.source.InputFile;

/**
 * An instruction with the modes of its operands.
 *
 * @param modes the prefix of each operand, A first
 * @param writes whether its last operand receives a result
 */
record Form(Reference.Entry entry, String modes, boolean writes) {
    static final char IMMEDIATE = '$';
    static final char RELATIVE = '@';
    static final char COMPUTED = '#';
    static final char REGISTER = 'r';

    /** From the plainest on. */
    private static final String MODES = "$r@#";

    /** Every form in the machine's table, legal or not. */
    static List<Form> all(Machine machine) {
        List<Form> forms = new ArrayList<>();
        for (Reference.Entry entry : machine.reference().entries()) {
            int operands = entry.notations().getFirst().split(" ").length - 1;
            InputFile immediates = InputFile.ofText("probe.asm", entry.mnemonic() + " $0".repeat(operands));
            boolean writes = ReferenceRun.assemble(machine, immediates, ".cor").isEmpty();
            for (int choice = 0; choice < 1 << (2 * operands); choice++) {
                String modes = "" + MODES.charAt(choice % 4) + MODES.charAt(choice / 4);
                forms.add(new Form(entry, modes.substring(0, operands), writes));
            }
        }
        return forms;
    }

    /** The name of the form of an instruction whose operands all have their prefix. */
    static String nameOf(String instruction) {
        String[] words = instruction.split(" ");
        StringBuilder name = new StringBuilder(words[0]);
        for (int i = 1; i < words.length; i++) {
            name.append(' ').append(words[i].charAt(0)).append(i == 1 ? 'A' : 'B');
        }
        return name.toString();
    }

    /** What is left of a value in an operand's twelve bits. */
    static int inOperand(int value) {
        return value << 20 >> 20;
    }

    String mnemonic() {
        return entry.mnemonic();
    }

    /** Such as {@code ADD $A rB}. */
    String name() {
        return nameOf(mnemonic() + modes.replaceAll("\\S", " $0"));
    }

    boolean isLegal() {
        return !writes || lastMode() != IMMEDIATE;
    }

    char lastMode() {
        return modes.charAt(modes.length() - 1);
    }

    boolean setsZ() {
        return !entry.flags().isEmpty();
    }

    boolean jumps() {
        return entry.effect().stream().anyMatch(line -> line.contains("PC ←"));
    }

    boolean shifts() {
        return entry.effect().stream().anyMatch(line -> line.contains(">>"));
    }

    boolean usesMemory() {
        return modes.indexOf(RELATIVE) >= 0 || modes.indexOf(COMPUTED) >= 0;
    }

    List<String> traits() {
        List<String> traits = new ArrayList<>(List.of(mnemonic(), shifts() ? "shifts" : mnemonic()));
        for (int i = 0; i < modes.length(); i++) {
            traits.add(modes.charAt(i) + " operands");
            traits.add("operand " + modes.charAt(i) + (i == 0 ? "A" : "B"));
        }
        if (writes) {
            traits.add("writing to " + lastMode() + " operands");
            // Unless the check is strict, only these forms show a wrong Z.
            traits.add(mnemonic() + " to " + lastMode() + " operands");
        }
        return traits;
    }
}
