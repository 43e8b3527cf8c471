package lectern;

import java.util.Objects;

/** The registers of a GRAsm machine, as {@code struct grasm_state} holds them. All are unsigned, and 0 at first. */
public final class GrasmState {
    static final int WORDS = 10;

    private static final int IP = 0;
    private static final int AC = 1;
    private static final int R0 = 2;

    final long[] words = new long[WORDS];

    /** Makes a state in which every register is 0. */
    public GrasmState() {}

    /** {@return the offset of the next instruction} */
    public long ip() {
        return words[IP];
    }

    /**
     * {@return this state, with {@code ip} set}
     *
     * @param value the offset at which to start
     */
    public GrasmState ip(long value) {
        words[IP] = value;
        return this;
    }

    /** {@return the accumulator, which holds a program's result} */
    public long ac() {
        return words[AC];
    }

    /**
     * {@return this state, with the accumulator set}
     *
     * @param value the value
     */
    public GrasmState ac(long value) {
        words[AC] = value;
        return this;
    }

    /**
     * {@return a general register}
     *
     * @param number from 0 to 7
     */
    public long r(int number) {
        return words[indexOf(number)];
    }

    /**
     * {@return this state, with a general register set}
     *
     * @param number from 0 to 7
     * @param value the value
     */
    public GrasmState r(int number, long value) {
        words[indexOf(number)] = value;
        return this;
    }

    private static int indexOf(int number) {
        return R0 + Objects.checkIndex(number, WORDS - R0);
    }
}
