package lectern;

import static lectern.InvalidInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/**
 * The assembler, disassembler and loader of one machine. Threads may share an instance. Every method that takes a file
 * or a text throws {@link InvalidInputException} if that is unreadable or wrong. A {@link Path} must be of the default
 * file system; for others, pass the content.
 */
public final class Toolchain {
    private final Machine machine;

    Toolchain(Machine machine) {
        this.machine = machine;
    }

    /** {@return the names that {@link #of} takes} */
    public static List<String> machines() {
        return Machines.names();
    }

    /**
     * {@return the toolchain of a built-in machine}
     *
     * @param machine one of {@link #machines}
     * @throws IllegalArgumentException if there is no such machine
     */
    public static Toolchain of(String machine) {
        return new Toolchain(
                Machines.named(machine).orElseThrow(() -> new IllegalArgumentException(Machines.unknown(machine))));
    }

    /**
     * {@return the toolchain of the ULM that an ISA file describes}
     *
     * @param isa the ISA file
     */
    public static Toolchain ofIsa(Path isa) {
        Diagnostics diagnostics = new Diagnostics();
        return new Toolchain(require(Machines.describedBy(read(isa), diagnostics), diagnostics));
    }

    /**
     * {@return the toolchain of the machine that a program is for, told from its name and content}
     *
     * @param program a source or a binary
     */
    public static Toolchain detect(Path program) {
        Diagnostics diagnostics = new Diagnostics();
        return new Toolchain(require(Machines.detect(read(program), diagnostics), diagnostics));
    }

    /** {@return the machine's name} */
    public String machine() {
        return machine.name();
    }

    /**
     * {@return the content of the binary or object file for a source}
     *
     * @param name what problems call the source
     * @param source the text
     */
    public byte[] assemble(String name, String source) {
        Diagnostics diagnostics = new Diagnostics();
        return require(machine.assemble(List.of(InputFile.ofText(name, source)), diagnostics), diagnostics);
    }

    /**
     * {@return text that assembles to the same program}
     *
     * @param name what problems call the binary
     * @param binary the content of a binary or object file
     */
    public String disassemble(String name, byte[] binary) {
        Diagnostics diagnostics = new Diagnostics();
        return require(machine.disassemble(new InputFile(name, binary), diagnostics), diagnostics);
    }

    /**
     * {@return the program that the files make}
     *
     * @param first a source or a binary
     * @param more further files, which a ULM links and Core War takes as rivals
     */
    public Program load(Path first, Path... more) {
        List<InputFile> files = new ArrayList<>(List.of(read(first)));
        for (Path path : more) {
            files.add(read(path));
        }
        return load(files);
    }

    /**
     * {@return the program that a file's content makes}
     *
     * @param name a file name, whose extension helps to tell source from binary
     * @param content a source or a binary
     */
    public Program load(String name, byte[] content) {
        return load(List.of(new InputFile(name, content.clone())));
    }

    private Program load(List<InputFile> files) {
        Diagnostics diagnostics = new Diagnostics();
        lectern.machine.Program loaded = require(machine.load(files, diagnostics), diagnostics);
        return new Program(loaded, files.getFirst().name(), Problem.of(diagnostics.list()));
    }

    /**
     * {@return the program that a source makes}
     *
     * @param name what problems call the source
     * @param source the text
     */
    public Program loadSource(String name, String source) {
        return load(List.of(InputFile.ofText(name, source)));
    }

    static InputFile read(Path path) {
        Diagnostics diagnostics = new Diagnostics();
        return require(InputFile.read(path.toFile().getPath(), diagnostics), diagnostics);
    }
}
