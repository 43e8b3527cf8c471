package lectern.cli.originals;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;

/** The place of a command that is not built yet. */
public final class Ulmas implements Command {
    @Override
    public Usage usage() {
        return new Usage("", "", List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        throw new UsageError("not built yet");
    }
}
