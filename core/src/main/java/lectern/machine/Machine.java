package lectern.machine;

import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/**
 * A machine and its language: all that the tools know of it. An instance never changes, so threads may share it.
 *
 * <p>A method that reads files reports every mistake to {@code diagnostics}, and gives nothing if one was an error.
 */
public interface Machine {
    /** How strongly a file suggests a machine, from least to most. */
    enum Match {
        NONE,
        /** The machine could read the file, but so might others. */
        POSSIBLE,
        /** Most of the content is in the machine's language, even if some of it is wrong. */
        LIKELY,
        /** The file starts with the machine's signature, or is in words that no other machine has. */
        CERTAIN
    }

    /** What several files given to {@link #load} are to each other. */
    enum Grouping {
        /** A program is one file. */
        SINGLE,
        /** The files are parts of one program. */
        LINKED,
        /** Each file is a player, and there are at least two. */
        RIVALS
    }

    /** The name after {@code -m}. */
    String name();

    /** What the machine is, in one line. */
    String summary();

    /** The extensions that mean this machine and no other, each with its dot. */
    List<String> extensions();

    /** How strongly a file with none of the machines' own extensions suggests this machine. */
    Match recognise(InputFile file);

    /** Turns source into the content of the machine's binary or object file. */
    Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics);

    /** What a file of this name holds for the result of {@link #assemble}, where the name selects a format. */
    default byte[] savedAs(String name, byte[] binary) {
        return binary;
    }

    /** Turns a binary into text that assembles to the same program. */
    Optional<String> disassemble(InputFile binary, Diagnostics diagnostics);

    /** Like {@link #disassemble}, with comments that show which bits of the file make which field. */
    default Optional<String> disassembleWithBits(InputFile binary, Diagnostics diagnostics) {
        diagnostics.error(
                binary.name(),
                "there is no bit-by-bit listing for " + name(),
                "`lectern manual -m " + name() + "` describes each instruction");
        return Optional.empty();
    }

    /** Makes one program of the files, which may be sources or binaries. */
    Optional<Program> load(List<InputFile> files, Diagnostics diagnostics);

    /** The instruction table, described for people. */
    Reference reference();

    default Grouping grouping() {
        return Grouping.SINGLE;
    }

    /** Whether a program chooses its exit status. If not, the status is 0, or that of a fault or a limit. */
    default boolean haltsWithStatus() {
        return false;
    }

    /** Source that loads, for a tool that must look at the registers before it has a program. */
    default String smallestProgram() {
        return "";
    }

    /** The ISA file that describes this machine, if one does. */
    default Optional<InputFile> isaFile() {
        return Optional.empty();
    }
}
