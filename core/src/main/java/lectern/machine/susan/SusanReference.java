package lectern.machine.susan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lectern.machine.Reference;

/** The instruction table, described for the manual and the editor. */
final class SusanReference {
    private static final List<String> OVERVIEW = List.of(
            "Susan reads a tape of instructions from the first to the last. It has the signed 32-bit registers R1 to"
                    + " R9, which start at 0, and no memory or input. R0 can only be read, and holds the number of"
                    + " instructions in the program.",
            "Each line has one instruction, with its mnemonic in capitals. Registers are written r1 or R1, numbers are"
                    + " decimal and have no sign, and ; or # starts a comment.",
            "Jumps only go forward, so every program ends. Addresses count instructions from 0. If the lines are"
                    + " numbered, from 0 or from 1, JUMP goes to the line with that number.");

    private SusanReference() {}

    static Reference create() {
        List<Reference.Keyword> keywords = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            String word = "$" + shape.word();
            String colour = shape.colour.name().toLowerCase(Locale.ROOT);
            keywords.add(new Reference.Keyword(word, "DRAW " + word, "A picture, " + colour + " on a terminal."));
        }
        List<Reference.Entry> entries = new ArrayList<>();
        for (Opcode opcode : Opcode.values()) {
            entries.add(new Reference.Entry(
                    opcode.code,
                    opcode.name(),
                    List.of(opcode.notation),
                    "",
                    opcode.documentation,
                    List.of(),
                    opcode.effect.lines().toList(),
                    List.of()));
        }
        return new Reference("Susan", OVERVIEW, SusanMachine.EXTENSION, Lexer.SYNTAX, "[rR][0-9]+", keywords, entries);
    }
}
