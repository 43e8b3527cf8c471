package lectern.machine.ulm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.machine.ulm.asm.Assembler;
import lectern.machine.ulm.asm.Assembler.Purpose;
import lectern.machine.ulm.asm.Disassembler;
import lectern.machine.ulm.asm.Recogniser;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.link.Archive;
import lectern.machine.ulm.link.Executable;
import lectern.machine.ulm.object.Image;
import lectern.machine.ulm.object.Loaded;
import lectern.machine.ulm.object.Loader;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.ObjectReader;
import lectern.machine.ulm.object.ObjectWriter;
import lectern.machine.ulm.object.Section;
import lectern.machine.ulm.object.Symbol;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Source;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** The Ulm Lecture Machine, with the instructions of its manual or with those of an ISA file. */
public final class UlmMachine implements Machine {
    private static final List<String> OVERVIEW = List.of(
            "There are 256 registers of 64 bits, %0 to %255, and the flags ZF, CF, SF and OF. %0 reads as 0 and drops"
                    + " what is written to it.",
            "Memory has 2^64 bytes, all zero at first, and is big endian. An access of n bytes needs an address that"
                    + " is divisible by n. Every instruction takes 4 bytes.",
            "A program starts at address 0, with the start of bss in %1, its end in %2, and that end rounded up to a"
                    + " multiple of 8 in %3. The value that it halts with is its exit status.",
            "A line reads: label, mnemonic or directive, operands. Whatever starts in column 1 is a label, so"
                    + " instructions and directives are indented. Comments follow # or //, or stand in /* */.",
            "An operand is an expression of numbers, characters and symbols with + - * / % and parentheses. @w0(e) to"
                    + " @w3(e) are the four 16-bit words of e. A register is % and an expression.");

    private record Description(Isa isa, InputFile file) {}

    /** Null for the manual's ISA, which is read only when it is needed. */
    private final @Nullable Description description;

    public UlmMachine() {
        this.description = null;
    }

    private UlmMachine(Description description) {
        this.description = description;
    }

    /** The ULM that an ISA file describes. */
    public static Optional<UlmMachine> describedBy(InputFile file, Diagnostics diagnostics) {
        Optional<Isa> isa = Isa.load(file, diagnostics);
        return isa.isEmpty() ? Optional.empty() : Optional.of(new UlmMachine(new Description(isa.get(), file)));
    }

    public Isa isa() {
        return description == null ? Isa.bundled() : description.isa;
    }

    @Override
    public Optional<InputFile> isaFile() {
        return Optional.of(
                description == null ? InputFile.ofText(isa().fileName(), Isa.bundledText()) : description.file);
    }

    @Override
    public String name() {
        return "ulm";
    }

    @Override
    public String summary() {
        return "the Ulm Lecture Machine: 256 registers of 64 bits, and instructions from an ISA file";
    }

    @Override
    public List<String> extensions() {
        return List.of(".s", ".o");
    }

    @Override
    public Grouping grouping() {
        return Grouping.LINKED;
    }

    @Override
    public boolean haltsWithStatus() {
        return true;
    }

    @Override
    public Match recognise(InputFile file) {
        if (FileKind.isSigned(file)
                || (Archive.isArchive(file) && file.extension().equals(".a"))) {
            return Match.CERTAIN;
        }
        Optional<Source> source = Source.ifText(file);
        if (source.isEmpty()) {
            return Match.NONE;
        }
        if (FileKind.isSigned(source.get())) {
            return Match.CERTAIN;
        }
        return Recogniser.isUlmSource(source.get(), this::isa) ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> files, Diagnostics diagnostics) {
        List<Source> sources = new ArrayList<>();
        for (InputFile file : files) {
            if (FileKind.of(file) == FileKind.SOURCE) {
                Source.decode(file, diagnostics).ifPresent(sources::add);
            } else {
                diagnostics.error(
                        file.name(), "this is machine code, not source", "give it to `lectern run` or `lectern link`");
            }
        }
        return sources.size() < files.size()
                ? Optional.empty()
                : Assembler.assemble(isa(), sources, Purpose.WRITING, diagnostics)
                        .flatMap(object -> ObjectWriter.write(object, diagnostics));
    }

    @Override
    public Optional<String> disassemble(InputFile binary, Diagnostics diagnostics) {
        FileKind kind = FileKind.of(binary);
        if (kind == FileKind.ARCHIVE) {
            diagnostics.error(
                    binary.name(), "this is an archive of objects", "take one out with `ar x`, and give that");
            return Optional.empty();
        }
        Optional<Source> text = Source.decode(binary, diagnostics);
        if (text.isPresent() && kind == FileKind.SOURCE) {
            diagnostics.error(
                    binary.name(), "this is not an object or an executable", "`lectern asm` makes one of source");
            return Optional.empty();
        }
        return text.flatMap(source -> source.text().contains("\n#FIXUPS")
                        ? ObjectReader.read(binary, diagnostics)
                        : Loader.load(source, diagnostics)
                                .flatMap(loaded -> loaded.asObject(binary.name(), diagnostics)))
                .map(object -> Disassembler.disassemble(isa(), object, diagnostics));
    }

    /** Starts a run of the linker whose result is to be written to a file. */
    public Linking startLinking(Diagnostics diagnostics) {
        return new Linking(isa(), Purpose.WRITING, diagnostics);
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        InputFile first = files.getFirst();
        FileKind kind = FileKind.of(first);
        if (files.size() == 1 && kind != FileKind.ARCHIVE) {
            return kind == FileKind.SOURCE ? loadSource(first, diagnostics) : loadBinary(first, diagnostics);
        }
        Linking linking = new Linking(isa(), Purpose.LINKING, diagnostics);
        for (InputFile file : files) {
            linking.addAnyKind(file);
        }
        return linking.finish(first.name()).map(this::programOf);
    }

    /** A single source runs as its object would, with no linker and so no start stub. */
    private Optional<Program> loadSource(InputFile file, Diagnostics diagnostics) {
        Optional<Source> source = Source.decode(file, diagnostics);
        Optional<ObjectFile> object = source.isEmpty()
                ? Optional.empty()
                : Assembler.assemble(isa(), List.of(source.get()), Purpose.RUNNING, diagnostics);
        if (object.isEmpty()) {
            return Optional.empty();
        }
        Executable executable = Executable.of(object.get());
        Linking.warnIfStartIsPassedOver(
                executable,
                "a single file runs unlinked; move _start to its top, or assemble it and link it",
                diagnostics);
        return Optional.of(programOf(executable));
    }

    private Program programOf(Executable executable) {
        return new UlmProgram(isa(), Image.of(executable.whole()), executable.parts());
    }

    /** Loads an object, an executable or hand-written hex, whatever the file is called. */
    public Optional<Program> loadBinary(InputFile file, Diagnostics diagnostics) {
        Optional<Source> source = Source.decode(file, diagnostics);
        Optional<Loaded> loaded = source.isEmpty() ? Optional.empty() : Loader.load(source.get(), diagnostics);
        if (loaded.isEmpty()) {
            return Optional.empty();
        }
        // Hand-written hex needs no symbol table, so its absence cannot be an error.
        if ((file.extension().equals(".o") || Loader.isExecutable(source.get()))
                && FileKind.isSigned(source.get())
                && !source.get().text().contains("#SYMTAB")) {
            diagnostics.warning(
                    file.name(), "the file has no #SYMTAB line, so it may be cut short", "assemble or link it again");
        }
        List<Symbol> symbols = loaded.get().symbols();
        boolean complete = true;
        for (Symbol symbol : symbols) {
            if (!symbol.isDefined()) {
                complete = false;
                diagnostics.error(
                        symbol.span(),
                        "program contains undefined symbols",
                        "check the spelling of " + Words.quote(symbol.name())
                                + ", or link with the file that defines it");
            }
        }
        ObjectFile names = new ObjectFile(file.name(), Section.EMPTY, Section.EMPTY, Section.EMPTY, symbols, List.of());
        List<Executable.Part> parts =
                List.of(new Executable.Part(names, loaded.get().layout()));
        return complete ? Optional.of(new UlmProgram(isa(), loaded.get().image(), parts)) : Optional.empty();
    }

    @Override
    public Reference reference() {
        return new Reference(
                description == null ? "ULM" : "ULM (" + description.file.baseName() + ")",
                OVERVIEW,
                ".s",
                Assembler.SYNTAX,
                "%[A-Za-z0-9_.]+",
                Assembler.keywords(),
                isa().entries());
    }
}
