package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a running machine holds. There is no call stack beside the one in RAM: live link bytes cannot be
 * overwritten, so they can be trusted to lead from each frame to its caller's.
 */
final class State {
    static final int RAM_BYTES = 256;

    /** In {@link #cells} the general registers follow RAM, so that one index names either. */
    static final int FIRST_REGISTER = RAM_BYTES;

    /** After them come cells in which the {@link FastLoop} keeps values for a moment. */
    static final int FIRST_SCRATCH = FIRST_REGISTER + Operand.GENERAL_REGISTERS;

    static final int CELLS = FIRST_SCRATCH + BlockBuilder.SCRATCH_CELLS;

    private static final byte NO_CALLER = (byte) 255;

    /** A frame, and the index of the instruction that it goes on with. */
    record Call(Function function, int base, int pc) {
        int link() {
            return base + function.symbolCount();
        }

        int end() {
            return base + function.frameSize();
        }
    }

    final X2017Program program;
    final byte[] cells = new byte[CELLS];

    /** Which addresses hold a link byte of a live frame. */
    final boolean[] isLink = new boolean[RAM_BYTES];

    Function function;
    int base;
    int pc;
    int depth = 1;
    long steps;

    /** While the PC is outside the function, the index of the instruction that sent it there. */
    int culprit;

    State(X2017Program program) {
        this.program = program;
        function = program.function(Function.ENTRY_LABEL);
        cells[link()] = NO_CALLER;
        markLinks(link(), true);
    }

    void copyFrom(State other) {
        System.arraycopy(other.cells, 0, cells, 0, FIRST_SCRATCH);
        System.arraycopy(other.isLink, 0, isLink, 0, RAM_BYTES);
        function = other.function;
        base = other.base;
        pc = other.pc;
        depth = other.depth;
        steps = other.steps;
        culprit = other.culprit;
    }

    int get(int cell) {
        return cells[cell] & 0xFF;
    }

    /** The address of the running function's first link byte. */
    int link() {
        return base + function.symbolCount();
    }

    /** The first address above the stack. */
    int top() {
        return base + function.frameSize();
    }

    void push(Function callee) {
        int link = top() + callee.symbolCount();
        cells[link] = (byte) function.label;
        cells[link + 1] = (byte) pc;
        markLinks(link, true);
        base = top();
        function = callee;
        pc = 0;
        depth++;
    }

    void pop() {
        int link = link();
        markLinks(link, false);
        function = program.function(get(link));
        base -= function.frameSize();
        pc = get(link + 1);
        depth--;
    }

    void markLinks(int link, boolean live) {
        isLink[link] = live;
        isLink[link + 1] = live;
    }

    /** The live frames, the innermost first. */
    List<Call> calls() {
        List<Call> calls = new ArrayList<>(List.of(new Call(function, base, pc)));
        while (calls.getLast().base > 0) {
            Call callee = calls.getLast();
            Function caller = program.function(get(callee.link()));
            calls.add(new Call(caller, callee.base - caller.frameSize(), get(callee.link() + 1)));
        }
        return calls;
    }

    /** The live frame that holds an address below {@link #top}. */
    Call callAt(int address) {
        return calls().stream().filter(call -> call.base <= address).findFirst().orElseThrow();
    }
}
