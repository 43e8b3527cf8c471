package lectern.machine.x2017;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** The x2017 of the University of Sydney's COMP2017: eight bits wide, with a stack and a bit-packed binary format. */
public final class X2017Machine implements Machine {
    private final boolean binariesOnly;

    public X2017Machine() {
        this(false);
    }

    private X2017Machine(boolean binariesOnly) {
        this.binariesOnly = binariesOnly;
    }

    /** The machine as the course's tools have it: every file is a binary, whatever its name and content. */
    public static X2017Machine ofBinaries() {
        return new X2017Machine(true);
    }

    @Override
    public String name() {
        return "x2017";
    }

    @Override
    public String summary() {
        return "an 8-bit machine with functions, a stack and bit-packed binaries";
    }

    @Override
    public List<String> extensions() {
        return List.of(Recogniser.BINARY_EXTENSION);
    }

    @Override
    public Match recognise(InputFile file) {
        return Recogniser.match(file);
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics) {
        if (!isOneFile(sources, diagnostics)) {
            return Optional.empty();
        }
        InputFile source = sources.getFirst();
        if (isBinary(source) && !Recogniser.readsAsSource(source)) {
            diagnostics.error(source.name(), "this is a binary, not source text", "`lectern disasm` lists a binary");
            return Optional.empty();
        }
        Optional<Assembler.Assembly> assembly = Assembler.assemble(source, false, diagnostics);
        if (assembly.isEmpty()) {
            return Optional.empty();
        }
        byte[] binary = Encoder.encode(assembly.get().functions());
        if (binary.length > Decoder.MAX_BYTES) {
            diagnostics.error(source.name(), Decoder.tooLarge(), "");
            return Optional.empty();
        }
        return Optional.of(binary);
    }

    @Override
    public Optional<String> disassemble(InputFile file, Diagnostics diagnostics) {
        return asBinary(file, diagnostics)
                .flatMap(binary -> Decoder.decode(binary, diagnostics))
                .map(Listing::plain);
    }

    @Override
    public Optional<String> disassembleWithBits(InputFile file, Diagnostics diagnostics) {
        return asBinary(file, diagnostics)
                .flatMap(binary -> Decoder.decode(binary, diagnostics)
                        .map(functions -> Listing.withBits(functions, binary.bytes())));
    }

    /** Source is assembled first, so that its encoding can be looked at in one go. */
    private Optional<InputFile> asBinary(InputFile file, Diagnostics diagnostics) {
        return isBinary(file)
                ? Optional.of(file)
                : assemble(List.of(file), diagnostics).map(bytes -> new InputFile(file.name(), bytes));
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        if (!isOneFile(files, diagnostics)) {
            return Optional.empty();
        }
        InputFile file = files.getFirst();
        if (isBinary(file)) {
            return Decoder.decode(file, diagnostics)
                    .flatMap(functions -> X2017Program.of(functions, List.of(), file.name(), diagnostics));
        }
        return Assembler.assemble(file, true, diagnostics)
                .flatMap(made -> X2017Program.of(made.functions(), made.statements(), file.name(), diagnostics));
    }

    @Override
    public String smallestProgram() {
        return "FUNC LABEL 0\nRET\n";
    }

    @Override
    public Reference reference() {
        return X2017Reference.create();
    }

    private boolean isBinary(InputFile file) {
        return binariesOnly || Recogniser.isBinary(file);
    }

    private static boolean isOneFile(List<InputFile> files, Diagnostics diagnostics) {
        if (files.size() > 1) {
            diagnostics.error(files.get(1).name(), "an x2017 program is one file", "put all its functions in one file");
        }
        return files.size() == 1;
    }
}
