package lectern.cli;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.source.Words;

/** {@code lectern completion}: prints a script that teaches a shell the commands and their options. */
final class CompletionCommand implements Command {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    @Override
    public Usage usage() {
        return new Usage(String.join("|", SHELLS), """
                Prints a script with which the Tab key completes Lectern's commands and options.
                Load it from your shell's start-up file:

                  bash   eval "$(lectern completion bash)"
                  zsh    eval "$(lectern completion zsh)"      (after compinit)
                  fish   lectern completion fish | source
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        String shell = arguments.operands(1, 1, "shell").getFirst();
        Completion completion = new Completion();
        terminal.print(
                switch (shell) {
                    case "bash" -> completion.bash();
                    case "zsh" -> completion.zsh();
                    case "fish" -> completion.fish();
                    default ->
                        throw new UsageError(
                                "there is completion for " + Words.either(SHELLS) + ", not " + Words.quote(shell));
                });
        return Exit.OK;
    }
}
