package lectern.machine.ulm.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.PastedText;
import lectern.source.Source;

/** Reads an object file for the linker, whether today's assembler wrote it or an older one. */
public final class ObjectReader {
    private static final String WRITE_AGAIN = "assemble its source again";

    private enum Part {
        CONTENT,
        SYMBOLS,
        FIXUPS
    }

    private final Source source;
    private final Diagnostics diagnostics;
    private final SectionBuilder text = new SectionBuilder(Segment.TEXT, 1);
    private final SectionBuilder data = new SectionBuilder(Segment.DATA, 1);
    private final SectionBuilder bss = new SectionBuilder(Segment.BSS, 1);
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Fixup> fixups = new ArrayList<>();

    private Part part = Part.CONTENT;
    private SectionBuilder current = text;

    /** The address that the file gives the first byte of data. */
    private OptionalLong dataStart = OptionalLong.empty();

    private ObjectReader(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    public static Optional<ObjectFile> read(InputFile file, Diagnostics diagnostics) {
        Optional<Source> source = Source.ifText(file);
        if (source.isEmpty() || !looksLikeObject(source.get().text())) {
            diagnostics.error(
                    file.name(),
                    "not an object file " + file.name(),
                    file.bytes().length == 0
                            ? "the file is empty"
                            : FileKinds.named(file, "an object file starts with #TEXT"));
            return Optional.empty();
        }
        if (Loader.isExecutable(source.get()) && source.get().text().contains("\n#(begins at ")) {
            diagnostics.error(
                    file.name(), "not an object file " + file.name(), "this is an executable, which is linked already");
            return Optional.empty();
        }
        return new ObjectReader(source.get(), diagnostics).read();
    }

    /** Source may start with a comment too, but has none of an object's headings. */
    private static boolean looksLikeObject(String text) {
        return text.startsWith("#") && (text.contains("#TEXT") || text.contains("#DATA") || text.contains("#SYMTAB"));
    }

    private Optional<ObjectFile> read() {
        int errors = diagnostics.errorCount();
        String clean = PastedText.clean(source, Line.SYNTAX, diagnostics);
        for (int number = 1; number <= source.lineCount(); number++) {
            Line line = new Line(source.line(number), clean, diagnostics);
            if (line.span.end() == source.text().length() && !isSurelyWhole(line)) {
                line.fail("the object file is cut short in this line", WRITE_AGAIN);
                return Optional.empty();
            }
            read(line);
        }
        if (part == Part.CONTENT) {
            diagnostics.error(source.name(), "the object file is cut short: it has no #SYMTAB line", WRITE_AGAIN);
        }
        return diagnostics.errorCount() > errors
                ? Optional.empty()
                : Optional.of(new ObjectFile(
                        source.name(), text.build(), data.build(), bss.build(), symbols, fixups.reversed()));
    }

    /** A last line without its line end passes only if no longer line could start like it and mean something else. */
    private boolean isSurelyWhole(Line line) {
        return switch (part) {
            case CONTENT -> line.startsWith("#SYMTAB");
            case SYMBOLS ->
                line.startsWith("#FIXUPS")
                        || (line.asSymbol().isPresent()
                                && line.words().getLast().length() == "0x".length() + 16);
            case FIXUPS -> line.text.endsWith(")") || namesOneSymbol(line) || agreesWithItsBits(line);
        };
    }

    /** An address in the object itself is also encoded in the bytes, where a lost digit would show. */
    private boolean agreesWithItsBits(Line line) {
        Optional<Fixup> parsed = FixupSyntax.parse(line).filter(this::liesInside);
        if (parsed.isEmpty() || !(parsed.get().target() instanceof Value.Relative) || !line.text.contains("]+")) {
            return false;
        }
        Fixup fixup = parsed.get();
        Layout layout = Layout.of(text.size(), data.alignment(), data.size(), bss.alignment());
        long bits = fixup.bitsFor(layout.start(fixup.segment()) + fixup.offset(), layout.numberOf(fixup.target()));
        return sectionOf(fixup).hasBits(fixup.offset(), fixup.firstBit(), fixup.width(), bits);
    }

    private boolean namesOneSymbol(Line line) {
        List<String> words = line.words();
        return !words.isEmpty()
                && symbols.stream()
                        .map(Symbol::name)
                        .filter(name -> name.startsWith(words.getLast()))
                        .toList()
                        .equals(List.of(words.getLast()));
    }

    private void read(Line line) {
        if (line.startsWith("#SYMTAB")) {
            part = Part.SYMBOLS;
        } else if (line.startsWith("#FIXUPS")) {
            part = Part.FIXUPS;
        } else if (line.isHeading()) {
            line.heading().ifPresent(heading -> begin(heading, line));
        } else if (!line.text.startsWith("#") && !line.text.isBlank()) {
            switch (part) {
                case CONTENT -> line.content().ifPresent(content -> append(content, line));
                case SYMBOLS ->
                    line.asSymbol()
                            .or(() -> line.fail("malformed symbol", "write a letter, a name and a value: T main 0x10"))
                            .ifPresent(symbols::add);
                case FIXUPS -> readFixup(line);
            }
        }
    }

    private void begin(Line.Heading heading, Line line) {
        current = switch (heading.segment()) {
            case TEXT -> text;
            case DATA -> data;
            case BSS -> bss;
        };
        current.setAlignment(heading.alignment());
        if (current.hasRoomFor(heading.size())) {
            current.reserve(heading.size());
        } else {
            line.fail(current.tooLarge(), "");
        }
    }

    private void append(Line.Content content, Line line) {
        if (current.segment() == Segment.BSS) {
            if (content.bytes().length > 0) {
                line.fail("bytes cannot follow #BSS", "bss holds only zeros, of which its line gives the number");
            }
            return;
        }
        long gap = 0;
        if (content.address().isPresent()) {
            long address = content.address().getAsLong();
            if (current.segment() == Segment.DATA && dataStart.isEmpty()) {
                dataStart = OptionalLong.of(address - data.size());
            }
            long next = (current.segment() == Segment.DATA ? dataStart.getAsLong() : 0) + current.size();
            if (Long.compareUnsigned(address, next) < 0) {
                line.failBelow(address, next);
                return;
            }
            gap = address - next;
        }
        if (!current.hasRoomFor(gap) || !current.hasRoomFor(gap + content.bytes().length)) {
            line.fail(current.tooLarge(), "");
            return;
        }
        current.reserve(gap);
        current.append(content.bytes());
        int hash = line.text.indexOf('#');
        String comment = hash < 0 ? "" : line.text.substring(hash + (line.text.startsWith(" ", hash + 1) ? 2 : 1));
        if (!comment.isEmpty()) {
            current.comment(Listing.characters(source.bytesOf(comment)));
        }
    }

    private void readFixup(Line line) {
        Optional<Fixup> fixup = FixupSyntax.parse(line);
        if (fixup.isEmpty()) {
            line.fail("malformed fixup", "a fixup reads like: text 0x0000000000000004  8 24 relative f");
        } else if (liesInside(fixup.get())) {
            fixups.add(fixup.get());
        } else {
            line.fail("the fixup lies outside the " + fixup.get().segment().word() + " segment", WRITE_AGAIN);
        }
    }

    private SectionBuilder sectionOf(Fixup fixup) {
        return fixup.segment() == Segment.TEXT ? text : data;
    }

    private boolean liesInside(Fixup fixup) {
        long size = sectionOf(fixup).size();
        return new Range(0, size).contains(fixup.offset())
                && fixup.firstBit() + fixup.width() <= Byte.SIZE * (size - fixup.offset());
    }
}
