package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lectern.machine.ulm.object.Section;

/** The most readable statement for some bytes of a disassembly that refer to nothing, and how many it covers. */
record PlainData(long size, String text) {
    /** Fewer characters than this may well be numbers. */
    private static final int SHORTEST_STRING = 2;

    static PlainData zeros(long count) {
        return new PlainData(count, Directive.SPACE.word + " " + count);
    }

    /** Statements for the bytes from one offset to another. None of them needs padding. */
    static List<PlainData> between(Section section, int from, int limit) {
        byte[] bytes = section.bytes();
        List<PlainData> statements = new ArrayList<>();
        int textEnd = from;
        for (int at = from; at < limit; at += (int) statements.getLast().size) {
            textEnd = Math.max(textEnd, at);
            while (textEnd < limit && isText(bytes[textEnd])) {
                textEnd++;
            }
            boolean isString = textEnd < limit && bytes[textEnd] == 0 && textEnd - at >= SHORTEST_STRING;
            statements.add(
                    isString
                            ? new PlainData(textEnd + 1L - at, string(bytes, at, textEnd))
                            : numberOrZeros(section, at, limit));
        }
        return statements;
    }

    private static PlainData numberOrZeros(Section section, int start, int limit) {
        byte[] bytes = section.bytes();
        int size = Long.BYTES;
        while (start + size > limit || !isAligned(section, start, size)) {
            size /= 2;
        }
        int end = start;
        while (end < limit && bytes[end] == 0) {
            end++;
        }
        // Zeros that are the high bytes of the next number stay with it.
        int zeros = end == limit ? end - start : (end - start) / size * size;
        return zeros > size ? zeros(zeros) : new PlainData(size, number(size, read(section, start, size)));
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
