package lectern.cli.ulm;

import java.util.Optional;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Inputs;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** The machine of a command that is only for the ULM. */
public final class ChosenUlm {
    private ChosenUlm() {}

    /** The ULM of {@code --isa}, or else the manual's. Nothing if the ISA file is unreadable or wrong. */
    public static Optional<UlmMachine> of(Arguments arguments, Diagnostics diagnostics) {
        Optional<String> path = arguments.value(Inputs.ISA);
        return path.isEmpty()
                ? Optional.of(new UlmMachine())
                : InputFile.read(path.get(), diagnostics).flatMap(file -> Machines.ulmDescribedBy(file, diagnostics));
    }
}
