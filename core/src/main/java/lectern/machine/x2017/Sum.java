package lectern.machine.x2017;

import org.jspecify.annotations.Nullable;

/**
 * A value that need not be worked out yet: {@code a * aTimes + b * bTimes + constant} modulo 256, where {@code a} and
 * {@code b} are cells. MOV, REF, ADD and NOT all turn such sums into such sums. A missing term has the factor 0, and
 * comes last.
 */
record Sum(int a, int aTimes, int b, int bTimes, int constant) {
    static Sum ofConstant(int value) {
        return new Sum(0, 0, 0, 0, value & 0xFF);
    }

    static Sum ofCell(int cell) {
        return new Sum(cell, 1, 0, 0, 0);
    }

    int terms() {
        return aTimes == 0 ? 0 : bTimes == 0 ? 1 : 2;
    }

    boolean isCell(int cell) {
        return a == cell && aTimes == 1 && bTimes == 0 && constant == 0;
    }

    /** A record's own {@code equals} is made on first use, which would slow down every start. */
    boolean isSame(Sum other) {
        return a == other.a
                && aTimes == other.aTimes
                && b == other.b
                && bTimes == other.bTimes
                && constant == other.constant;
    }

    /** Whether the value depends on a cell from {@code first} to {@code last}. */
    boolean reads(int first, int last) {
        return (aTimes != 0 && a >= first && a <= last) || (bTimes != 0 && b >= first && b <= last);
    }

    int valueIn(byte[] cells) {
        return cells[a] * aTimes + cells[b] * bTimes + constant;
    }

    Sum not() {
        return new Sum(a, -aTimes & 0xFF, b, -bTimes & 0xFF, ~constant & 0xFF);
    }

    /** Null if the result would have more than two terms. */
    @Nullable
    Sum plus(Sum other) {
        Sum sum = new Sum(a, aTimes, b, bTimes, (constant + other.constant) & 0xFF).plus(other.a, other.aTimes);
        return sum == null ? null : sum.plus(other.b, other.bTimes);
    }

    private @Nullable Sum plus(int cell, int times) {
        if (times == 0) {
            return this;
        }
        if (aTimes == 0 || a == cell) {
            int factor = (aTimes + times) & 0xFF;
            return factor == 0 ? new Sum(b, bTimes, 0, 0, constant) : new Sum(cell, factor, b, bTimes, constant);
        }
        return bTimes == 0 || b == cell ? new Sum(a, aTimes, cell, (bTimes + times) & 0xFF, constant) : null;
    }
}
