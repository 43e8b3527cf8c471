package lectern.machine.x2017;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * {@link Op}s laid out in one array of words, as the {@link FastLoop} reads them. Linked objects would be plainer, but
 * waiting for each pointer made programs that call a lot a third slower.
 */
final class Code {
    /** No op is at this index. */
    static final int NONE = 0;

    // The words of every op.
    static final int KIND = 0;
    static final int TARGET = 1;
    private static final int A = 2;
    private static final int A_TIMES = 3;
    private static final int B = 4;
    private static final int B_TIMES = 5;
    private static final int CONSTANT = 6;
    static final int CELL = 7;
    static final int OP_WORDS = 8;

    // A call goes on with the contents of the link bytes.
    static final int CALLER_LABEL = OP_WORDS;
    static final int CALLER_PC = OP_WORDS + 1;
    static final int CALL_WORDS = OP_WORDS + 2;

    // An op with destinations goes on with the block's steps, the first two destinations that it met, each followed by
    // the index of its block, and the index of a table for all others.
    static final int STEPS = OP_WORDS;
    private static final int FIRST = OP_WORDS + 1;
    private static final int SECOND = OP_WORDS + 3;
    private static final int TABLE = OP_WORDS + 5;

    private static final int UNUSED = -1;
    private static final int TABLE_WORDS = 1 << Byte.SIZE;

    /** A missing term reads this cell, which nothing writes, so that it never has to wait for a store. */
    private static final int IDLE_CELL = State.CELLS - 1;

    private final Map<Integer, Op> withExits = new HashMap<>();

    /** It starts with an empty table, which all ops share until they need their own. */
    private int[] words = new int[2 * TABLE_WORDS];

    private int size = TABLE_WORDS;

    /** Valid until the next {@link #add} or {@link #link}. */
    int[] words() {
        return words;
    }

    int size() {
        return size;
    }

    /** The op at an index where the loop can stop. */
    Op opAt(int index) {
        return Objects.requireNonNull(withExits.get(index));
    }

    /** Gives the index of the block's first op. */
    int add(List<Op> block) {
        int first = size;
        for (Op op : block) {
            Sum sum = op.value();
            int a = sum.terms() > 0 ? sum.a() : IDLE_CELL;
            int b = sum.terms() > 1 ? sum.b() : IDLE_CELL;
            int index = append(op.kind(), op.target(), a, sum.aTimes(), b, sum.bTimes(), sum.constant(), op.cell());
            Position exit = op.exit();
            if (exit != null) {
                withExits.put(index, op);
                if (op.kind() == Op.CALL) {
                    append(exit.function().label, exit.pc() + 1);
                } else if (op.hasDestinations()) {
                    append(op.kind() == Op.GO_ON ? op.steps() : op.steps() + 1, UNUSED, NONE, UNUSED, NONE, NONE);
                }
            }
        }
        return first;
    }

    /** Makes a block the successor of the op at an index, for one destination. */
    void link(int index, int destination, int block) {
        int link = index + (words[index + FIRST] == UNUSED ? FIRST : SECOND);
        if (words[link] == UNUSED) {
            words[link] = destination;
            words[link + 1] = block;
        } else {
            int table = words[index + TABLE] == NONE ? append(new int[TABLE_WORDS]) : words[index + TABLE];
            words[index + TABLE] = table;
            words[table + destination] = block;
        }
    }

    private int append(int... more) {
        if (size + more.length > words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        System.arraycopy(more, 0, words, size, more.length);
        size += more.length;
        return size - more.length;
    }

    /** The sum of the op at an index. */
    static int value(int[] words, int index, byte[] cells) {
        int first = cells[words[index + A]] * words[index + A_TIMES];
        return (first + (cells[words[index + B]] * words[index + B_TIMES] + words[index + CONSTANT])) & 0xFF;
    }

    /**
     * The block that the op at an index goes on to, or {@link #NONE}. Comparing with the usual destinations lets the
     * processor predict the jump, where a table would make it wait.
     */
    static int successor(int[] words, int index, int destination) {
        if (words[index + FIRST] == destination) {
            return words[index + FIRST + 1];
        }
        if (words[index + SECOND] == destination) {
            return words[index + SECOND + 1];
        }
        return words[words[index + TABLE] + destination];
    }
}
