package lectern.machine.ulm.object;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Sizes;

/** The text of an object file or an executable while it is written. Each character stands for one byte. */
public final class Listing {
    private static final String DIGITS = "0123456789ABCDEF";

    private final StringBuilder out = new StringBuilder();

    /** Bytes as characters of a listing. */
    public static String characters(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public Listing text(String text) {
        out.append(text);
        return this;
    }

    public Listing spaces(int count) {
        out.repeat(' ', Math.max(0, count));
        return this;
    }

    /** Two hex digits. */
    public Listing hex(byte value) {
        out.append(DIGITS.charAt((value >> 4) & 15)).append(DIGITS.charAt(value & 15));
        return this;
    }

    /** {@code 0x} and sixteen hex digits. */
    public Listing address(long value) {
        out.append("0x");
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            hex((byte) (value >>> shift));
        }
        return this;
    }

    /** The start of a line of a symbol table: the letter, and the name padded to a width. */
    public Listing symbol(Symbol symbol, int width) {
        return text(symbol.letter() + " " + symbol.name())
                .spaces(width - symbol.name().length())
                .text(" ");
    }

    /** Whether the file is already too large to be read again, so that there is no point in going on. */
    public boolean isOverfull() {
        return out.length() > InputFile.MAX_BYTES;
    }

    /** The content of the file, unless it is too large; then {@code blamed} gets an error. */
    public Optional<byte[]> finish(String blamed, Diagnostics diagnostics) {
        if (isOverfull()) {
            diagnostics.error(
                    blamed,
                    "the output would be larger than the limit of " + Sizes.describe(InputFile.MAX_BYTES),
                    "put large arrays of zeros in .bss, where they take no room in the file");
            return Optional.empty();
        }
        return Optional.of(out.toString().getBytes(StandardCharsets.ISO_8859_1));
    }
}
