package lectern.cli.originals;

import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Terminal;
import lectern.machine.x2017.X2017Machine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** {@code objdump_x2017}, the listing tool that students of the x2017 are set to write. */
public final class ObjdumpX2017 implements Command {
    @Override
    public Usage usage() {
        return new Usage("FILE", """
                Lists an x2017 binary. The exit status is 0, or 1 if the file is malformed.
                """, List.of());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics();
        InputFile.read(arguments.operands(1, 1, "FILE").getFirst(), diagnostics)
                .flatMap(file -> X2017Machine.ofBinaries().disassemble(file, diagnostics))
                .ifPresent(terminal::print);
        return terminal.show(diagnostics);
    }
}
