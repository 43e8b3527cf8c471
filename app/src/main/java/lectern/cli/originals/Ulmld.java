package lectern.cli.originals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Terminal;
import lectern.cli.ulm.ChosenUlm;
import lectern.cli.ulm.LinkJob;
import lectern.source.Diagnostics;

/** {@code ulmld}, the original linker. */
public final class Ulmld implements Command {
    @Override
    public Usage usage() {
        return new Usage("FILE...", """
                Links ULM objects and archives into an executable. After an error, the output
                is removed.
                """, LinkJob.options(Ulmas.OUTPUT));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        File output = new File(arguments.value(Ulmas.OUTPUT).orElse(Ulmas.USUAL_OUTPUT));
        LinkJob job = new LinkJob(arguments, output.getPath(), terminal.environment());
        Diagnostics diagnostics = new Diagnostics();
        ChosenUlm.of(arguments, diagnostics).ifPresent(machine -> job.run(machine, diagnostics));
        if (diagnostics.hasErrors()) {
            terminal.tell("ulmld: execution aborted\n");
            if (Files.isRegularFile(output.toPath(), LinkOption.NOFOLLOW_LINKS) && !output.delete()) {
                diagnostics.warning(output.getPath(), "cannot remove this file, which is out of date now", "");
            }
        }
        return terminal.show(diagnostics);
    }
}
