package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Traps;

/**
 * Pre-decodes the instructions from one {@link Position} on into a block: a shorter list of {@link Op}s.
 *
 * <p>Most x2017 code only shuffles values through the four registers, so an instruction that sets a register usually
 * becomes no op at all: the register is noted as a {@link Sum}, to be worked out where it is used. RAM is always up to
 * date. The block follows calls, their returns and constant jumps, and ends at an EQU, another RET or a jump that
 * depends on a value. Whatever faults, halts or sets off a trap is left to the {@link Interpreter}.
 */
final class BlockBuilder {
    static final int MAX_STEPS = 64;

    /** No block can run out of these: it ends when there are too few for one more instruction and for settling. */
    static final int SCRATCH_CELLS = 128;

    private static final int SCRATCH_RESERVE = 32;

    private static final Sum ZERO = Sum.ofConstant(0);

    private final X2017Program program;
    private final Traps traps;
    private final List<Op> ops = new ArrayList<>();
    private final Sum[] registers;

    /** Where the calls that the block has followed will resume, the latest last. */
    private final List<State.Call> callers = new ArrayList<>();

    private int nextScratch = Op.DISCARD + 1;

    private Function function;
    private int base;
    private int pc;
    private int steps;

    BlockBuilder(X2017Program program, Traps traps, Position start) {
        this.program = program;
        this.traps = traps;
        this.function = start.function();
        this.base = start.base();
        this.pc = start.pc();
        this.registers = start.registers().toArray(new Sum[0]);
    }

    List<Op> build() {
        while (add(function.instructions.get(pc))) {
            steps++;
        }
        return shortened();
    }

    /** Gives a block of no steps, which settles all registers and goes to the block that assumes nothing of them. */
    List<Op> settlingOnly() {
        for (int r = 0; r < registers.length; r++) {
            settle(r);
        }
        end(Op.GO_ON, 0, Sum.ofConstant(pc));
        return shortened();
    }

    /** Adds the instruction and moves on, or ends the block and gives false. */
    private boolean add(Instruction instruction) {
        if (steps == MAX_STEPS || nextScratch > State.CELLS - SCRATCH_RESERVE) {
            settleAll();
            return end(Op.GO_ON, 0, Sum.ofConstant(pc));
        }
        if (instruction.misusedOperand() >= 0 || isTrapped(instruction)) {
            return leave();
        }
        if (instruction.opcode() == Opcode.CAL) {
            return call(instruction.a().value());
        }
        if (instruction.opcode() == Opcode.RET) {
            return resume();
        }
        if (instruction.isJump()) {
            return jump(instruction);
        }
        if (pc + 1 == function.size()) {
            return leave();
        }
        if (instruction.opcode() == Opcode.EQU && read(instruction.a()).terms() > 0) {
            settleAllBut(instruction.a().value());
            return end(Op.BRANCH, cellOf(instruction.a()), read(instruction.a()));
        }
        if (instruction.opcode() == Opcode.PRINT) {
            ops.add(withExit(Op.PRINT, 0, read(instruction.a())));
        } else {
            write(instruction);
        }
        pc++;
        return true;
    }

    /** Writes through pointers are checked at run time, and those to link bytes in {@link #call}. */
    private boolean isTrapped(Instruction instruction) {
        if (traps.breakpoints().contains((long) function.addressOf(pc))) {
            return true;
        }
        return switch (instruction.opcode()) {
            case CAL, RET ->
                isWatched(State.FIRST_REGISTER + Interpreter.LABEL_REGISTER)
                        || isWatched(State.FIRST_REGISTER + Interpreter.BASE_REGISTER);
            case MOV, REF, ADD, NOT, EQU ->
                instruction.a().type() != OperandType.PTR && isWatched(cellOf(instruction.a()));
            case PRINT -> false;
        };
    }

    private boolean isWatched(int cell) {
        return !traps.writes().isEmpty() && traps.writes().contains(Interpreter.locationOf(cell));
    }

    private boolean call(int label) {
        if (!program.has(label)) {
            return leave();
        }
        Function callee = program.function(label);
        int link = base + function.frameSize() + callee.symbolCount();
        if (link + Function.LINK_BYTES > State.RAM_BYTES || isWatched(link) || isWatched(link + 1)) {
            return leave();
        }
        keepFrom(link, link + 1);
        ops.add(withExit(Op.CALL, link, ZERO));
        callers.add(new State.Call(function, base, pc + 1));
        base += function.frameSize();
        function = callee;
        pc = 0;
        return true;
    }

    private boolean resume() {
        if (base == 0) {
            return leave();
        }
        int link = base + function.symbolCount();
        State.Call caller = callers.isEmpty() ? null : callers.removeLast();
        if (caller == null || caller.pc() == caller.function().size() || traps.belowDepth() > 0) {
            settleAll();
            return end(Op.RETURN, link, ZERO);
        }
        emit(Op.POP, link, ZERO);
        function = caller.function();
        base = caller.base();
        pc = caller.pc();
        return true;
    }

    private boolean jump(Instruction instruction) {
        Sum destination = result(instruction);
        if (destination.terms() > 0) {
            settleAll();
            return end(Op.JUMP, 0, result(instruction));
        }
        if (destination.constant() >= function.size()) {
            return leave();
        }
        pc = destination.constant();
        return true;
    }

    private boolean leave() {
        return end(Op.LEAVE, 0, ZERO);
    }

    private boolean end(int kind, int cell, Sum value) {
        ops.add(withExit(kind, cell, value));
        return false;
    }

    private Op withExit(int kind, int cell, Sum value) {
        return new Op(kind, Op.DISCARD, value, cell, new Position(function, base, pc, List.of(registers)), steps);
    }

    private void write(Instruction instruction) {
        Operand a = instruction.a();
        int cell = cellOf(a);
        if (a.type() == OperandType.PTR) {
            store(cell, instruction);
        } else if (instruction.opcode() == Opcode.MOV && instruction.b().type() == OperandType.PTR) {
            overwrite(Op.LOAD, cell, Sum.ofCell(cellOf(instruction.b())));
        } else if (a.type() == OperandType.REG) {
            registers[a.value()] = result(instruction);
        } else {
            overwrite(Op.SET, cell, result(instruction));
        }
    }

    /** A pointer may point anywhere in RAM, so afterwards no register can be a sum of what RAM held. */
    private void store(int pointer, Instruction instruction) {
        Operand b = instruction.b();
        if (b.type() == OperandType.REG && !b.isPc() && read(b).reads(0, State.RAM_BYTES - 1)) {
            settle(b.value());
        }
        Op store = withExit(Op.STORE, pointer, result(instruction));
        keepFrom(0, State.RAM_BYTES - 1);
        ops.add(store);
    }

    /** What the instruction gives its operand A. An EQU must have a constant. */
    private Sum result(Instruction instruction) {
        return switch (instruction.opcode()) {
            case MOV -> read(instruction.b());
            case REF -> {
                int cell = cellOf(instruction.b());
                yield instruction.b().type() == OperandType.STK ? Sum.ofConstant(cell) : Sum.ofCell(cell);
            }
            case ADD -> add(instruction.a(), instruction.b());
            case NOT -> read(instruction.a()).not();
            case EQU -> Sum.ofConstant(read(instruction.a()).constant() == 0 ? 1 : 0);
            case CAL, RET, PRINT -> throw new IllegalArgumentException(instruction + " has no result");
        };
    }

    private Sum add(Operand a, Operand b) {
        Sum sum = read(a).plus(read(b));
        if (sum != null) {
            return sum;
        }
        settle(read(a).terms() == 2 ? a.value() : b.value());
        return add(a, b);
    }

    private Sum read(Operand operand) {
        return switch (operand.type()) {
            case VAL -> Sum.ofConstant(operand.value());
            case REG -> operand.isPc() ? Sum.ofConstant(pc + 1) : registers[operand.value()];
            case STK -> Sum.ofCell(cellOf(operand));
            case PTR -> intoScratch(Op.LOAD, Sum.ofCell(cellOf(operand)));
        };
    }

    /** The cell of a register or of a symbol, which for PTR holds the pointer. */
    private int cellOf(Operand operand) {
        return operand.type().isSymbol() ? base + function.rank(operand) : State.FIRST_REGISTER + operand.value();
    }

    private void settleAll() {
        settleAllBut(-1);
    }

    /** Constants and copies of RAM stay as they are: the next block is decoded with them. */
    private void settleAllBut(int register) {
        for (int r = 0; r < registers.length; r++) {
            if (r != register && !Position.canCarry(registers[r])) {
                settle(r);
            }
        }
    }

    /** Works a register's sum out into its own cell. */
    private void settle(int register) {
        if (!registers[register].isCell(State.FIRST_REGISTER + register)) {
            overwrite(Op.SET, State.FIRST_REGISTER + register, registers[register]);
        }
    }

    /** Adds an op that sets a cell, and sees to it that the registers' sums stay true. */
    private void overwrite(int kind, int cell, Sum value) {
        for (int r = 0; r < registers.length; r++) {
            boolean stale = registers[r].reads(cell, cell);
            boolean copied = kind == Op.SET && registers[r].isSame(value) && (stale || isWorthCopying(r, cell));
            if (cell == State.FIRST_REGISTER + r || copied) {
                registers[r] = Sum.ofCell(cell);
            } else if (stale) {
                registers[r] = intoScratch(Op.SET, registers[r]);
            }
        }
        emit(kind, cell, value);
    }

    /** A register that would have to be settled can be carried on as a copy of a cell in RAM instead. */
    private boolean isWorthCopying(int register, int cell) {
        Sum sum = registers[register];
        return cell < State.RAM_BYTES && sum.terms() > 0 && !sum.isCell(State.FIRST_REGISTER + register);
    }

    /** Saves the registers whose sums read cells that are about to change. */
    private void keepFrom(int first, int last) {
        for (int r = 0; r < registers.length; r++) {
            if (registers[r].reads(first, last)) {
                registers[r] = intoScratch(Op.SET, registers[r]);
            }
        }
    }

    private Sum intoScratch(int kind, Sum value) {
        emit(kind, nextScratch, value);
        return Sum.ofCell(nextScratch++);
    }

    private void emit(int kind, int cell, Sum value) {
        ops.add(kind == Op.SET ? Op.set(cell, value) : new Op(kind, Op.DISCARD, value, cell, null, 0));
    }

    /** The ops without those that set a register or a scratch cell which nothing reads, and joined where possible. */
    private List<Op> shortened() {
        boolean[] needed = new boolean[State.CELLS];
        List<Op> kept = new ArrayList<>();
        for (Op op : ops.reversed()) {
            Position exit = op.exit();
            if (exit == null) {
                int result = op.kind() == Op.SET ? op.target() : op.cell();
                if (result >= State.RAM_BYTES && !needed[result]) {
                    continue;
                }
                needed[result] = false;
            } else if (op.kind() != Op.CALL) {
                for (Sum register : exit.registers()) {
                    needed[register.a()] = true;
                    needed[register.b()] = true;
                }
            }
            needed[op.value().a()] = true;
            needed[op.value().b()] = true;
            kept.add(
                    !kept.isEmpty() && kept.getLast().canAbsorb(op)
                            ? kept.removeLast().absorb(op)
                            : op);
        }
        return kept.reversed();
    }
}
