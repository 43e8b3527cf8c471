package lectern.cli.command;

import java.util.List;

/**
 * An option of a command.
 *
 * @param names its spellings, such as {@code -o} and {@code --output}
 * @param valueName what its value is called in the help, such as {@code FILE} or {@code a|b}; nothing if it has none
 */
public record Option(List<String> names, String valueName, String help) {
    /** An option that takes a value. {@code names} are separated by spaces. */
    public static Option valued(String names, String valueName, String help) {
        return new Option(List.of(names.split(" ")), valueName, help);
    }

    public static Option flag(String names, String help) {
        return valued(names, "", help);
    }

    public boolean takesValue() {
        return !valueName.isEmpty();
    }

    boolean namesFile() {
        return valueName.equals("FILE") || valueName.equals("OUT");
    }

    /** The spelling that messages use. */
    public String name() {
        return names.getLast();
    }
}
