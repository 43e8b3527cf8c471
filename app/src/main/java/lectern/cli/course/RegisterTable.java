package lectern.cli.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import lectern.machine.Execution;
import lectern.machine.Register;
import lectern.machine.Registers;
import lectern.source.Numbers;

/** Reads a case's {@code set} or {@code expect}, and tries it on a spare machine before any submission meets it. */
final class RegisterTable {
    private static final Pattern LABEL = Pattern.compile("[\\p{L}_.&$][\\p{L}\\w.$]*");

    private final Optional<Execution> spare;
    private final boolean isSet;
    private final Map<String, String> values = new LinkedHashMap<>();

    private RegisterTable(Optional<Execution> spare, boolean isSet) {
        this.spare = spare;
        this.isSet = isSet;
    }

    /** For each register, a number or a label. There is no spare machine if the file does not name one properly. */
    static Map<String, String> read(Setting table, Optional<Execution> spare, boolean isSet) {
        RegisterTable reader = new RegisterTable(spare, isSet);
        if (table.isTable()) {
            reader.addAll("", table);
        } else {
            table.mustBe("a table of registers, as in { NAME = 5 }");
        }
        return reader.values;
    }

    /** To TOML, a name with a dot in it is a table in a table. */
    private void addAll(String prefix, Setting table) {
        for (Setting entry : table.entries().values()) {
            if (entry.isTable() && !entry.entries().isEmpty()) {
                addAll(prefix + entry.key() + ".", entry);
            } else {
                add(prefix + entry.key(), entry);
            }
        }
    }

    private void add(String name, Setting entry) {
        Optional<String> value = valueOf(entry);
        if (spare.isEmpty()) {
            return;
        }
        Execution execution = spare.get();
        OptionalInt index = Register.find(execution.registers(), name);
        if (index.isEmpty()) {
            entry.refuseKey(Registers.unknown(execution, name), "");
            return;
        }
        Register register = execution.registers().get(index.getAsInt());
        if (values.put(register.name(), value.orElse("")) != null) {
            entry.refuseKey("the register " + register.name() + " is given twice", "");
        }
        OptionalLong number = Numbers.parse(value.orElse(""));
        if (number.isPresent() && (isSet || !register.holds(number.getAsLong()))) {
            Registers.set(execution, name, number.getAsLong()).ifPresent(problem -> entry.refuse(problem, ""));
        }
    }

    private static Optional<String> valueOf(Setting entry) {
        return switch (entry.value()) {
            case Long number -> Optional.of(number.toString());
            case String text
            when Numbers.parse(text).isPresent() || LABEL.matcher(text).matches() -> Optional.of(text);
            default -> entry.mustBe("a whole number of up to 64 bits, or a label in quotes");
        };
    }
}
