package lectern.cli.run;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Terminal;
import lectern.source.Diagnostics;

/** {@code lectern disasm}. */
public final class DisasmCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("FILE", """
                Prints a binary as text that `lectern asm` turns back into the same program.
                """, List.of(Inputs.MACHINE, Inputs.ISA));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics();
        Inputs.read(arguments.operands(1, 1, "FILE"), arguments, diagnostics)
                .ifPresent(inputs -> inputs.machine()
                        .disassemble(inputs.files().getFirst(), diagnostics)
                        .ifPresentOrElse(terminal::print, () -> inputs.explainRefusal(diagnostics)));
        return terminal.show(diagnostics);
    }
}
