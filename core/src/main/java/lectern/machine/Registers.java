package lectern.machine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lectern.source.Numbers;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Reads and sets the registers of an execution by name. */
public final class Registers {
    private Registers() {}

    /** Every register's value, in the machine's order. */
    public static Map<String, Long> values(Execution execution) {
        Map<String, Long> values = new LinkedHashMap<>();
        List<Register> registers = execution.registers();
        for (int i = 0; i < registers.size(); i++) {
            values.put(registers.get(i).name(), execution.read(new Location.InRegister(i)));
        }
        return values;
    }

    /** A number, or the value of a name that the program knows. */
    public static OptionalLong valueOf(Program program, String text) {
        OptionalLong number = Numbers.parse(text);
        return number.isPresent() ? number : program.valueOf(text);
    }

    /** Sets a register to a number, or to a name that the program knows. Gives what is wrong, if anything. */
    public static Optional<String> set(Execution execution, Program program, String name, String value) {
        OptionalLong number = valueOf(program, value);
        return number.isPresent()
                ? set(execution, name, number.getAsLong())
                : Optional.of(Words.quote(value) + " is neither a 64-bit number nor a name that the program knows");
    }

    /** Sets a register. Gives what is wrong, if anything. */
    public static Optional<String> set(Execution execution, String name, long value) {
        OptionalInt index = Register.find(execution.registers(), name);
        if (index.isEmpty()) {
            return Optional.of(unknown(execution, name));
        }
        Register register = execution.registers().get(index.getAsInt());
        if (!register.holds(value)) {
            return Optional.of(value + " does not fit in the " + register.bits() + "-bit register " + register.name());
        }
        return execution.write(new Location.InRegister(index.getAsInt()), value)
                ? Optional.empty()
                : Optional.of("the register " + register.name() + " cannot be set to " + value);
    }

    /** Says that there is no such register, and which there are. */
    public static String unknown(Execution execution, String name) {
        List<String> names = execution.registers().stream().map(Register::name).toList();
        String some = "the registers are " + String.join(", ", names.subList(0, Math.min(names.size(), 12)))
                + (names.size() > 12 ? ", ..." : "");
        return "there is no register " + Words.quote(name) + "; " + Suggestions.didYouMean(name, names, some);
    }
}
