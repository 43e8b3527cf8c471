package lectern.debug;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import lectern.machine.Console;
import lectern.source.InputFile;

/**
 * The input and output of a program that may be wound back. All input is logged, so a replay reads what the first run
 * read, and output is passed on only the first time that its position is reached. Any thread may use it.
 */
public final class Transcript {
    /** The most input that one run can be given. */
    public static final int MAX_INPUT_BYTES = InputFile.MAX_BYTES;

    /** How much of the latest output is kept for {@link #output}. All of it is passed on, however much there is. */
    public static final int MAX_KEPT_OUTPUT_BYTES = 8 << 20;

    /** The output from position {@code start} on. */
    public record Excerpt(long start, byte[] bytes) {}

    private final OutputStream audience;
    private final Console console;

    private byte[] input = {};
    private int inputLength;
    private boolean inputEnded;

    /** A ring, once it has grown to the limit: the byte at position p is at p modulo the length. */
    private byte[] kept = new byte[1 << 10];

    private long keptStart;
    private long printed;

    /** The audience is given each byte of output once, on the thread that runs the program. */
    public Transcript(OutputStream audience, Console.Display display) {
        this.audience = audience;
        this.console = new Console(this::read, this::write, Long.MAX_VALUE, display);
    }

    /** The console to start the program with. */
    public Console console() {
        return console;
    }

    /** Adds to the input. Gives false, and adds nothing, if the input has ended or would pass the limit. */
    public synchronized boolean supply(byte[] bytes) {
        if (inputEnded || bytes.length > MAX_INPUT_BYTES - inputLength) {
            return false;
        }
        if (inputLength + bytes.length > input.length) {
            input = Arrays.copyOf(input, Math.max(inputLength + bytes.length, 2 * inputLength));
        }
        System.arraycopy(bytes, 0, input, inputLength, bytes.length);
        inputLength += bytes.length;
        return true;
    }

    /** Says that no more input will come. */
    public synchronized void endInput() {
        inputEnded = true;
    }

    public synchronized boolean inputHasEnded() {
        return inputEnded;
    }

    /** How many bytes have been printed at the furthest step. */
    public synchronized long printed() {
        return printed;
    }

    /** As much of the output between two positions as is still kept, which is always the end of it. */
    public synchronized Excerpt output(long from, long to) {
        long end = Math.min(to, printed);
        long start = Math.min(Math.max(from, keptStart), end);
        byte[] bytes = new byte[(int) (end - start)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = kept[slot(start + i)];
        }
        return new Excerpt(start, bytes);
    }

    /** Forgets the output beyond the console's position, so that a different future is printed afresh. */
    synchronized void discardFuture() {
        printed = console.outputPosition();
        keptStart = Math.min(keptStart, printed);
    }

    private synchronized int read(long position, byte[] buffer) {
        int count = (int) Math.min(buffer.length, inputLength - position);
        System.arraycopy(input, (int) position, buffer, 0, count);
        return count == 0 && inputEnded ? -1 : count;
    }

    private void write(long position, byte[] buffer, int length) throws IOException {
        long seen = printed() - position;
        if (seen < length) {
            keep(buffer, (int) seen, length);
            audience.write(buffer, (int) seen, length - (int) seen);
            audience.flush();
        }
    }

    private synchronized void keep(byte[] buffer, int from, int to) {
        while (kept.length < Math.min(printed + to - from, MAX_KEPT_OUTPUT_BYTES)) {
            kept = Arrays.copyOf(kept, 2 * kept.length);
        }
        for (int at = from; at < to; ) {
            int count = Math.min(to - at, kept.length - slot(printed));
            System.arraycopy(buffer, at, kept, slot(printed), count);
            at += count;
            printed += count;
        }
        keptStart = Math.max(keptStart, printed - kept.length);
    }

    private int slot(long position) {
        return (int) position & (kept.length - 1);
    }
}
