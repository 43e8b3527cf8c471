package lectern.machine.corewar;

import java.util.List;
import lectern.machine.Reference;

/** The game and its instruction table, described for the manual and the editor. */
final class CoreWarReference {
    private static final List<String> OVERVIEW = List.of(
            "Warriors fight in a core of 4096 words of 32 bits, whose addresses wrap round. They are loaded evenly "
                    + "spaced, and each starts with one process. The last player with a process wins; when the turns "
                    + "run out, it is a tie.",
            "A process has the registers r0 to r15, a stack of 16 words that wraps round, a PC and the flag Z.",
            "In a turn, every player executes one instruction of the process at the front of its queue, which then "
                    + "goes to the back. All see the core as it was when the turn began. Writes to the same word are "
                    + "decided bit by bit: the majority wins, and on a draw the bit stays.",
            "An operand is a prefix and a number from -2048 to 4095, or a label. $n is the number itself, @n or "
                    + "plain n is the word at PC + n, #n is the word at PC + the word at PC + n, and rn is a register. "
                    + "An instruction that writes to a $ operand kills its process.",
            "A line is an instruction, with an optional label such as &loop: before it and a comment after a "
                    + "semicolon. A label stands for its distance from the instruction that uses it.");

    private CoreWarReference() {}

    static Reference create() {
        return new Reference(
                "Core War",
                OVERVIEW,
                Warrior.SOURCES.getFirst(),
                Assembler.SYNTAX,
                "\\b[rR][0-9]+\\b",
                List.of(new Reference.Keyword(
                        Assembler.WORD, Assembler.WORD + " N", "Gives the 32-bit word N in place of an instruction.")),
                Instruction.TABLE.stream().map(CoreWarReference::entry).toList());
    }

    private static Reference.Entry entry(Instruction instruction) {
        return new Reference.Entry(
                instruction.opcode(),
                instruction.name(),
                List.of(instruction.notation()),
                "",
                instruction.documentation(),
                Disassembler.layout(instruction),
                instruction.effect().lines().toList(),
                instruction.zero().isEmpty() ? List.of() : List.of("Z ← " + instruction.zero()));
    }
}
