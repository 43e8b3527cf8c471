package lectern.cli.debug;

import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lectern.debug.Expression;
import lectern.debug.Mistake;
import lectern.debug.Place;
import lectern.machine.AddressSpace;
import lectern.machine.Execution;
import lectern.source.Words;

/** The command {@code x}, which shows memory in gdb's formats. A bare {@code x /} goes on where the last one ended. */
final class Examiner {
    static final int MAX_COUNT = 1 << 16;

    /** A longer string is shown in pieces. */
    private static final int LONGEST_STRING = 200;

    private static final String SIZES = "bhwg";
    private static final Pattern OPERANDS = Pattern.compile("(?:/([0-9]*)([a-z]*))?\\s*(.*)", Pattern.DOTALL);

    private final Execution execution;
    private final Targets targets;
    private final Listing listing;

    private long next;
    private long count = 1;
    private char format = 'x';
    private int cells;

    Examiner(Execution execution, Targets targets, Listing listing) {
        this.execution = execution;
        this.targets = targets;
        this.listing = listing;
        this.cells = execution.memory().cellsPerWord();
    }

    String examine(String operands) throws Mistake {
        Matcher matcher = OPERANDS.matcher(operands);
        if (matcher.matches() && !operands.equals("/")) {
            boolean formatted = matcher.group(1) != null;
            String letters = formatted ? matcher.group(2) : "";
            String at = matcher.group(3);
            long address = at.isEmpty() ? next : letters.contains("i") ? targets.codeAddress(at) : targets.value(at);
            choose(formatted ? matcher.group(1) : "", letters);
            next = address;
        }
        if (format == 'i') {
            String text = listing.instructions(next, count);
            next = listing.endOfInstructions();
            return text;
        }
        StringBuilder text = new StringBuilder();
        int perRow = format == 's' ? 1 : Math.clamp((format == 't' ? 64 : 128) / bits(), 1, 8);
        for (long i = 0; i < count && (i == 0 || execution.memory().contains(next + cells - 1)); i++) {
            if (i % perRow == 0) {
                text.append(i == 0 ? "" : "\n")
                        .append(listing.memoryAddress(next))
                        .append(':');
            }
            text.append("  ").append(format == 's' ? string() : number(read(), bits(), format, true));
        }
        return text.toString();
    }

    private void choose(String digits, String letters) throws Mistake {
        long wanted = digits.isEmpty() ? 1 : digits.length() > 9 ? Long.MAX_VALUE : Long.parseLong(digits);
        if (wanted < 1 || wanted > MAX_COUNT) {
            throw new Mistake(
                    "x shows from 1 to " + MAX_COUNT + " values at a time", "an empty line shows the next ones");
        }
        AddressSpace memory = execution.memory();
        char chosen = 'x';
        int width = letters.contains("c") || letters.contains("s") ? 1 : memory.cellsPerWord();
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            if (SIZES.indexOf(letter) >= 0) {
                width = (Byte.SIZE << SIZES.indexOf(letter)) / memory.cellBits();
            } else if ("xduotcsi".indexOf(letter) >= 0) {
                chosen = letter;
            } else {
                throw new Mistake("unknown format " + Words.quote("" + letter), "`help x` lists the formats");
            }
        }
        if (width == 0) {
            throw new Mistake("an address of this machine holds " + memory.cellBits() + " bits", "leave out the size");
        }
        count = wanted;
        format = chosen;
        cells = chosen == 's' ? 1 : width;
    }

    private int bits() {
        return cells * execution.memory().cellBits();
    }

    private long read() throws Mistake {
        Place place = new Expression.InMemory(new Expression.Constant(next), cells).place(execution);
        next += cells;
        return place.read(execution);
    }

    private String string() throws Mistake {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long b = read(); b != 0; b = read()) {
            bytes.write((int) b);
            if (bytes.size() == LONGEST_STRING || !execution.memory().contains(next)) {
                return Text.literal(bytes.toByteArray(), '"') + "...";
            }
        }
        return Text.literal(bytes.toByteArray(), '"');
    }

    /** A value of that many bits in one of gdb's formats. Padding lines hexadecimal and binary up in columns. */
    static String number(long value, int bits, char format, boolean padded) throws Mistake {
        long signed = value << -bits >> -bits;
        return switch (format) {
            case 'x' -> "0x" + withZeros(Long.toHexString(value), padded ? bits / 4 : 0);
            case 't' -> withZeros(Long.toBinaryString(value), padded ? bits : 0);
            case 'o' -> "0" + Long.toOctalString(value);
            case 'd' -> Long.toString(signed);
            case 'u' -> Long.toUnsignedString(value);
            case 'c' -> (value & 0xFF) + " " + Text.literal(new byte[] {(byte) value}, '\'');
            default -> throw new Mistake("unknown format " + Words.quote("" + format), "use x, d, u, o, t or c");
        };
    }

    private static String withZeros(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
