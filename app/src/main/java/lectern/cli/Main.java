package lectern.cli;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.source.FileProblems;
import lectern.source.OutputFile;
import lectern.source.Suggestions;
import lectern.source.Words;

/** The command line: picks the command, and sees to it that whatever goes wrong ends in a plain message. */
public final class Main {
    static final Option HELP = Option.flag("-h --help", "print this help");

    private Main() {}

    public static void main(String[] args) {
        // Halting skips the shutdown hooks, which are there for Ctrl-C and take milliseconds to start.
        Runtime.getRuntime().halt(run(List.of(args), prepareProcess()));
    }

    static Terminal prepareProcess() {
        Runtime.getRuntime().addShutdownHook(new Thread(OutputFile::closeForGood));
        return Terminal.ofProcess();
    }

    /** Carries out a command line and gives its exit status. */
    public static int run(List<String> words, Terminal terminal) {
        try {
            return dispatch(words, terminal);
        } catch (UsageError e) {
            terminal.tell(complaint("lectern", e) + "`lectern --help` lists the commands.\n");
            return Exit.USAGE;
        } catch (UncheckedIOException e) {
            String reason = FileProblems.reason(Objects.requireNonNull(e.getCause()));
            // A reader that has seen enough, as `head` has, needs no telling.
            if (!reason.equals("broken pipe")) {
                terminal.tell("lectern: error: input or output failed: " + Words.printable(reason) + "\n");
            }
            return Exit.FAILED;
        } catch (OutOfMemoryError _) {
            terminal.tell("lectern: error: this computer has too little memory for that\n");
            return Exit.LIMIT;
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (terminal.environment().containsKey("LECTERN_DEBUG")) {
                throw e;
            }
            terminal.tell("lectern: internal error: " + Words.printable(e.toString())
                    + "\nThis is a bug in Lectern, not in your program. LECTERN_DEBUG=1 shows where.\n");
            return Exit.FAILED;
        }
    }

    private static int dispatch(List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            terminal.tell(Help.overview());
            return Exit.USAGE;
        }
        String first = words.getFirst();
        List<String> rest = words.subList(1, words.size());
        switch (first) {
            case "--version", "-V" ->
                terminal.print("lectern "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
                        + "\n");
            case "--help", "-h", "help" -> {
                if (!rest.isEmpty()) {
                    return dispatch(List.of(rest.getFirst(), "--help"), terminal);
                }
                terminal.print(Help.overview());
            }
            case "as" -> {
                Originals tool = Originals.named(rest.isEmpty() ? "" : rest.getFirst())
                        .orElseThrow(() -> new UsageError("`lectern as` takes " + Words.either(Originals.words())));
                // The original tools know only one status for all that goes wrong.
                return execute(tool.word, tool.create(), rest.subList(1, rest.size()), terminal, Exit.FAILED);
            }
            default -> {
                Commands command = Commands.named(first).orElseThrow(() -> unknownCommand(first));
                return execute("lectern " + first, command.create(), rest, terminal, Exit.USAGE);
            }
        }
        return Exit.OK;
    }

    private static UsageError unknownCommand(String word) {
        String hint = new File(word).isFile()
                ? "to run the file, use: lectern run " + word
                : Suggestions.didYouMean(word, Commands.words());
        return new UsageError("unknown command " + Words.quote(word) + (hint.isEmpty() ? "" : "; " + hint));
    }

    private static int execute(String name, Command command, List<String> words, Terminal terminal, int usageStatus) {
        Command.Usage usage = command.usage();
        List<Option> options = new ArrayList<>(usage.options());
        options.add(HELP);
        try {
            Arguments arguments = new Arguments(words, options);
            if (arguments.has(HELP)) {
                terminal.print(Help.of(name, usage));
                return Exit.OK;
            }
            return command.run(arguments, terminal);
        } catch (UsageError e) {
            terminal.tell(complaint(name, e) + Help.synopsis(name, usage) + "`" + name + " --help` tells more.\n");
            return usageStatus;
        }
    }

    private static String complaint(String name, UsageError error) {
        return name + ": error: " + Words.printable(String.valueOf(error.getMessage())) + "\n";
    }
}
