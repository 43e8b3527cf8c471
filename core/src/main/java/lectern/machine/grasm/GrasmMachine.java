package lectern.machine.grasm;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** The place of a machine that is not built yet. */
public final class GrasmMachine implements Machine {
    @Override
    public String name() {
        return "grasm";
    }

    @Override
    public String summary() {
        return "not built yet";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public Match recognise(InputFile file) {
        return Match.NONE;
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics) {
        throw new UnsupportedOperationException(summary());
    }

    @Override
    public Optional<String> disassemble(InputFile binary, Diagnostics diagnostics) {
        throw new UnsupportedOperationException(summary());
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        throw new UnsupportedOperationException(summary());
    }

    @Override
    public Reference reference() {
        throw new UnsupportedOperationException(summary());
    }
}
