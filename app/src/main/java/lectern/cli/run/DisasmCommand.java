package lectern.cli.run;

import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** {@code lectern disasm}. */
public final class DisasmCommand implements Command {
    private static final Option BITS = Option.flag("--bits", "show which bits of the file make which field (x2017)");

    @Override
    public Usage usage() {
        return new Usage("FILE", """
                Prints a binary as text that `lectern asm` turns back into the same program.
                """, List.of(Inputs.MACHINE, Inputs.ISA, BITS));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics();
        Inputs.read(arguments.operands(1, 1, "FILE"), arguments, diagnostics).ifPresent(inputs -> {
            InputFile file = inputs.files().getFirst();
            Optional<String> text = arguments.has(BITS)
                    ? inputs.machine().disassembleWithBits(file, diagnostics)
                    : inputs.machine().disassemble(file, diagnostics);
            text.ifPresentOrElse(terminal::print, () -> inputs.explainRefusal(diagnostics));
        });
        return terminal.show(diagnostics);
    }
}
