package lectern.machine.ulm.object;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;

/** Reads objects, executables and hand-written hex alike, as the emulator does: bytes go to a rising load address. */
public final class Loader {

    private final List<Image.Chunk> chunks = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    private long address;

    /** Whether the last byte of memory is loaded, so that {@link #address} has wrapped. */
    private boolean full;

    private long textAlignment = 1;
    private Optional<Start> data = Optional.empty();
    private Optional<Start> bss = Optional.empty();

    private record Start(long address, long alignment) {}

    private Loader() {}

    public static Optional<Loaded> load(Source source, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        String text = PastedText.clean(source, Line.SYNTAX, diagnostics);
        Loader loader = new Loader();
        boolean inSymbols = false;
        for (int number = 1; number <= source.lineCount(); number++) {
            Line line = new Line(source.line(number), text, diagnostics);
            inSymbols |= line.startsWith("#SYMTAB");
            if (inSymbols) {
                loader.readSymbol(line);
            } else {
                loader.read(line);
            }
        }
        return diagnostics.errorCount() > errors ? Optional.empty() : Optional.of(loader.finish(isExecutable(source)));
    }

    /** Whether a text that has no telling name or first line is hex: more of its lines are than are not. */
    public static boolean isMostlyHex(Source source) {
        int mostLines = 200;
        int lead = 0;
        for (int number = 1; number <= Math.min(source.lineCount(), mostLines); number++) {
            Optional<Line.Content> content = new Line(source.line(number), source.text(), new Diagnostics()).content();
            lead += content.isEmpty() ? -1 : Math.min(1, content.get().bytes().length);
        }
        return lead > 0;
    }

    /** Whether the linker wrote the file. */
    public static boolean isExecutable(Source source) {
        return source.text().startsWith("#!");
    }

    /** Only a line that starts with {@code U} bears on the run; the others give names to the debugger. */
    private void readSymbol(Line line) {
        Optional<Symbol> symbol = line.asSymbol();
        if (symbol.isPresent()) {
            symbols.add(symbol.get());
        } else if (line.text.startsWith("U")) {
            String name = line.words().getLast();
            symbols.add(new Symbol(name, new Value.External(name), true, line.span));
        }
    }

    private void read(Line line) {
        if (line.isHeading()) {
            Optional<Line.Heading> heading = line.heading();
            if (heading.isPresent()) {
                begin(heading.get(), line);
            }
        } else {
            Optional<Line.Content> content = line.content();
            if (content.isPresent()) {
                append(content.get(), line);
            }
        }
    }

    private void begin(Line.Heading heading, Line line) {
        skip(Segment.roundUp(address, heading.alignment()) - address, line);
        switch (heading.segment()) {
            case TEXT -> textAlignment = heading.alignment();
            case DATA -> data = Optional.of(new Start(address, heading.alignment()));
            case BSS -> bss = Optional.of(new Start(address, heading.alignment()));
        }
        skip(heading.size(), line);
    }

    private void append(Line.Content content, Line line) {
        long wanted = content.address().orElse(address);
        if (Long.compareUnsigned(wanted, address) < 0) {
            line.failBelow(wanted, address);
            return;
        }
        skip(wanted - address, line);
        chunk.writeBytes(content.bytes());
        advance(content.bytes().length, line);
    }

    private void skip(long count, Line line) {
        if (count != 0) {
            endChunk();
            advance(count, line);
        }
    }

    private void advance(long count, Line line) {
        long next = address + count;
        boolean wraps = Long.compareUnsigned(next, address) < 0;
        if ((wraps && next != 0) || (full && count != 0)) {
            line.fail("this goes past the end of memory", "the last address is 0xFFFFFFFFFFFFFFFF");
        }
        full |= wraps;
        address = next;
    }

    private void endChunk() {
        if (chunk.size() > 0) {
            chunks.add(new Image.Chunk(address - chunk.size(), chunk.toByteArray()));
            chunk.reset();
        }
    }

    private Loaded finish(boolean isExecutable) {
        endChunk();
        Start bssStart = bss.orElse(new Start(address, 1));
        Start dataStart = data.orElse(new Start(bssStart.address, 1));
        Layout layout = new Layout(0, dataStart.address, bssStart.address);
        for (int i = 0; isExecutable && i < symbols.size(); i++) {
            Symbol symbol = symbols.get(i);
            if (symbol.global() && symbol.value() instanceof Value.Relative place) {
                Value offset = new Value.Relative(place.segment(), place.offset() - layout.start(place.segment()));
                symbols.set(i, new Symbol(symbol.name(), offset, true, symbol.span()));
            }
        }
        Image image = new Image(chunks, bss.isPresent() ? bssStart.address : 0, address);
        return new Loaded(image, layout, textAlignment, dataStart.alignment, bssStart.alignment, symbols);
    }
}
