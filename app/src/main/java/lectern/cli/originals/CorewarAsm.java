package lectern.cli.originals;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Terminal;
import lectern.cli.run.AsmCommand;

/** {@code corewar-asm}, which takes the arguments of the course's {@code asm.py}. */
public final class CorewarAsm implements Command {
    @Override
    public Usage usage() {
        return new Usage("IN OUT", """
                Assembles the warrior IN into the binary OUT. After an error, OUT is left as
                it was.
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> files = arguments.operands(2, 2, "file");
        List<String> words = List.of("-m", "corewar", "-o", files.getLast(), "--", files.getFirst());
        Command asm = new AsmCommand();
        return asm.run(new Arguments(words, asm.usage().options()), terminal);
    }
}
