package lectern.machine.susan;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Source;

/** Susan, the tape-reading machine of Gina Nasseri's report "The Go Virtual Machine". Its programs are only text. */
public final class SusanMachine implements Machine {
    /** What every message of the original interpreter starts with. */
    public static final String MESSAGE_PREFIX = "gvm: ";

    static final String EXTENSION = ".susan";

    @Override
    public String name() {
        return "susan";
    }

    @Override
    public String summary() {
        return "a tape machine with eight instructions, which adds in stars and draws pictures";
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION);
    }

    @Override
    public Match recognise(InputFile file) {
        return Source.ifText(file).map(Recogniser::match).orElse(Match.NONE);
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics) {
        return noBinaryFormat(sources.getFirst(), diagnostics);
    }

    @Override
    public Optional<String> disassemble(InputFile binary, Diagnostics diagnostics) {
        return noBinaryFormat(binary, diagnostics);
    }

    private static <T> Optional<T> noBinaryFormat(InputFile file, Diagnostics diagnostics) {
        diagnostics.error(file.name(), "Susan has no binary format", "`lectern run` runs the text as it is");
        return Optional.empty();
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        if (files.size() > 1) {
            diagnostics.error(files.get(1).name(), "a Susan program is one file", "run the files one at a time");
            return Optional.empty();
        }
        return Source.decode(files.getFirst(), diagnostics).flatMap(source -> Parser.parse(source, diagnostics));
    }

    @Override
    public Reference reference() {
        return SusanReference.create();
    }
}
