package lectern.engine.jit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import lectern.engine.Architecture;
import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.Memory;
import lectern.engine.Processor;
import lectern.engine.Value;
import lectern.machine.AddressSpace;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.machine.Settings;
import lectern.machine.Stop;

/** A machine on which every 32-bit word is an instruction with a random effect, loaded with a random program. */
final class RandomMachine extends Processor {
    /** The traits that the compiler treats differently. */
    record Shape(long seed, int instructions, boolean bigEndian, boolean mustAlign, boolean rewritesCode) {
        static Shape of(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int instructions = random.nextInt(8) == 0 ? random.nextInt(8, 240) : random.nextInt(8, 32);
            return new Shape(seed, instructions, random.nextBoolean(), random.nextBoolean(), random.nextInt(3) == 0);
        }
    }

    RandomMachine(Shape shape, Console console, Settings settings) {
        super(new Description(shape), console, settings, Jit.FACTORY);
        SplittableRandom random = new SplittableRandom(shape.seed);
        state.memory.declare(0);
        for (int i = 0; i < shape.instructions; i++) {
            state.memory.store(4L * i, 4, random.nextInt());
        }
        for (int i = 1; i <= RandomEffects.GENERAL; i++) {
            state.registers[i] = random.nextLong() >> random.nextInt(64);
        }
        state.memory.store(RandomEffects.ZONES[1], 8, random.nextLong());
        state.registers[RandomEffects.POINTER] = RandomEffects.ZONES[2];
    }

    long word(long address) {
        return state.memory.load(address, 8);
    }

    @Override
    public boolean isInitialised(Location location) {
        return true;
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        return Optional.empty();
    }

    private static final class Description implements Architecture {
        private static final Decoded RESTART = new Decoded(4, new Effect.Jump(Value.ZERO), 0, Decoded.Linkage.NONE);

        private final Shape shape;
        private final List<Register> registers = new ArrayList<>();
        private final Map<Long, Decoded> decoded = new HashMap<>();

        Description(Shape shape) {
            this.shape = shape;
            registers.add(new Register("pc", 64, false, Register.Role.PROGRAM_COUNTER));
            for (int i = 1; i <= RandomEffects.LINK; i++) {
                registers.add(new Register("r" + i, 64, false, Register.Role.GENERAL));
            }
            for (Flag flag : Flag.values()) {
                registers.add(new Register(flag.name(), 1, false, Register.Role.FLAG));
            }
        }

        @Override
        public List<Register> registers() {
            return registers;
        }

        @Override
        public AddressSpace addressSpace() {
            return new AddressSpace(64, 8, 8, shape.bigEndian, true);
        }

        @Override
        public Decoded decode(long address, Memory memory) {
            return address >= 4L * shape.instructions
                    ? RESTART
                    : decoded.computeIfAbsent(
                            memory.load(address, 4), word -> new RandomEffects(word, shape).instruction());
        }

        @Override
        public Optional<Stop.Faulted> misaligned(long pc, long address, int size) {
            return shape.mustAlign ? Optional.of(new Stop.Faulted(pc, "misaligned " + address, "")) : Optional.empty();
        }
    }
}
