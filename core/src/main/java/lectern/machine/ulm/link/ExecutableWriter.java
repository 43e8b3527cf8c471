package lectern.machine.ulm.link;

import static lectern.machine.ulm.object.ObjectFile.INSTRUCTION_BYTES;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lectern.machine.ulm.link.Executable.Part;
import lectern.machine.ulm.object.Layout;
import lectern.machine.ulm.object.Listing;
import lectern.machine.ulm.object.Section;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.machine.ulm.object.Value;
import lectern.source.Diagnostics;

/** Writes an executable, byte for byte as the original linker does: a script whose interpreter is the emulator. */
public final class ExecutableWriter {
    static final int NAME_WIDTH = 27;

    private static final String ADDRESS_COLUMN = " ".repeat("0x0000000000000000: ".length());
    private static final int BYTE_WIDTH = "00 ".length();

    /** A line that stands before the byte at an address. */
    private record Mark(long address, String line) {}

    private record Entry(Symbol symbol, long number) {}

    private final Executable executable;
    private final Layout layout;
    private final Listing out = new Listing();

    private ExecutableWriter(Executable executable) {
        this.executable = executable;
        this.layout = executable.whole().layout();
    }

    /** The content of the file. {@code emulator} is the command in its first line, as {@code env -S} reads it. */
    public static Optional<byte[]> write(Executable executable, String emulator, Diagnostics diagnostics) {
        ExecutableWriter writer = new ExecutableWriter(executable);
        writer.out.text("#!/usr/bin/env -S " + oneLine(emulator) + "\n");
        writer.writeSegment(Segment.TEXT);
        writer.writeSegment(Segment.DATA);
        writer.writeBss();
        writer.writeSymbols();
        return writer.out.finish(executable.whole().name(), diagnostics);
    }

    /** A file's name for a listing, where a line break in it would start a line of code. */
    static String oneLine(String name) {
        return Listing.characters(name.replace('\n', '?').getBytes(StandardCharsets.UTF_8));
    }

    private void writeSegment(Segment segment) {
        Section section = executable.whole().section(segment);
        List<Section.Comment> notes = section.comments();
        List<Mark> marks = marks(segment);
        out.text("#" + segment + " " + section.alignment() + "\n");
        int nextMark = 0;
        int nextNote = 0;
        while (nextNote < notes.size() && notes.get(nextNote).end() == 0) {
            nextNote++;
        }
        boolean open = false;
        boolean noted = true;
        for (int at = 0; at < section.size() && !out.isOverfull(); at++) {
            long address = layout.start(segment) + at;
            int column = (int) (address % INSTRUCTION_BYTES);
            if (!open) {
                while (nextMark < marks.size() && marks.get(nextMark).address == address) {
                    out.text(marks.get(nextMark++).line);
                }
                out.address(address).text(": ").spaces(BYTE_WIDTH * column);
            }
            out.hex(section.bytes()[at]).text(" ");
            noted = false;
            for (; nextNote < notes.size() && notes.get(nextNote).end() == at + 1; nextNote++) {
                out.text(noted ? ", " : " ".repeat(BYTE_WIDTH * (INSTRUCTION_BYTES - 1 - column)) + "# ");
                out.text(notes.get(nextNote).text());
                noted = true;
            }
            open = !noted && !(nextMark < marks.size() && marks.get(nextMark).address == address + 1);
            if (!open) {
                out.text("\n");
            } else if (column == INSTRUCTION_BYTES - 1) {
                out.text("\n").text(ADDRESS_COLUMN);
            }
        }
        if (!noted) {
            out.text("\n");
        }
    }

    /** By address: where each object begins, then the labels. */
    private List<Mark> marks(Segment segment) {
        List<Mark> marks = new ArrayList<>();
        for (Part part : executable.parts()) {
            if (part.object().section(segment).size() > 0) {
                String header = "# from: " + oneLine(part.object().name()) + "\n";
                marks.add(new Mark(part.layout().start(segment), header));
            }
        }
        for (Part part : executable.parts()) {
            for (Symbol symbol : part.object().symbols()) {
                if (symbol.value() instanceof Value.Relative place
                        && place.segment() == segment
                        && part.layout().numberOf(place) >= layout.start(segment)) {
                    marks.add(new Mark(part.layout().numberOf(place), "#" + symbol.name() + ":\n"));
                }
            }
        }
        marks.sort(Comparator.comparingLong(Mark::address));
        return marks;
    }

    private void writeBss() {
        Section bss = executable.whole().bss();
        out.text("#BSS " + bss.alignment() + " " + bss.size() + "\n");
        out.text("#(begins at 0x" + Long.toHexString(layout.bss()).toUpperCase(Locale.ROOT) + ")\n");
    }

    /** A global is listed with its address, but a local with its offset in the segment. */
    private void writeSymbols() {
        List<Entry> entries = new ArrayList<>();
        for (Part part : executable.parts()) {
            for (Symbol symbol : part.object().symbols()) {
                if (symbol.isDefined() && !Symbol.isPrivate(symbol.name())) {
                    long origin = !symbol.global() && symbol.value() instanceof Value.Relative place
                            ? layout.start(place.segment())
                            : 0;
                    entries.add(new Entry(symbol, part.layout().numberOf(symbol.value()) - origin));
                }
            }
        }
        entries.sort(Comparator.comparing((Entry entry) -> !entry.symbol.global())
                .thenComparing(entry -> entry.symbol.name()));
        out.text("#SYMTAB \n");
        for (Entry entry : entries) {
            out.symbol(entry.symbol, NAME_WIDTH).address(entry.number).text("\n");
        }
    }
}
