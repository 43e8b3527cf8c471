package lectern.cli.run;

import java.util.List;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Terminal;
import lectern.machine.Machine;

/** {@code lectern machines}. */
public final class MachinesCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "", "Lists the machines: the name for -m, the extensions that mean it, and what it is.\n", List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        arguments.operands(0, 0, "argument");
        for (Machine machine : Machines.ALL) {
            terminal.print("%-9s %-10s %s\n"
                    .formatted(machine.name(), String.join(" ", machine.extensions()), machine.summary()));
        }
        return Exit.OK;
    }
}
