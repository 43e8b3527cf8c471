package lectern.cli.originals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Terminal;
import lectern.machine.ulm.link.Archive;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/**
 * {@code ulmranlib_mkindex}, which prints the index of a library. It takes the ISA like its fellows, and needs none.
 */
public final class UlmranlibMkindex implements Command {
    @Override
    public Usage usage() {
        return new Usage("ARCHIVE", """
                Prints which member of an archive defines which global symbol. Save that as
                __SYMTAB_INDEX and add it with ar; the linker then takes only the members that
                a program needs.
                """, List.of(Inputs.ISA));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics();
        InputFile.read(arguments.operands(1, 1, "ARCHIVE").getFirst(), diagnostics)
                .flatMap(file -> Archive.read(file, diagnostics))
                .flatMap(archive -> archive.makeIndex(diagnostics))
                .ifPresent(index -> terminal.print(new String(index, StandardCharsets.UTF_8)));
        return terminal.show(diagnostics);
    }
}
