package lectern.machine.corewar;

import java.util.Arrays;

/**
 * The registers and stacks of one player's processes, all in one array. After a {@code FORK}, parent and child share
 * a context until one of them changes it. Most never do, so a fork copies nothing.
 */
final class Contexts {
    static final int REGISTERS = 16;
    static final int STACK_WORDS = 16;

    /** A context is the registers, then the stack. */
    static final int WORDS = REGISTERS + STACK_WORDS;

    /** What one context and its count of users take. */
    static final int BYTES = (WORDS + 1) * Integer.BYTES;

    private static final int NONE = -1;

    private int[] words = new int[WORDS];

    /** For a context in use, how many processes have it. For a free one, the next free one. */
    private int[] users = new int[1];

    private int firstFree;
    private int everUsed;
    private int inUse;

    /** Leaves one context, all zeros, at 0. */
    void reset() {
        Arrays.fill(words, 0, WORDS, 0);
        users[0] = 1;
        firstFree = NONE;
        everUsed = 1;
        inUse = 1;
    }

    void copyFrom(Contexts other) {
        words = Arrays.copyOf(other.words, other.everUsed * WORDS);
        users = Arrays.copyOf(other.users, other.everUsed);
        firstFree = other.firstFree;
        everUsed = other.everUsed;
        inUse = other.inUse;
    }

    int inUse() {
        return inUse;
    }

    /** The bytes that a copy takes. */
    long extent() {
        return (long) everUsed * BYTES;
    }

    int get(long process, int index) {
        return words[Processes.context(process) + index];
    }

    /** Changes a word of the process's context. Gives the process, which may have had to move to a copy. */
    long set(long process, int index, int value) {
        long owner = (process & Processes.SHARED) == 0 ? process : separate(process);
        words[Processes.context(owner) + index] = value;
        return owner;
    }

    boolean isShared(long process) {
        return users[number(process)] > 1;
    }

    /** Counts one more user of the process's context, and gives the process marked as sharing it. */
    long share(long process) {
        users[number(process)]++;
        return process | Processes.SHARED;
    }

    void release(long process) {
        int number = number(process);
        if (--users[number] == 0) {
            users[number] = firstFree;
            firstFree = number;
            inUse--;
        }
    }

    private long separate(long process) {
        int context = Processes.context(process);
        if (!isShared(process)) {
            return Processes.owning(process, context);
        }
        users[number(process)]--;
        int copy = allocate() * WORDS;
        System.arraycopy(words, context, words, copy, WORDS);
        return Processes.owning(process, copy);
    }

    private int allocate() {
        int number = firstFree;
        if (number != NONE) {
            firstFree = users[number];
        } else {
            number = everUsed++;
            if (number == users.length) {
                users = Arrays.copyOf(users, everUsed + everUsed / 2);
                words = Arrays.copyOf(words, users.length * WORDS);
            }
        }
        users[number] = 1;
        inUse++;
        return number;
    }

    private static int number(long process) {
        return Integer.divideUnsigned(Processes.context(process), WORDS);
    }
}
