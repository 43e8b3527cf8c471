package lectern.machine.ulm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.engine.Architecture;
import lectern.engine.Processor;
import lectern.engine.jit.Jit;
import lectern.machine.BitField;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Settings;
import lectern.machine.SourceMap.Statement;
import lectern.machine.Stop;
import lectern.machine.ulm.asm.Disassembler;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.object.Image;
import lectern.machine.ulm.object.Segment;
import lectern.source.Numbers;

/** A running ULM: the engine, with a program loaded and the start values in %1 to %3. */
final class UlmProcessor extends Processor {
    /** The index of %0, which the other numbered registers follow. */
    private static final int FIRST = Architecture.PC + 1;

    private static final int LAST_WITH_START_VALUE = 3;

    private final UlmProgram program;

    UlmProcessor(UlmProgram program, Console console, Settings settings) {
        super(program.isa.newArchitecture(), console, settings, Jit.FACTORY);
        this.program = program;
        Image image = program.image;
        state.memory.declare(image.end());
        for (Image.Chunk chunk : image.chunks()) {
            if (!state.memory.store(chunk.address(), chunk.bytes(), chunk.bytes().length)) {
                endWith(new Stop.OutOfMemory(settings.maxMemory()));
            }
        }
        state.registers[FIRST + 1] = image.bssStart();
        state.registers[FIRST + 2] = image.end();
        state.registers[FIRST + 3] = Segment.roundUp(image.end(), Long.BYTES);
    }

    @Override
    public Stop run(long maxSteps) {
        return explained(super.run(maxSteps));
    }

    @Override
    public Stop step(Observer observer) {
        return explained(super.step(observer));
    }

    private Stop explained(Stop stop) {
        return stop instanceof Stop.Faulted fault && fault.pc() % Instruction.BYTES == 0 ? explained(fault) : stop;
    }

    /** An undefined opcode where the source has no instruction is a symptom. This names the likely cause. */
    private Stop explained(Stop.Faulted fault) {
        long pc = fault.pc();
        Optional<Statement> here = program.sourceMap().statementAt(pc);
        if (program.isa.instructionOf(wordAt(pc)).isPresent()) {
            return fault;
        }
        if (here.isPresent() && here.get().isInstruction()) {
            return helped(
                    fault, pc, "this instruction was overwritten; look for a store to address " + Numbers.hex(pc));
        }
        long before = pc - Instruction.BYTES;
        Optional<Statement> previous = program.sourceMap().statementAt(before).filter(Statement::isInstruction);
        if (here.isPresent()) {
            String cause = previous.map(last ->
                            "is a halt or a jump missing after " + last.span().place() + "?")
                    .orElse("keep data after .data, and check the jump that leads here");
            return helped(fault, pc, "this is data, but the program runs into it; " + cause);
        }
        if (previous.isPresent()) {
            return helped(
                    fault, before, "the program ran off its end after this instruction; end it with a halt or a jump");
        }
        if (program.image.covers(pc)) {
            return fault;
        }
        if (program.image.end() == 0) {
            return helped(fault, pc, "the program is empty");
        }
        return helped(
                fault,
                pc,
                program.image.covers(before)
                        ? "the program ran off its end; end it with a halt or a jump"
                        : "no code was loaded at " + Numbers.hex(pc)
                                + "; look for a jump or a return to a wrong address");
    }

    private static Stop helped(Stop.Faulted fault, long blamed, String help) {
        return new Stop.Faulted(blamed, fault.reason(), help, fault.verbatim());
    }

    private int wordAt(long address) {
        return (int) state.memory.load(address, Instruction.BYTES);
    }

    @Override
    public boolean isInitialised(Location location) {
        return switch (location) {
            case Location.InRegister register -> register.index() <= FIRST + LAST_WITH_START_VALUE;
            case Location.InMemory cell -> program.image.covers(cell.address());
        };
    }

    @Override
    public Optional<Disassembly> instructionAt(long address) {
        if (address % Instruction.BYTES != 0) {
            return Optional.empty();
        }
        int word = wordAt(address);
        String text = Disassembler.ofWord(program.isa, word, distance -> program.labelAt(address + distance));
        List<Field> named = program.isa
                .instructionOf(word)
                .map(instruction -> instruction.format().fields())
                .orElse(List.of(program.isa.opcodeField()));
        List<BitField> fields = new ArrayList<>();
        for (Field field : named) {
            fields.add(BitField.of(
                    field.name(), field.width(), Integer.toUnsignedLong(word & field.mask()) >>> field.shift()));
        }
        int unused = named.getLast().shift();
        if (unused > 0) {
            fields.add(BitField.of("", unused, word & ((1L << unused) - 1)));
        }
        return Optional.of(new Disassembly(text, Instruction.BYTES, fields));
    }
}
