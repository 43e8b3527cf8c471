package lectern.web;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lectern.debug.Place;
import lectern.machine.Execution;
import lectern.machine.Register;

/** The registers, and which of them are worth room on the page where a machine has many. */
final class RegisterPane {
    /** Up to this many registers, all are shown. */
    private static final int FEW = 16;

    record Shown(Cells.Cell cell, String aliases, int bits, Register.Role role, boolean used) {}

    private final Execution execution;
    private final Cells cells;
    private final RegisterNames names;

    /** Once used, always used, so that no register moves about on the page as others come and go. */
    private final BitSet used = new BitSet();

    RegisterPane(Execution execution, Cells cells, RegisterNames names) {
        this.names = names;
        this.execution = execution;
        this.cells = cells;
        List<Register> registers = execution.registers();
        for (int i = 0; i < registers.size(); i++) {
            Register register = registers.get(i);
            used.set(
                    i,
                    registers.size() <= FEW
                            || register.role() != Register.Role.GENERAL
                            || names.isNamed(register.name()));
        }
    }

    List<Shown> draw() {
        List<Register> registers = execution.registers();
        List<Shown> shown = new ArrayList<>();
        for (int i = 0; i < registers.size(); i++) {
            Place place = Place.register(i);
            used.set(i, used.get(i) || place.read(execution) != 0);
            Register register = registers.get(i);
            shown.add(new Shown(
                    cells.show(place),
                    names.aliasesOf(register.name()),
                    register.bits(),
                    register.role(),
                    used.get(i)));
        }
        return shown;
    }
}
