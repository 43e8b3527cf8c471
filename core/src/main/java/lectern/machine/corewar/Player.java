package lectern.machine.corewar;

import static lectern.machine.corewar.Word.A;
import static lectern.machine.corewar.Word.B;

/** One side of a battle: its processes, and the interpreter that moves them. */
final class Player {
    /** What {@link #move} gives for an instruction that writes no memory. */
    static final long NO_WRITE = 0;

    /** The most that one move adds to {@link #bytes}. */
    static final int MAX_GROWTH = Contexts.BYTES;

    final ProcessQueue queue = new ProcessQueue();
    final Contexts contexts = new Contexts();

    /** The cell that the latest process to die had just fetched. */
    long fatalCell;

    /** The turn in which the last process died, counted from 1. The battle sets it. */
    long lastTurn;

    private final Core core;
    private final long signature;

    Player(Core core, int number) {
        this.core = core;
        this.signature = Core.signature(number);
    }

    void startAt(int address) {
        queue.reset(Processes.jump(0, address));
        contexts.reset();
    }

    void copyFrom(Player other) {
        queue.copyFrom(other.queue);
        contexts.copyFrom(other.contexts);
        fatalCell = other.fatalCell;
        lastTurn = other.lastTurn;
    }

    boolean isAlive() {
        return !queue.isEmpty();
    }

    /** The address of the next instruction; for a dead player, of its last. */
    int pc() {
        return Processes.pc(queue.front);
    }

    /** The memory that the processes take. */
    long bytes() {
        return (long) queue.size() * Long.BYTES + (long) contexts.inUse() * Contexts.BYTES;
    }

    /** What the next move will add to {@link #bytes}. */
    int growth() {
        int word = core.word(pc());
        Instruction next = Instruction.of(word);
        if (next.opcode() == Instruction.FORK) {
            return Long.BYTES;
        }
        boolean changesContext = next.opcode() == Instruction.PUSH || next.writesIn(Word.REGISTER, word);
        return changesContext && contexts.isShared(queue.front) ? Contexts.BYTES : 0;
    }

    /** Executes one instruction of the front process. Gives its write to memory, which the caller must apply. */
    long move() {
        long process = queue.front;
        int word = core.word(Processes.pc(process));
        int opcode = Word.opcode(word);
        if (opcode == Instruction.FORK) {
            return fork(process);
        }
        int a = read(process, word, A);
        switch (opcode) {
            case Instruction.MOV -> {}
            case Instruction.JMP -> {
                return goOn(process, a);
            }
            case Instruction.BZ -> {
                return Processes.z(process) ? goOn(process, a) : goOn(process, 1);
            }
            case Instruction.CMP -> {
                return goOn(Processes.withZ(process, a == read(process, word, B)), 1);
            }
            case Instruction.LT -> {
                return goOn(Processes.withZ(process, a < read(process, word, B)), 1);
            }
            case Instruction.PUSH -> {
                return push(process, a);
            }
            case Instruction.POP -> {
                return pop(process, word);
            }
            case Instruction.DIE -> {
                return die();
            }
            default -> {
                a = compute(opcode, a, read(process, word, B));
                process = Processes.withZ(process, a == 0);
            }
        }
        return store(process, word, B, a);
    }

    private static int compute(int opcode, int a, int b) {
        return switch (opcode) {
            case Instruction.NOT -> ~a;
            case Instruction.AND -> a & b;
            case Instruction.OR -> a | b;
            case Instruction.LS -> shiftRight(Integer.toUnsignedLong(b), a);
            case Instruction.AS -> shiftRight(b, a);
            case Instruction.ADD -> a + b;
            default -> a - b;
        };
    }

    /** Shifts a word that has been extended to 64 bits. Java would mask a count, so it is capped first. */
    private static int shiftRight(long value, int count) {
        return (int) (count >= 0 ? value >> Math.min(count, 32) : value << -Math.max(count, -32));
    }

    private int read(long process, int word, int operand) {
        int mode = Word.mode(word, operand);
        if (mode == Word.IMMEDIATE) {
            return Word.value(word, operand);
        }
        return mode == Word.REGISTER
                ? contexts.get(process, Word.register(word, operand))
                : core.word(core.locate(Processes.pc(process), mode, Word.value(word, operand)));
    }

    /** Ends an instruction by writing to one of its operands. */
    private long store(long process, int word, int operand, int result) {
        int mode = Word.mode(word, operand);
        if (mode == Word.REGISTER) {
            return goOn(contexts.set(process, Word.register(word, operand), result), 1);
        }
        if (mode == Word.IMMEDIATE) {
            return die();
        }
        goOn(process, 1);
        return Core.write(signature, core.locate(Processes.pc(process), mode, Word.value(word, operand)), result);
    }

    private long goOn(long process, int distance) {
        queue.requeue(Processes.jump(process, distance));
        return NO_WRITE;
    }

    private long fork(long process) {
        long next = Processes.jump(contexts.share(process), 1);
        queue.requeue(Processes.withZ(next, true));
        queue.add(Processes.withZ(next, false));
        return NO_WRITE;
    }

    private long push(long process, int value) {
        int sp = Processes.sp(process);
        return goOn(Processes.withSp(contexts.set(process, Contexts.REGISTERS + sp, value), sp + 1), 1);
    }

    private long pop(long process, int word) {
        long popped = Processes.withSp(process, Processes.sp(process) - 1);
        return store(popped, word, A, contexts.get(popped, Contexts.REGISTERS + Processes.sp(popped)));
    }

    private long die() {
        fatalCell = core.cell(pc());
        contexts.release(queue.front);
        queue.removeFront();
        return NO_WRITE;
    }
}
