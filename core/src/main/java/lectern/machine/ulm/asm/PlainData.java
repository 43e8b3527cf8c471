package lectern.machine.ulm.asm;

import java.util.HexFormat;
import lectern.machine.ulm.object.Section;

/** The most readable statement for some bytes of a disassembly that refer to nothing, and how many it covers. */
record PlainData(long size, String text) {
    /** Fewer characters than this may well be numbers. */
    private static final int SHORTEST_STRING = 2;

    /** Looking no further keeps text without a zero byte from being scanned again at every step. */
    private static final int LONGEST_STRING = 4096;

    static PlainData zeros(long count) {
        return new PlainData(count, Directive.SPACE.word + " " + count);
    }

    /** A statement that starts at the offset, ends by the limit, and needs no padding. */
    static PlainData at(Section section, long offset, long limit) {
        byte[] bytes = section.bytes();
        int start = (int) offset;
        int end = start;
        while (end < limit && end - start < LONGEST_STRING && isText(bytes[end])) {
            end++;
        }
        if (end < limit && bytes[end] == 0 && end - start >= SHORTEST_STRING) {
            return new PlainData(end + 1L - start, string(bytes, start, end));
        }
        int size = Long.BYTES;
        while (start + size > limit || !isAligned(section, offset, size)) {
            size /= 2;
        }
        end = start;
        while (end < limit && bytes[end] == 0) {
            end++;
        }
        // Zeros that are the high bytes of the next number stay with it.
        int zeros = end == limit ? end - start : (end - start) / size * size;
        return zeros > size ? zeros(zeros) : new PlainData(size, number(size, read(section, offset, size)));
    }

    /** Whether a value of this size can stand here without changing the section's alignment. */
    static boolean isAligned(Section section, long offset, int size) {
        return offset % size == 0 && section.alignment() % size == 0;
    }

    static long read(Section section, long offset, int size) {
        long number = 0;
        for (int i = 0; i < size; i++) {
            number = number << Byte.SIZE | (section.bytes()[(int) offset + i] & 0xFF);
        }
        return number;
    }

    static String number(int size, long number) {
        return Directive.storing(size).word + " 0x"
                + HexFormat.of().withUpperCase().toHexDigits(number, 2 * size);
    }

    private static boolean isText(byte b) {
        return (b >= ' ' && b <= '~') || b == '\n' || b == '\t';
    }

    private static String string(byte[] bytes, int start, int end) {
        StringBuilder text = new StringBuilder(Directive.STRING.word).append(" \"");
        for (int i = start; i < end; i++) {
            switch (bytes[i]) {
                case '\n' -> text.append("\\n");
                case '\t' -> text.append("\\t");
                case '"', '\\' -> text.append('\\').append((char) bytes[i]);
                default -> text.append((char) bytes[i]);
            }
        }
        return text.append('"').toString();
    }
}
