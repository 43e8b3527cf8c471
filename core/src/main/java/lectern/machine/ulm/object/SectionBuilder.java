package lectern.machine.ulm.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lectern.machine.SourceMap.Statement;
import lectern.source.Sizes;

/** A section that is being filled. Whoever appends first asks {@link #hasRoomFor}. */
public final class SectionBuilder {
    private final Segment segment;
    private final List<Section.Comment> comments = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private byte[] bytes = {};
    private long size;
    private long alignment;

    public SectionBuilder(Segment segment, long alignment) {
        this.segment = segment;
        this.alignment = alignment;
    }

    public Segment segment() {
        return segment;
    }

    public long size() {
        return size;
    }

    public long alignment() {
        return alignment;
    }

    public void setAlignment(long newAlignment) {
        alignment = newAlignment;
    }

    /** Whether so many more bytes, counted without a sign, stay within the segment's limit. */
    public boolean hasRoomFor(long count) {
        return count >= 0 && count <= segment.maxBytes() - size;
    }

    /** The message for when there is no room. */
    public String tooLarge() {
        String limit = segment == Segment.BSS
                ? "2^" + Long.numberOfTrailingZeros(segment.maxBytes()) + " bytes"
                : Sizes.describe(segment.maxBytes());
        return "the " + segment.word() + " segment would be larger than the limit of " + limit;
    }

    /** Appends zeros, and gives the place of the first. */
    public long reserve(long count) {
        long start = size;
        size += count;
        if (segment != Segment.BSS && size > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.max(size, Math.min(2L * bytes.length + 256, segment.maxBytes())));
        }
        return start;
    }

    public void append(byte[] content) {
        long start = reserve(content.length);
        if (segment != Segment.BSS) {
            System.arraycopy(content, 0, bytes, (int) start, content.length);
        }
    }

    public void appendCopies(long count, byte value) {
        long start = reserve(count);
        if (segment != Segment.BSS) {
            Arrays.fill(bytes, (int) start, (int) size, value);
        }
    }

    /** Replaces {@code width} bits, which start {@code firstBit} bits after the highest bit of the byte at a place. */
    public void setBits(long place, int firstBit, int width, long value) {
        long end = 8 * place + firstBit + width;
        for (int done = 0; done < width; ) {
            long last = end - done - 1;
            int index = (int) (last >>> 3);
            int shift = 7 - (int) (last & 7);
            int count = Math.min(8 - shift, width - done);
            int mask = ((1 << count) - 1) << shift;
            bytes[index] = (byte) ((bytes[index] & ~mask) | (((int) (value >>> done) << shift) & mask));
            done += count;
        }
    }

    /** Replaces four bytes, the highest first. */
    public void setWord(long place, int word) {
        for (int i = 0; i < Integer.BYTES; i++) {
            bytes[(int) place + i] = (byte) (word >>> (24 - 8 * i));
        }
    }

    /** Whether {@link #setBits} would change nothing. */
    boolean hasBits(long place, int firstBit, int width, long value) {
        for (int i = 0; i < width; i++) {
            long bit = 8 * place + firstBit + width - 1 - i;
            if (((bytes[(int) (bit >>> 3)] >> (7 - (bit & 7))) & 1) != ((value >>> i) & 1)) {
                return false;
            }
        }
        return true;
    }

    /** Comments on the bytes so far. */
    public void comment(String text) {
        add(new Section.Comment(size, text));
    }

    public void add(Section.Comment comment) {
        comments.add(comment);
    }

    public void add(Statement statement) {
        statements.add(statement);
    }

    /** The section, after which this builder is not to be used. */
    public Section build() {
        byte[] content = segment == Segment.BSS || bytes.length == size ? bytes : Arrays.copyOf(bytes, (int) size);
        return new Section(alignment, size, content, comments, statements);
    }
}
