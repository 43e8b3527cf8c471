package lectern.machine.ulm.object;

import java.util.List;

/**
 * What the assembler makes and the linker takes. The bytes are encoded for {@link #layout}, so an object without
 * undefined symbols runs as it is.
 *
 * @param symbols in order of first mention
 * @param fixups in the order of the source
 */
public record ObjectFile(
        String name, Section text, Section data, Section bss, List<Symbol> symbols, List<Fixup> fixups) {
    /** The size of an instruction, and so the unit of jump distances and of the lines of text in a file. */
    public static final int INSTRUCTION_BYTES = 4;

    public Section section(Segment segment) {
        return switch (segment) {
            case TEXT -> text;
            case DATA -> data;
            case BSS -> bss;
        };
    }

    public Layout layout() {
        return Layout.of(text.size(), data.alignment(), data.size(), bss.alignment());
    }
}
