package lectern.cli.corewar;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Pixels that can be saved as PNG. Java's own image classes are in a module that Lectern's runtime leaves out. */
final class Canvas {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** Eight bits for each of red, green and blue; the one compression and filter method; no interlacing. */
    private static final byte[] FORMAT = {8, 2, 0, 0, 0};

    private final int width;
    private final int height;

    /** As PNG wants them: each row is a byte 0, for no filter, and then the pixels. */
    private final byte[] rows;

    Canvas(int width, int height, int background) {
        this.width = width;
        this.height = height;
        this.rows = new byte[height * (1 + 3 * width)];
        fill(0, 0, width, height, background);
    }

    /** Paints as much of a rectangle as is on the canvas. A colour is {@code 0xRRGGBB}. */
    void fill(int left, int top, int across, int down, int colour) {
        for (int y = Math.max(top, 0); y < Math.min(top + down, height); y++) {
            for (int x = Math.max(left, 0); x < Math.min(left + across, width); x++) {
                int at = y * (1 + 3 * width) + 1 + 3 * x;
                rows[at] = (byte) (colour >> 16);
                rows[at + 1] = (byte) (colour >> 8);
                rows[at + 2] = (byte) colour;
            }
        }
    }

    byte[] png() {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(compressed)) {
            deflater.write(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        png.writeBytes(
                chunk("IHDR", header.putInt(width).putInt(height).put(FORMAT).array()));
        png.writeBytes(chunk("IDAT", compressed.toByteArray()));
        png.writeBytes(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        return ByteBuffer.allocate(3 * Integer.BYTES + data.length)
                .putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) checksum.getValue())
                .array();
    }
}
