package lectern.machine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A program's input and output, both buffered. Output is flushed before the program waits for input, so a prompt shows.
 * Both sides are addressed by position, which lets a debugger wind them back. A side that fails, as a closed pipe does,
 * throws {@link UncheckedIOException} out of the run.
 */
public final class Console {
    /** What {@link #read} gives at the end of the input. */
    public static final int END = -1;

    /** What {@link #read} gives when input may still come. The machine then stops with {@link Stop.NeedsInput}. */
    public static final int NOT_YET = -2;

    private static final int BUFFER_BYTES = 1 << 15;

    /** Where input comes from. */
    public interface Input {
        /** Copies the input from a position on. Gives the count, 0 if there is none yet, or -1 at the end. */
        int read(long position, byte[] buffer) throws IOException;
    }

    /** Where output goes. */
    public interface Output {
        void write(long position, byte[] buffer, int length) throws IOException;
    }

    /** What the output is shown on. */
    public enum Display {
        PLAIN,
        /** A terminal whose user wants no colour. */
        TERMINAL,
        COLOUR_TERMINAL
    }

    private final Input input;
    private final Output output;
    private final long maxOutput;
    private final Display display;

    private final byte[] in = new byte[BUFFER_BYTES / 2];
    private long inStart;
    private int inNext;
    private int inEnd;
    private boolean inEnded;

    private final byte[] out = new byte[BUFFER_BYTES];
    private long outStart;
    private int outNext;
    private int outEnd;
    private boolean overflowed;
    private boolean midLine;

    public Console(Input input, Output output, long maxOutput, Display display) {
        this.input = input;
        this.output = output;
        this.maxOutput = maxOutput;
        this.display = display;
        seek(0, 0);
    }

    /** A console on two streams, which cannot be wound back. */
    public static Console of(InputStream in, OutputStream out, long maxOutput, Display display) {
        Output flushing = (_, buffer, length) -> {
            out.write(buffer, 0, length);
            out.flush();
        };
        return new Console((_, buffer) -> in.read(buffer), flushing, maxOutput, display);
    }

    public static Console of(InputStream in, OutputStream out) {
        return of(in, out, Long.MAX_VALUE, Display.PLAIN);
    }

    /** A console with no input that discards its output. */
    public static Console silent() {
        return of(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    public Display display() {
        return display;
    }

    /** The next byte, {@link #END} or {@link #NOT_YET}. */
    public int read() {
        if (!canReadAtOnce()) {
            fill();
        }
        return readAtOnce();
    }

    /** {@link #read}, from what has been fetched already. */
    public int readAtOnce() {
        return inNext < inEnd ? in[inNext++] & 0xFF : inEnded ? END : NOT_YET;
    }

    /** Whether {@link #read} would neither wait nor fail. */
    public boolean canReadAtOnce() {
        return inNext < inEnd || inEnded;
    }

    private void fill() {
        flush();
        inStart += inNext;
        inNext = 0;
        inEnd = 0;
        try {
            int count = input.read(inStart, in);
            inEnd = Math.max(count, 0);
            inEnded = count < 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the low byte. After a step that writes, the machine asks {@link #overflowed}. */
    public void write(int b) {
        if (outNext == outEnd) {
            flush();
            if (outEnd == 0) {
                overflowed = true;
                return;
            }
        }
        writeAtOnce(b);
    }

    public void write(String text) {
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            write(b);
        }
    }

    /** Whether that many bytes can be written without a flush, and within the limit. */
    public boolean hasRoomFor(int bytes) {
        return bytes <= outEnd - outNext;
    }

    /** Writes the low byte, for which there must be {@linkplain #hasRoomFor room}. */
    public void writeAtOnce(int b) {
        out[outNext++] = (byte) b;
    }

    /** Whether output has been dropped. The machine then stops with {@link #overflow}. */
    public boolean overflowed() {
        return overflowed;
    }

    public Stop overflow() {
        return new Stop.OutOfOutput(maxOutput);
    }

    public void flush() {
        long position = outStart;
        int length = outNext;
        startOutputAt(position + length);
        try {
            if (length > 0) {
                midLine = out[length - 1] != '\n';
                output.write(position, out, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Flushes, with a line end if the output so far lacks one, so that what follows stands on a line of its own. */
    public void endLine() {
        flush();
        if (midLine) {
            write('\n');
            flush();
        }
    }

    private void startOutputAt(long position) {
        outStart = position;
        outNext = 0;
        outEnd = (int) Math.min(out.length, maxOutput - position);
    }

    /** How many bytes the program has read. */
    public long inputPosition() {
        return inStart + inNext;
    }

    /** How many bytes the program has written. */
    public long outputPosition() {
        return outStart + outNext;
    }

    /** Flushes, then goes on from other positions. */
    public void seek(long inputPosition, long outputPosition) {
        flush();
        inStart = inputPosition;
        inNext = 0;
        inEnd = 0;
        inEnded = false;
        overflowed = false;
        startOutputAt(outputPosition);
    }
}
