package lectern.machine.grasm;

import static lectern.machine.grasm.GrasmProcessor.AC;
import static lectern.machine.grasm.GrasmProcessor.R0;

import java.util.List;
import java.util.Optional;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.Decoded.Linkage;
import lectern.engine.Effect;
import lectern.engine.Memory;
import lectern.engine.Operator;
import lectern.engine.Value;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.machine.grasm.Fetched.Instruction;
import lectern.machine.grasm.Meaning.Operand;
import org.jspecify.annotations.Nullable;

/** Turns instructions into the engine's effects. The program cannot change, so each offset is lowered only once. */
final class Lowering implements Architecture {
    private static final AddressSpace DATA = new AddressSpace(64, 8, Host.WORD, false, false);
    private static final Value RESULT = new Value.Local(Host.RESULT);

    /** The cache is made a page at a time, so that a large program pays only for what it executes. */
    private static final int PAGE = 1024;

    private final GrasmProgram program;
    private final Console console;
    private final Decoded failing;
    private final @Nullable Decoded[] @Nullable [] cache;

    Lowering(GrasmProgram program, Console console) {
        this.program = program;
        this.console = console;
        this.failing = Decoded.failing((ip, _) -> new Faults(program).at(ip), 0);
        this.cache = new Decoded[program.code().length / PAGE + 1][];
    }

    @Override
    public List<Register> registers() {
        return GrasmProcessor.REGISTERS;
    }

    @Override
    public AddressSpace addressSpace() {
        return DATA;
    }

    @Override
    public Optional<Stop.Faulted> misaligned(long pc, long address, int size) {
        return Optional.empty();
    }

    @Override
    public Decoded decode(long ip, Memory memory) {
        if (!program.contains(ip)) {
            return failing;
        }
        int offset = (int) ip;
        @Nullable Decoded[] page = cache[offset / PAGE];
        if (page == null) {
            page = new Decoded[PAGE];
            cache[offset / PAGE] = page;
        }
        Decoded decoded = page[offset % PAGE];
        if (decoded == null) {
            decoded = program.fetch(ip) instanceof Instruction instruction && !instruction.hasBadRegister()
                    ? new Decoded(instruction.size(), effect(instruction, memory), 1, linkage(instruction))
                    : failing;
            page[offset % PAGE] = decoded;
        }
        return decoded;
    }

    private Effect effect(Instruction in, Memory memory) {
        Host host = program.host();
        return switch (in.opcode().meaning()) {
            case Meaning.Nothing _ -> Effect.NOTHING;
            case Meaning.Halt _ -> new Effect.Halt(Value.ZERO);
            case Meaning.Copy m -> set(in, m.to(), value(in, m.from()));
            case Meaning.Invert m -> set(in, m.to(), Operator.XOR.of(value(in, m.from()), Value.of(-1)));
            case Meaning.Compute m -> set(in, m.to(), m.operator().of(value(in, m.left()), value(in, m.right())));
            case Meaning.Swap m ->
                Effect.sequence(
                        new Effect.SetLocal(Host.RESULT, value(in, m.first())),
                        set(in, m.first(), value(in, m.second())),
                        set(in, m.second(), RESULT));
            case Meaning.Load m -> Effect.sequence(host.load(value(in, m.address())), set(in, m.to(), RESULT));
            case Meaning.Store m -> host.store(value(in, m.address()), value(in, m.from()));
            case Meaning.Jump m ->
                Effect.when(
                        m.onlyIfZero() ? Operator.EQUAL.of(value(in, Operand.AC), Value.ZERO) : Value.ONE,
                        new Effect.Jump(value(in, m.target())));
            case Meaning.Call m ->
                Effect.sequence(host.call(value(in, m.function()), console, memory), set(in, Operand.AC, RESULT));
        };
    }

    private static Effect set(Instruction instruction, Operand register, Value value) {
        return new Effect.SetReg(((Value.Reg) value(instruction, register)).index(), value);
    }

    private static Value value(Instruction instruction, Operand operand) {
        return switch (operand) {
            case AC -> new Value.Reg(AC);
            case X -> new Value.Reg(R0 + instruction.x());
            case Y -> new Value.Reg(R0 + instruction.y());
            case N -> Value.of(instruction.immediate());
            case RELATIVE -> Value.of(instruction.offset() + instruction.immediate());
        };
    }

    private Linkage linkage(Instruction instruction) {
        if (!(instruction.opcode().meaning() instanceof Meaning.Jump jump)) {
            return Linkage.NONE;
        }
        if (!jump.onlyIfZero() && followsSavedReturn(instruction)) {
            return Linkage.CALL;
        }
        return jump.target() == Operand.X ? Linkage.INDIRECT : Linkage.NONE;
    }

    /** GRAsm has no call instruction. Programs write {@code set r7 back}, then the jump, then {@code back:}. */
    private boolean followsSavedReturn(Instruction jump) {
        int before = jump.offset() - Form.R_IMM.size;
        return program.contains(before)
                && program.fetch(before) instanceof Instruction previous
                && previous.opcode().form() == Form.R_IMM
                && previous.opcode().meaning() instanceof Meaning.Copy
                && previous.immediate() == jump.offset() + jump.size();
    }
}
