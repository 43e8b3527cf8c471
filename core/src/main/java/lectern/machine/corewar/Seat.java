package lectern.machine.corewar;

import static java.lang.invoke.MethodType.methodType;
import static lectern.machine.corewar.Term.constant;
import static lectern.machine.corewar.Word.A;
import static lectern.machine.corewar.Word.B;

import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.SwitchCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.machine.corewar.Term.Local;

/**
 * Writes one player's half of a duel's loop. It does what {@link Player#move} does, with a case for each opcode and
 * mode of B.
 *
 * <p>HotSpot computes an expression that two cases share before it chooses between them, and with forty cases that
 * costs more than the instruction itself. So the cases share their endings by jumping to them, and each starts by
 * subtracting its own opcode from the word, which makes all that it derives from the word its own.
 */
final class Seat {
    /** The bits that choose a case. */
    private static final int KEY = Instruction.DIE | Word.operand(B, Word.REGISTER, 0);

    /** One case can do without the subtraction, and still share nothing with the others. */
    private static final int COMMONEST = Instruction.MOV | Word.operand(B, Word.RELATIVE, 0);

    final Local player;

    /** Where the loop goes, with the move not yet begun, if only the interpreter can make it. */
    final Label stuck;

    private final DuelCompiler duel;
    private final Body body;
    private final boolean movesFirst;

    // The player's fields, and its queue's.
    final Local pc;
    private final Local state;
    private final Local queue;
    private final Local ring;
    private final Local head;
    private final Local tail;

    private final Local word;

    /** Operand A, and then the result. */
    private final Local value;

    /** Where the operand that is written lies: in the core, or among the contexts. */
    private final Local target;

    // The endings that the cases share.
    private final Label toRegister;
    private final Label toMemory;
    private final Label jump;
    private final Label advance;
    private final Label die;

    Seat(DuelCompiler duel, Local player, boolean movesFirst) {
        this.duel = duel;
        this.body = duel.body;
        this.player = player;
        this.movesFirst = movesFirst;
        pc = body.copyOf(player, Player.class, "pc", int.class);
        state = body.copyOf(player, Player.class, "state", int.class);
        queue = body.copyOf(player, Player.class, "queue", ProcessQueue.class);
        ring = body.copyOf(queue, ProcessQueue.class, "ring", long[].class);
        head = body.copyOf(queue, ProcessQueue.class, "head", int.class);
        tail = body.copyOf(queue, ProcessQueue.class, "tail", int.class);
        word = body.integer(constant(0));
        value = body.integer(constant(0));
        target = body.integer(constant(0));
        stuck = body.newLabel();
        toRegister = body.newLabel();
        toMemory = body.newLabel();
        jump = body.newLabel();
        advance = body.newLabel();
        die = body.newLabel();
    }

    /** Puts back what the loop keeps in locals. */
    void save() {
        body.setField(player, Player.class, "pc", duel.wrap(pc));
        body.setField(player, Player.class, "state", state);
        body.setField(queue, ProcessQueue.class, "head", head);
        body.setField(queue, ProcessQueue.class, "tail", tail);
    }

    Term mark() {
        return body.intField(player, Player.class, "mark");
    }

    void move() {
        body.set(word, duel.memory(pc));
        readA();
        Map<Integer, Label> labels = new LinkedHashMap<>();
        List<SwitchCase> cases = new ArrayList<>();
        for (Instruction instruction : Instruction.TABLE) {
            boolean hasB = instruction.operands() > B;
            for (int mode = Word.IMMEDIATE; mode <= Word.REGISTER; mode++) {
                int key = instruction.opcode() | Word.operand(B, mode, 0);
                if (instruction.opcode() != Instruction.DIE && !(hasB && instruction.isIllegal(key))) {
                    int shared = hasB ? key : instruction.opcode();
                    labels.putIfAbsent(shared, body.newLabel());
                    cases.add(SwitchCase.of(key, labels.get(shared)));
                }
            }
        }
        body.choose(word.and(KEY), cases, die);
        for (Map.Entry<Integer, Label> label : labels.entrySet()) {
            body.bind(label.getValue());
            if (label.getKey() != COMMONEST) {
                body.set(word, word.plus(-label.getKey()));
            }
            execute(Word.opcode(label.getKey()), Word.mode(label.getKey(), B));
        }
        endings();
    }

    /** Reading has no effect, so it does no harm where A is unused. */
    private void readA() {
        Label inRegister = body.newLabel();
        Label inMemory = body.newLabel();
        Label done = body.newLabel();
        int highBit = Word.operand(A, Word.COMPUTED, 0);
        body.jumpIf(Opcode.IFNE, inMemory, word.plus(Word.operand(A, 1, 0)).and(highBit)); // modes 1 and 2
        body.jumpIf(Opcode.IFNE, inRegister, word.and(Word.operand(A, 1, 0)));
        body.set(value, immediate(A));
        body.jump(done);

        body.bind(inRegister);
        body.set(value, context(register(A)));
        body.jump(done);

        body.bind(inMemory);
        body.set(value, word); // @0 has been read already
        body.jumpIf(Opcode.IFEQ, done, word.and(Word.operand(A, Word.COMPUTED, -1)));
        body.set(value, duel.memory(locate(Word.RELATIVE, A)));
        body.jumpIf(Opcode.IFEQ, done, word.and(highBit));
        body.set(value, duel.memory(pc.plus(value)));
        body.bind(done);
    }

    private void execute(int opcode, int modeB) {
        switch (opcode) {
            case Instruction.FORK -> fork();
            case Instruction.POP -> pop();
            case Instruction.PUSH -> push();
            case Instruction.JMP -> body.jump(jump);
            case Instruction.BZ -> {
                body.jumpIf(Opcode.IFNE, jump, state.and(Contexts.Z));
                body.jump(advance);
            }
            default -> calculate(Instruction.of(opcode), modeB);
        }
    }

    private void calculate(Instruction instruction, int mode) {
        Term b = immediate(B);
        if (mode != Word.IMMEDIATE) {
            body.set(target, mode == Word.REGISTER ? register(B) : locate(mode, B));
            b = mode == Word.REGISTER ? context(target) : duel.memory(target);
        }
        body.set(
                value,
                switch (instruction.opcode()) {
                    case Instruction.MOV -> value;
                    case Instruction.NOT -> own(value).with(Opcode.IXOR, -1);
                    case Instruction.AND -> value.and(b);
                    case Instruction.OR -> value.with(Opcode.IOR, b);
                    case Instruction.LS -> shiftRight(unsigned(b), own(value));
                    case Instruction.AS -> shiftRight(b.toLong(), own(value));
                    case Instruction.ADD -> value.plus(b);
                    case Instruction.SUB, Instruction.CMP -> value.with(Opcode.ISUB, b);
                    default ->
                        own(value)
                                .toLong()
                                .with(Opcode.LSUB, b.toLong())
                                .with(Opcode.LSHR, 63)
                                .toInt()
                                .plus(1);
                });
        if (!instruction.zero().isEmpty()) {
            Term isZero =
                    intrinsic(Integer.class, "numberOfLeadingZeros", value).with(Opcode.IUSHR, 5);
            body.set(
                    state,
                    state.with(Opcode.IXOR, state.with(Opcode.IXOR, isZero).and(Contexts.Z)));
        }
        body.jump(!instruction.writes() ? advance : mode == Word.REGISTER ? toRegister : toMemory);
    }

    /** Shifts both ways within 64 bits, so that it needs no branch. At least one of the two distances is 0. */
    private Term shiftRight(Term extended, Term count) {
        return extended.with(Opcode.LSHR, clamp(count, 0, 32))
                .with(Opcode.LSHL, constant(0).with(Opcode.ISUB, clamp(count, -32, 0)))
                .toInt();
    }

    private Term clamp(Term number, int least, int most) {
        return intrinsic(Math.class, "min", intrinsic(Math.class, "max", number, constant(least)), constant(most));
    }

    private void fork() {
        Term size = own(tail).with(Opcode.ISUB, head);
        body.jumpIf(Opcode.IF_ICMPGE, stuck, size, ring.lastIndex());
        body.set(state, own(state).and(~Contexts.Z).or(Contexts.SHARED));
        setContext(place(Contexts.USERS), context(place(Contexts.USERS)).plus(1));
        enqueue(own(pc).plus(1), state.or(Contexts.Z));
        body.jump(advance);
    }

    private void push() {
        Local sp = stackPointer();
        setContext(place(Contexts.STACK).plus(sp), value);
        setContext(place(Contexts.SP), sp.plus(1).and(Contexts.STACK_WORDS - 1));
        body.jump(advance);
    }

    private void pop() {
        Term mode = word.and(Word.operand(A, Word.REGISTER, 0));
        body.jumpIf(Opcode.IFEQ, die, mode);
        Local sp = stackPointer();
        body.set(sp, sp.plus(-1).and(Contexts.STACK_WORDS - 1));
        setContext(place(Contexts.SP), sp);
        body.set(value, context(place(Contexts.STACK).plus(sp)));
        body.set(target, register(A));
        body.jumpIf(Opcode.IF_ICMPEQ, toRegister, mode, constant(Word.operand(A, Word.REGISTER, 0)));
        body.set(target, locate(Word.RELATIVE, A));
        body.jumpIf(Opcode.IF_ICMPEQ, toMemory, mode, constant(Word.operand(A, Word.RELATIVE, 0)));
        body.set(target, locate(Word.COMPUTED, A));
        body.jump(toMemory);
    }

    /** Reads the stack pointer in order to change it. */
    private Local stackPointer() {
        body.set(state, own(state));
        body.jumpIf(Opcode.IFNE, stuck, state.and(Contexts.SHARED));
        return body.integer(context(place(Contexts.SP)));
    }

    private void endings() {
        Label requeue = body.newLabel();
        Label dequeue = body.newLabel();
        Label moved = body.newLabel();

        body.bind(die);
        body.jumpIf(Opcode.IF_ICMPEQ, stuck, head, tail);
        Local others = body.integer(context(place(Contexts.USERS)).plus(-1));
        body.jumpIf(Opcode.IFEQ, stuck, others);
        setContext(place(Contexts.USERS), others);
        body.jump(dequeue);

        body.bind(jump);
        body.set(pc, pc.plus(value));
        body.jump(requeue);

        body.bind(toRegister); // Z may be new already, but no instruction that sets it reads it
        body.jumpIf(Opcode.IFNE, stuck, state.and(Contexts.SHARED));
        setContext(target, value);
        body.jump(advance);

        body.bind(toMemory);
        writeMemory();

        body.bind(advance);
        body.set(pc, pc.plus(1));
        body.bind(requeue);
        body.jumpIf(Opcode.IF_ICMPEQ, moved, head, tail);
        enqueue(pc, state);
        body.bind(dequeue);
        Local entry = body.local(TypeKind.LONG, ring.at(Opcode.LALOAD, head.and(ring.lastIndex())));
        body.set(head, head.plus(1));
        body.set(pc, entry.toInt());
        body.set(state, entry.with(Opcode.LUSHR, Integer.SIZE).toInt());
        body.bind(moved);
    }

    private void enqueue(Term itsPc, Term itsState) {
        Term entry = itsState.toLong().with(Opcode.LSHL, Integer.SIZE).with(Opcode.LOR, unsigned(itsPc));
        body.store(Opcode.LASTORE, ring, tail.and(ring.lastIndex()), entry);
        body.set(tail, tail.plus(1));
    }

    /** Nobody reads after the second player, so its write need not wait. */
    private void writeMemory() {
        if (movesFirst) {
            body.set(duel.heldAddress, duel.wrap(target));
            body.set(duel.heldWord, value);
            return;
        }
        Label unopposed = body.newLabel();
        body.jumpIf(Opcode.IF_ICMPNE, unopposed, duel.wrap(target), duel.heldAddress);
        // With two writers, a bit changes only if both want it to.
        Term either = value.with(Opcode.IOR, duel.heldWord);
        Term vote = value.and(duel.heldWord).with(Opcode.IOR, either.and(duel.memory(target)));
        duel.write(target, vote, mark().or(Core.VOTED));
        body.set(duel.heldAddress, constant(DuelCompiler.NO_WRITE));
        body.jump(advance);
        body.bind(unopposed);
        duel.write(target, value, mark());
    }

    /** The same number, as an expression that no other case has: within a case, the word's opcode is 0. */
    private Term own(Term number) {
        return number.plus(word.and(Instruction.DIE));
    }

    private Term immediate(int operand) {
        return word.with(Opcode.ISHL, Word.VALUE_BITS * (B - operand))
                .with(Opcode.ISHR, Integer.SIZE - Word.VALUE_BITS);
    }

    private Term locate(int mode, int operand) {
        Term relative = pc.plus(word.with(Opcode.ISHR, Word.valueShift(operand)));
        return mode == Word.RELATIVE ? relative : pc.plus(duel.memory(relative));
    }

    /** Where the register that an operand names lies among the contexts. */
    private Term register(int operand) {
        Term scaled = word.with(Opcode.ISHR, Word.valueShift(operand) - Contexts.FLAG_BITS)
                .and((Contexts.REGISTERS - 1) << Contexts.FLAG_BITS);
        return state.plus(scaled).with(Opcode.IUSHR, Contexts.FLAG_BITS);
    }

    private Term place(int inContext) {
        return state.with(Opcode.IUSHR, Contexts.FLAG_BITS).plus(inContext);
    }

    private Term context(Term index) {
        return duel.contextWords.at(Opcode.IALOAD, index);
    }

    private void setContext(Term index, Term newValue) {
        body.store(Opcode.IASTORE, duel.contextWords, index, newValue);
    }

    private static Term unsigned(Term number) {
        return number.toLong().with(Opcode.LAND, constant(-1).toLong().with(Opcode.LUSHR, Integer.SIZE));
    }

    /** A method on {@code int}s that the JVM turns into an instruction, so that it is no call. */
    private Term intrinsic(Class<?> owner, String name, Term... arguments) {
        List<Class<?>> parameters = Collections.nCopies(arguments.length, int.class);
        return body.call(Opcode.INVOKESTATIC, owner, name, methodType(int.class, parameters), arguments);
    }
}
