package lectern.machine.corewar;

import lectern.machine.Location;
import lectern.machine.Observer;

/**
 * What a player's next move will read and write, worked out from the instruction table before it is made. This keeps
 * observers and traps out of the interpreter.
 */
final class Move {
    static final int NOWHERE = -1;

    private Move() {}

    /** The address that the move will write, or {@link #NOWHERE}. */
    static int target(Core core, Player player) {
        int word = core.word(player.pc);
        Instruction instruction = Instruction.of(word);
        boolean writesMemory = instruction.writesIn(Word.RELATIVE, word) || instruction.writesIn(Word.COMPUTED, word);
        return writesMemory ? core.locate(player.pc, word, instruction.operands() - 1) : NOWHERE;
    }

    /** The slots of the {@link RegisterView} that the move will write, one bit each. */
    static long slotsWritten(Battle battle, Player player) {
        int word = battle.core().word(player.pc);
        Instruction instruction = Instruction.of(word);
        if (instruction.isIllegal(word)) {
            return 0;
        }
        long slots = instruction.zero().isEmpty() ? 0 : 1L << RegisterView.Z;
        if (instruction.writesIn(Word.REGISTER, word)) {
            slots |= 1L << (RegisterView.R0 + Word.register(word, instruction.operands() - 1));
        }
        return slots
                | switch (instruction.opcode()) {
                    case Instruction.PUSH ->
                        1L << RegisterView.SP
                                | 1L << (RegisterView.STACK + battle.contexts().get(player.state, Contexts.SP));
                    case Instruction.POP -> 1L << RegisterView.SP;
                    default -> 0;
                };
    }

    /** Tells what the move will read. The player's registers start at the index {@code first}. */
    static void reportReads(Battle battle, Player player, int first, Observer observer) {
        Core core = battle.core();
        int pc = player.pc;
        int word = core.word(pc);
        Instruction instruction = Instruction.of(word);
        if (instruction.isIllegal(word)) {
            return;
        }
        for (int operand = 0; operand < instruction.operands(); operand++) {
            int mode = Word.mode(word, operand);
            if (mode == Word.COMPUTED) {
                observer.read(new Location.InMemory(Core.wrap(pc + Word.value(word, operand))));
            }
            if (mode != Word.IMMEDIATE && instruction.uses().get(operand) != Instruction.Use.WRITE) {
                observer.read(
                        mode == Word.REGISTER
                                ? new Location.InRegister(first + RegisterView.R0 + Word.register(word, operand))
                                : new Location.InMemory(core.locate(pc, word, operand)));
            }
        }
        switch (instruction.opcode()) {
            case Instruction.BZ -> observer.read(new Location.InRegister(first + RegisterView.Z));
            case Instruction.PUSH -> observer.read(new Location.InRegister(first + RegisterView.SP));
            case Instruction.POP -> {
                int top = battle.contexts().top(player.state);
                observer.read(new Location.InRegister(first + RegisterView.SP));
                observer.read(new Location.InRegister(first + RegisterView.R0 + top));
            }
            default -> {}
        }
    }
}
