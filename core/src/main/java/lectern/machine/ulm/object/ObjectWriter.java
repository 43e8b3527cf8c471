package lectern.machine.ulm.object;

import static lectern.machine.ulm.object.ObjectFile.INSTRUCTION_BYTES;

import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;

/** Writes an object file, byte for byte as the original assembler does. */
public final class ObjectWriter {
    private static final int NAME_WIDTH = 20;

    private ObjectWriter() {}

    public static Optional<byte[]> write(ObjectFile object, Diagnostics diagnostics) {
        Listing out = new Listing();
        out.text("#TEXT " + object.text().alignment() + "\n");
        writeText(object.text(), out);
        out.text("#DATA " + object.data().alignment() + "\n");
        writeData(object.data(), object.layout().data(), out);
        out.text("#BSS " + object.bss().alignment() + " " + object.bss().size() + "\n#SYMTAB\n");
        for (Symbol symbol : object.symbols()) {
            out.symbol(symbol, NAME_WIDTH).address(symbol.number()).text("\n");
        }
        if (!object.fixups().isEmpty()) {
            out.text("#FIXUPS\n");
        }
        for (Fixup fixup : object.fixups().reversed()) {
            out.text(fixup.segment().word() + " ").address(fixup.offset());
            out.text(column(fixup.firstBit()) + column(fixup.width()));
            out.text(fixup.isJump() ? " relative " : " absolute ");
            out.text(fixup.target().text()).text("\n");
        }
        return out.finish(object.name(), diagnostics);
    }

    private static String column(int number) {
        return (number < 10 ? "  " : " ") + number;
    }

    /** A line for each instruction's worth of bytes, with all the comments that are due by its end. */
    private static void writeText(Section text, Listing out) {
        List<Section.Comment> comments = text.comments();
        int next = 0;
        for (int at = 0; at < text.size() && !out.isOverfull(); at += INSTRUCTION_BYTES) {
            out.address(at).text(":");
            for (int i = 0; i < INSTRUCTION_BYTES; i++) {
                out.text(" ").hex(text.bytes()[at + i]);
            }
            while (next < comments.size() && comments.get(next).end() <= at + INSTRUCTION_BYTES) {
                out.text(" # ").text(comments.get(next++).text());
            }
            out.text("\n");
        }
    }

    /** A line runs up to the next comment. */
    private static void writeData(Section data, long start, Listing out) {
        List<Section.Comment> comments = data.comments();
        int next = 0;
        boolean open = false;
        for (int at = 0; at < data.size() && !out.isOverfull(); at++) {
            if (!open) {
                out.address(start + at).text(":");
                open = true;
            }
            out.text(" ").hex(data.bytes()[at]);
            while (next < comments.size() && comments.get(next).end() <= at + 1) {
                out.text(" # ").text(comments.get(next++).text()).text("\n");
                open = false;
            }
        }
    }
}
