package lectern.machine.grasm;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * GRAsm, a 64-bit accumulator machine with byte code of variable length. Start reading at {@link Opcode}, the
 * instruction table.
 */
public final class GrasmMachine implements Machine {
    /** Null for the standard sandbox, which commands for other machines should not have to load. */
    private final @Nullable Host host;

    /** The sandboxed machine, which is the only one that a name or a file can select. */
    public GrasmMachine() {
        this.host = null;
    }

    public GrasmMachine(Host host) {
        this.host = host;
    }

    @Override
    public String name() {
        return "grasm";
    }

    @Override
    public String summary() {
        return "a 64-bit accumulator machine with variable-length byte code (TU Munich)";
    }

    @Override
    public List<String> extensions() {
        return List.of(Loader.SOURCE);
    }

    @Override
    public Match recognise(InputFile file) {
        return Loader.recognise(file);
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics) {
        if (Loader.isBinary(sources.getFirst())) {
            diagnostics.error(
                    sources.getFirst().name(),
                    "this is a binary, not source",
                    "run it as it is, or list it with `lectern disasm -m grasm`");
            return Optional.empty();
        }
        return read(sources, diagnostics).map(GrasmProgram::code);
    }

    @Override
    public byte[] savedAs(String name, byte[] binary) {
        return new InputFile(name, binary).extension().equals(Loader.HEX) ? HexText.write(binary) : binary;
    }

    @Override
    public Optional<String> disassemble(InputFile binary, Diagnostics diagnostics) {
        Optional<GrasmProgram> program = read(List.of(binary), diagnostics);
        Optional<String> listing = program.flatMap(read -> Disassembler.list(read.code(), InputFile.MAX_BYTES));
        if (program.isPresent() && listing.isEmpty()) {
            diagnostics.error(
                    binary.name(),
                    "the listing would be larger than the limit of " + Sizes.describe(InputFile.MAX_BYTES),
                    "list the program in parts");
        }
        return listing;
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        return read(files, diagnostics).map(Program.class::cast);
    }

    private Optional<GrasmProgram> read(List<InputFile> files, Diagnostics diagnostics) {
        if (files.size() > 1) {
            diagnostics.error(
                    files.get(1).name(), "a GRAsm program is a single file", "GRAsm has no linker; give one file");
            return Optional.empty();
        }
        return Loader.load(files.getFirst(), host == null ? Sandbox.STANDARD : host, diagnostics);
    }

    @Override
    public Reference reference() {
        return Manual.reference();
    }
}
