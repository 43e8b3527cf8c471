package lectern.machine.corewar;

import static lectern.machine.corewar.Word.A;
import static lectern.machine.corewar.Word.B;

/** One side of a battle: its processes, and the interpreter that moves them. */
final class Player {
    /** The most memory that one move can take up. */
    static final int MAX_GROWTH = Contexts.BYTES;

    /** What the player's writes are marked with in the core. */
    final int mark;

    final ProcessQueue queue = new ProcessQueue();

    // The process that moves next; for a dead player, the one that was last.
    int pc;
    int state;

    /** The turn in which the last process died, counted from 1. The battle sets it. */
    long lastTurn;

    private final Core core;
    private final Contexts contexts;
    private boolean alive;
    private int fatalWord;
    private int fatalMark;

    Player(int number, Core core, Contexts contexts) {
        this.mark = Core.markOf(number);
        this.core = core;
        this.contexts = contexts;
    }

    void startAt(int address) {
        queue.clear();
        pc = address;
        state = contexts.create();
        alive = true;
    }

    void copyFrom(Player other) {
        queue.copyFrom(other.queue);
        pc = other.pc;
        state = other.state;
        lastTurn = other.lastTurn;
        alive = other.alive;
        fatalWord = other.fatalWord;
        fatalMark = other.fatalMark;
    }

    boolean isAlive() {
        return alive;
    }

    int processes() {
        return alive ? 1 + queue.size() : 0;
    }

    Death death() {
        return Death.of(lastTurn, pc, fatalWord, fatalMark);
    }

    /** The memory that the next move will take up. */
    int growth() {
        int word = core.word(pc);
        Instruction next = Instruction.of(word);
        boolean changesContext = switch (next.opcode()) {
            case Instruction.PUSH -> true;
            case Instruction.POP -> !next.isIllegal(word);
            default -> next.writesIn(Word.REGISTER, word);
        };
        if (changesContext && contexts.isShared(state)) {
            return Contexts.BYTES;
        }
        return next.opcode() == Instruction.FORK ? Long.BYTES : 0;
    }

    /** Executes one instruction of the next process. A write to memory goes to the ballot. */
    void move(Ballot ballot) {
        int word = core.word(pc);
        int a = read(word, A);
        switch (Word.opcode(word)) {
            case Instruction.FORK -> {
                state = contexts.share(state);
                queue.add(pc + 1, state | Contexts.Z);
                goOn(1);
            }
            case Instruction.MOV -> store(word, B, a, ballot);
            case Instruction.CMP -> test(a == read(word, B));
            case Instruction.LT -> test(a < read(word, B));
            case Instruction.POP -> pop(word, ballot);
            case Instruction.PUSH -> {
                state = contexts.push(state, a);
                goOn(1);
            }
            case Instruction.JMP -> goOn(a);
            case Instruction.BZ -> goOn((state & Contexts.Z) != 0 ? a : 1);
            case Instruction.DIE -> die();
            default -> calculate(word, a, ballot);
        }
    }

    private void calculate(int word, int a, Ballot ballot) {
        if (Word.mode(word, B) == Word.IMMEDIATE) {
            die();
            return;
        }
        int b = read(word, B);
        int result = switch (Word.opcode(word)) {
            case Instruction.NOT -> ~a;
            case Instruction.AND -> a & b;
            case Instruction.OR -> a | b;
            case Instruction.LS -> shiftRight(Integer.toUnsignedLong(b), a);
            case Instruction.AS -> shiftRight(b, a);
            case Instruction.ADD -> a + b;
            default -> a - b;
        };
        state = Contexts.withZ(state, result == 0);
        store(word, B, result, ballot);
    }

    /** Java would mask the count, so it is capped, and the word is shifted within 64 bits. */
    private static int shiftRight(long extended, int count) {
        return (int) (count >= 0 ? extended >> Math.min(count, 32) : extended << -Math.max(count, -32));
    }

    private void test(boolean outcome) {
        state = Contexts.withZ(state, outcome);
        goOn(1);
    }

    private void pop(int word, Ballot ballot) {
        int top = contexts.get(state, contexts.top(state));
        if (Word.mode(word, A) != Word.IMMEDIATE) {
            state = contexts.pop(state);
        }
        store(word, A, top, ballot);
    }

    private int read(int word, int operand) {
        return switch (Word.mode(word, operand)) {
            case Word.IMMEDIATE -> Word.value(word, operand);
            case Word.REGISTER -> contexts.get(state, Word.register(word, operand));
            default -> core.word(core.locate(pc, word, operand));
        };
    }

    /** Ends an instruction by writing to one of its operands. */
    private void store(int word, int operand, int result, Ballot ballot) {
        switch (Word.mode(word, operand)) {
            case Word.IMMEDIATE -> {
                die();
                return;
            }
            case Word.REGISTER -> state = contexts.set(state, Word.register(word, operand), result);
            default -> ballot.cast(core.locate(pc, word, operand), result, mark);
        }
        goOn(1);
    }

    /** Sends the process to the back of the queue, with its PC moved on. */
    private void goOn(int distance) {
        if (queue.size() == 0) {
            pc = Core.wrap(pc + distance);
        } else {
            long next = queue.remove();
            queue.add(pc + distance, state);
            bringOn(next);
        }
    }

    /** Ends the process that was to move. The last one keeps its context, for a debugger to look at. */
    private void die() {
        if (queue.size() > 0) {
            contexts.release(state);
            bringOn(queue.remove());
        } else {
            alive = false;
            fatalWord = core.words[pc];
            fatalMark = core.marks[pc];
        }
    }

    private void bringOn(long entry) {
        pc = ProcessQueue.pc(entry);
        state = ProcessQueue.state(entry);
    }
}
