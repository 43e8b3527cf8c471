package lectern.cli.command;

import java.util.List;

/** One of Lectern's commands. Its parser, its help and its shell completion all come from {@link #usage}. */
public interface Command {
    /**
     * How a command is called.
     *
     * @param operands what follows the options, such as {@code FILE...}
     * @param description paragraphs for {@code --help}, already broken into lines
     */
    record Usage(String operands, String description, List<Option> options) {}

    Usage usage();

    /** Does the work and gives the exit status. A wrong command line is thrown as a {@link UsageError}. */
    int run(Arguments arguments, Terminal terminal);
}
