package lectern.machine.ulm.object;

import static lectern.machine.ulm.object.ObjectFile.INSTRUCTION_BYTES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.Numbers;
import lectern.source.Sizes;

/**
 * A file as the {@link Loader} has read it.
 *
 * @param layout where its segments begin; one that it does not mention begins at the end
 * @param symbols with offsets in their segments, also where an executable gives addresses
 */
public record Loaded(
        Image image, Layout layout, long textAlignment, long dataAlignment, long bssAlignment, List<Symbol> symbols) {
    /**
     * An object that loads to the same bytes at the same addresses. Hand-written hex need not keep the assembler's
     * rules of layout, so a segment may give bytes to its neighbour.
     */
    public Optional<ObjectFile> asObject(String name, Diagnostics diagnostics) {
        long loadedEnd = image.chunks().isEmpty() ? 0 : image.chunks().getLast().end();
        boolean bssIsLast = new Range(0, layout.bss()).contains(loadedEnd) && layout.data() <= layout.bss();
        long storedEnd = !bssIsLast
                ? image.end()
                : Segment.roundUp(Math.max(loadedEnd, layout.data()), bssAlignment) == layout.bss()
                        ? Math.max(loadedEnd, layout.data())
                        : layout.bss();
        boolean wrapped = loadedEnd == 0 && !image.chunks().isEmpty();
        long bssSize = bssIsLast ? image.end() - layout.bss() : 0;
        if (wrapped
                || !new Range(0, Segment.MAX_STORED_BYTES).contains(storedEnd)
                || !new Range(0, Segment.MAX_BSS_BYTES).contains(bssSize)) {
            diagnostics.error(
                    name,
                    "no source can make this program, which reaches up to address " + Numbers.hex(image.end() - 1),
                    "text and data start at address 0 and hold at most " + Sizes.describe(Segment.MAX_STORED_BYTES));
            return Optional.empty();
        }
        byte[] bytes = new byte[(int) storedEnd];
        for (Image.Chunk chunk : image.chunks()) {
            System.arraycopy(chunk.bytes(), 0, bytes, (int) chunk.address(), chunk.bytes().length);
        }
        int split = (int) Math.min(layout.data(), storedEnd) / INSTRUCTION_BYTES * INSTRUCTION_BYTES;
        long text = textAlignment % INSTRUCTION_BYTES == 0 ? textAlignment : INSTRUCTION_BYTES;
        return Optional.of(new ObjectFile(
                name,
                Section.of(text, split, Arrays.copyOf(bytes, split)),
                Section.of(
                        split % dataAlignment == 0 ? dataAlignment : 1,
                        bytes.length - split,
                        Arrays.copyOfRange(bytes, split, bytes.length)),
                Section.of(bssIsLast ? bssAlignment : 1, bssSize, new byte[0]),
                movedTo(new Layout(0, split, bssIsLast ? layout.bss() : storedEnd)),
                List.of()));
    }

    /** The symbols at the same addresses in another layout. */
    private List<Symbol> movedTo(Layout other) {
        List<Symbol> moved = new ArrayList<>();
        for (Symbol symbol : symbols) {
            Value value = symbol.value() instanceof Value.Relative place
                    ? new Value.Relative(place.segment(), layout.numberOf(place) - other.start(place.segment()))
                    : symbol.value();
            moved.add(new Symbol(symbol.name(), value, symbol.global(), symbol.span()));
        }
        return moved;
    }
}
