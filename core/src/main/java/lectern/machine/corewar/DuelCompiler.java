package lectern.machine.corewar;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static java.lang.invoke.MethodType.methodType;
import static lectern.machine.corewar.Term.constant;

import java.lang.classfile.ClassFile;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import lectern.machine.corewar.Term.Local;

/**
 * Writes the loop of a {@link Duel} as bytecode: a {@link Seat} for each player, one after the other. That keeps both
 * processes in the processor's registers and gives each player branches of its own to be predicted. Java cannot say
 * this without repeating itself, as the JVM will not inline so large a method, and one copy that serves both players in
 * turn runs at little more than half the speed. The same loop serves all warriors.
 *
 * <p>The loop calls nothing, because a single call in it makes the JVM keep every variable in memory. For what is rare
 * it stops, and the interpreter finishes the turn.
 */
final class DuelCompiler {
    static final int NO_WRITE = -1;

    final Body body;
    final Local contexts;
    final Local contextWords;

    // The first player's write, which waits until the second has moved.
    final Local heldAddress;
    final Local heldWord;

    private final Duel.Kind kind;
    private final Local core;
    private final Local traps;
    private final Local ballot;
    private final Local words;
    private final Local marks;
    private final Local lastAddress;

    private DuelCompiler(Body body, Duel.Kind kind) {
        this.body = body;
        this.kind = kind;
        core = body.parameter(0, TypeKind.REFERENCE);
        contexts = body.parameter(1, TypeKind.REFERENCE);
        ballot = body.parameter(2, TypeKind.REFERENCE);
        contextWords = body.copyOf(contexts, Contexts.class, "words", int[].class);
        words = body.copyOf(core, Core.class, "words", int[].class);
        marks = body.copyOf(core, Core.class, "marks", short[].class);
        traps = body.copyOf(core, Core.class, "traps", byte[].class);
        lastAddress = body.integer(words.lastIndex());
        heldAddress = body.integer(constant(NO_WRITE));
        heldWord = body.integer(constant(0));
    }

    static Duel compile(Duel.Kind kind) {
        try {
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(classFile(kind), true)
                    .lookupClass();
            return (Duel) compiled.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the duel's class is malformed", e);
        }
    }

    static byte[] classFile(Duel.Kind kind) {
        MethodType play =
                methodType(int.class, Core.class, Contexts.class, Ballot.class, Player.class, Player.class, int.class);
        return ClassFile.of().build(ClassDesc.of(Duel.class.getPackageName(), "CompiledDuel"), type -> {
            type.withInterfaceSymbols(Body.describe(Duel.class));
            type.withMethodBody(INIT_NAME, MTD_void, ClassFile.ACC_PUBLIC, code -> {
                code.aload(0).invokespecial(CD_Object, INIT_NAME, MTD_void).return_();
            });
            type.withMethodBody("play", Body.describe(play), ClassFile.ACC_PUBLIC, code -> {
                new DuelCompiler(new Body(code), kind).loop();
            });
        });
    }

    private void loop() {
        Seat first = new Seat(this, body.parameter(3, TypeKind.REFERENCE), true);
        Seat second = new Seat(this, body.parameter(4, TypeKind.REFERENCE), false);
        Local maxTurns = body.parameter(5, TypeKind.INT);
        Local left = body.integer(maxTurns);
        Label turn = body.newLabel();
        Label turnOver = body.newLabel();

        body.bind(turn);
        body.set(heldAddress, constant(NO_WRITE));
        body.set(heldWord, constant(0));
        first.move();
        second.move();
        body.jumpIf(Opcode.IFLT, turnOver, heldAddress);
        write(heldAddress, heldWord, first.mark());
        body.bind(turnOver);
        body.set(left, left.plus(-1));
        Label end = body.newLabel();
        if (kind == Duel.Kind.GUARDED) {
            Term breakpoint = trap(first.pc).with(Opcode.IOR, trap(second.pc)).and(Core.BREAKPOINT);
            body.jumpIf(Opcode.IFNE, end, breakpoint.with(Opcode.IOR, body.intField(core, Core.class, "setOff")));
        }
        body.jumpIf(Opcode.IFGT, turn, left);
        body.bind(end);
        first.save();
        second.save();
        body.give(maxTurns.with(Opcode.ISUB, left));

        interpretRestOfTurn(first, second);
        body.give(maxTurns.with(Opcode.ISUB, left).plus(1));
    }

    private void interpretRestOfTurn(Seat first, Seat second) {
        Label firstHasMoved = body.newLabel();
        body.bind(first.stuck);
        first.save();
        second.save();
        interpretMove(first);
        body.jump(firstHasMoved);

        body.bind(second.stuck);
        first.save();
        second.save();
        body.jumpIf(Opcode.IFLT, firstHasMoved, heldAddress);
        MethodType cast = methodType(void.class, int.class, int.class, int.class);
        body.run(body.call(
                Opcode.INVOKEVIRTUAL, Ballot.class, "cast", cast, ballot, heldAddress, heldWord, first.mark()));

        body.bind(firstHasMoved);
        interpretMove(second);
        body.run(body.call(Opcode.INVOKEVIRTUAL, Ballot.class, "close", methodType(void.class), ballot));
    }

    private void interpretMove(Seat seat) {
        MethodType move = methodType(void.class, Ballot.class);
        body.run(body.call(Opcode.INVOKEVIRTUAL, Player.class, "move", move, seat.player, ballot));
    }

    /** A PC or an address is wrapped only where it is used. */
    Term wrap(Term address) {
        return address.and(lastAddress);
    }

    Term memory(Term address) {
        return words.at(Opcode.IALOAD, wrap(address));
    }

    void write(Term address, Term word, Term mark) {
        body.store(Opcode.IASTORE, words, wrap(address), word);
        if (kind != Duel.Kind.PLAIN) {
            body.store(Opcode.SASTORE, marks, wrap(address), mark);
        }
        if (kind == Duel.Kind.GUARDED) {
            Label unwatched = body.newLabel();
            body.jumpIf(Opcode.IFEQ, unwatched, trap(address).and(Core.WATCHED));
            body.setField(core, Core.class, "setOff", constant(Core.WATCHED));
            body.bind(unwatched);
        }
    }

    private Term trap(Term address) {
        return traps.at(Opcode.BALOAD, wrap(address));
    }
}
