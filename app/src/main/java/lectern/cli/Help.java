package lectern.cli;

import lectern.cli.command.Command;
import lectern.cli.command.Option;

/** The text of {@code --help}. */
final class Help {
    static final String AS_SUMMARY = "stand in for a course's own tool, such as ulmas or vm_x2017";

    private static final int HELP_COLUMN = 26;

    private Help() {}

    static String overview() {
        StringBuilder text = new StringBuilder("""
                Usage: lectern COMMAND [OPTION]... [FILE]...

                A workbench for the small machines that computing courses teach with.

                Commands:
                """);
        for (Commands command : Commands.values()) {
            text.append("  %-12s %s\n".formatted(command.word(), command.summary));
        }
        text.append("  %-12s %s\n".formatted("as TOOL", AS_SUMMARY));
        return text + "\n`lectern COMMAND --help` tells more, and `lectern --version` prints the version.\n";
    }

    static String synopsis(String name, Command.Usage usage) {
        return ("Usage: " + name + (usage.options().isEmpty() ? " " : " [OPTION]... ") + usage.operands()).strip()
                + "\n";
    }

    static String of(String name, Command.Usage usage) {
        StringBuilder text =
                new StringBuilder(synopsis(name, usage)).append('\n').append(usage.description());
        if (!usage.options().isEmpty()) {
            text.append("\nOptions:\n");
        }
        for (Option option : usage.options()) {
            String form = "  " + (String.join(", ", option.names()) + " " + option.valueName()).strip();
            String gap = form.length() + 2 > HELP_COLUMN
                    ? "\n" + " ".repeat(HELP_COLUMN)
                    : " ".repeat(HELP_COLUMN - form.length());
            text.append(form).append(gap).append(option.help()).append('\n');
        }
        return text.toString();
    }
}
