package lectern.machine.corewar;

import java.util.Arrays;

/**
 * The registers and stacks of all processes, in one array. A warrior that runs into empty memory gains a process every
 * turn, so a fork copies nothing: parent and child share a context until one of them changes it.
 *
 * <p>All that a process has besides its PC is one {@code int}, called its <em>state</em>:
 *
 * <pre>
 * | 31..2                    | 1      | 0 |
 * | where its context starts | SHARED | Z |
 * </pre>
 */
final class Contexts {
    static final int Z = 1;

    /** The process has forked since it last changed its context, so others may be using that too. */
    static final int SHARED = 2;

    static final int FLAG_BITS = 2;

    static final int REGISTERS = 16;
    static final int STACK_WORDS = 16;

    // The places in a context, after the registers.
    static final int STACK = REGISTERS;
    static final int SP = STACK + STACK_WORDS;

    /** How many processes use the context. In a free one, where the next free one starts. */
    static final int USERS = SP + 1;

    private static final int WORDS = USERS + 1;
    private static final int NONE = -1;

    static final int BYTES = WORDS * Integer.BYTES;

    int[] words = new int[0];

    private final long maxWords;
    private int firstFree = NONE;
    private int end;
    private int inUse;

    /** The battle enforces its memory limit. Here it only keeps the array from growing beyond need. */
    Contexts(long maxBytes) {
        this.maxWords = maxBytes / Integer.BYTES;
    }

    void clear() {
        firstFree = NONE;
        end = 0;
        inUse = 0;
    }

    void copyFrom(Contexts other) {
        words = Arrays.copyOf(other.words, other.end);
        firstFree = other.firstFree;
        end = other.end;
        inUse = other.inUse;
    }

    /** The bytes of the contexts in use. */
    long bytes() {
        return (long) inUse * BYTES;
    }

    /** The state of a first process, in which everything is 0. */
    int create() {
        int start = allocate();
        Arrays.fill(words, start, start + USERS, 0);
        return start << FLAG_BITS;
    }

    static int withZ(int state, boolean z) {
        return z ? state | Z : state & ~Z;
    }

    int get(int state, int place) {
        return words[(state >>> FLAG_BITS) + place];
    }

    /** Changes a context. Like all that do so, this gives the new state, as the process may have moved to a copy. */
    int set(int state, int place, int value) {
        int own = (state & SHARED) == 0 ? state : separate(state);
        words[(own >>> FLAG_BITS) + place] = value;
        return own;
    }

    int push(int state, int value) {
        int sp = get(state, SP);
        return set(set(state, STACK + sp, value), SP, (sp + 1) & (STACK_WORDS - 1));
    }

    /** Where the word is that {@link #pop} takes off the stack. */
    int top(int state) {
        return STACK + ((get(state, SP) - 1) & (STACK_WORDS - 1));
    }

    int pop(int state) {
        return set(state, SP, top(state) - STACK);
    }

    boolean isShared(int state) {
        return get(state, USERS) > 1;
    }

    /** Counts one more user of the context. Gives the state of the parent of a fork. */
    int share(int state) {
        words[(state >>> FLAG_BITS) + USERS]++;
        return (state & ~Z) | SHARED;
    }

    void release(int state) {
        int start = state >>> FLAG_BITS;
        if (--words[start + USERS] == 0) {
            words[start + USERS] = firstFree;
            firstFree = start;
            inUse--;
        }
    }

    private int separate(int state) {
        if (!isShared(state)) {
            return state & ~SHARED;
        }
        release(state);
        int copy = allocate();
        System.arraycopy(words, state >>> FLAG_BITS, words, copy, USERS);
        return copy << FLAG_BITS | (state & Z);
    }

    private int allocate() {
        int start = firstFree;
        if (start != NONE) {
            firstFree = words[start + USERS];
        } else {
            start = end;
            end += WORDS;
            if (end > words.length) {
                words = Arrays.copyOf(words, (int) Math.max(end, Math.min(2L * end, maxWords)));
            }
        }
        words[start + USERS] = 1;
        inUse++;
        return start;
    }
}
