package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.ulm.isa.Isa;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Help for the mistakes that beginners make, many of them habits from other assemblers. */
final class Advice {
    private Advice() {}

    static String forCharacter(char c) {
        return switch (c) {
            case ';', '!' -> "a comment starts with # or //, and a line holds one statement";
            case '<', '>', '&', '|', '^', '~' -> "expressions have only + - * / % and parentheses";
            case '=' -> "give a value a name with: .equ name, value";
            case '@' -> "@w0, @w1, @w2 and @w3 give the 16-bit words of a value, as in @w1(label)";
            case '`', '\u00B4' -> "a character stands in plain single quotes, as in 'a'";
            default -> "outside strings and comments, names are made of A-Z, a-z, 0-9, _ and .";
        };
    }

    static String forNumber(String word) {
        if (word.chars().allMatch(Character::isDigit)) {
            return "a leading 0 makes a number octal, which has no digits 8 and 9; drop the 0";
        }
        if (word.startsWith("0b") || word.startsWith("0B")) {
            return "there are no binary numbers; write it in hex, as in 0x2A";
        }
        return "write a whole number as 42, 0x2A or 052; a name cannot start with a digit";
    }

    static String forMissingValue(Token found, Token next) {
        if (found.kind() == Token.Kind.STRING) {
            return "a character stands in single quotes, as in 'a'; text goes in a .string";
        }
        if (found.is('%') || (found.is('(') && next.is('%'))) {
            return "a register cannot be part of a value, which is worked out before the program runs";
        }
        return found.is('$') ? "write a number without $" : "complete the expression";
    }

    static String forUndefined(Span use) {
        String name = use.text();
        if (use.source().text().startsWith("%", use.start() - 1)) {
            return "registers have numbers, as in %4; give one a name with: .equ " + name + ", 4";
        }
        if (name.equals(".")) {
            return "'.' is an ordinary name here, not the current address; use a label";
        }
        return "define it as a label or with .equ, or name the file that defines it too";
    }

    static Mistake notZeroInBss(Span span) {
        return new Mistake(span, "bss holds only zeros", "put this in .data, or reserve room with .space");
    }

    static Mistake unknownWord(Token word, boolean keywordFollows, Isa isa) {
        boolean dotted = word.text().startsWith(".");
        String message = "unknown " + (dotted ? "directive " : "instruction ") + Words.quote(word.text());
        if (keywordFollows && !word.text().equals(".section")) {
            return new Mistake(word.span(), message, "if this is a label, it must start in column 1");
        }
        List<String> directives =
                Directive.keywords().stream().map(keyword -> keyword.word()).toList();
        List<String> known = new ArrayList<>(directives);
        known.addAll(isa.mnemonics());
        String otherwise = dotted
                ? "the directives are " + String.join(" ", directives)
                : "it is not in " + isa.fileName() + "; if the program is for another ISA, name that with --isa FILE";
        String help = switch (word.text()) {
            case ".ascii", ".asciz", ".asciiz" -> "write .string \"text\", which ends the text with a zero byte";
            case ".set", ".define", ".eqv" -> "write .equ name, value";
            case ".zero", ".skip", ".fill", ".comm", ".lcomm" -> "write .space n for n zero bytes";
            case ".short", ".half", ".int", ".dword" -> "a .word has 2 bytes, a .long 4 and a .quad 8";
            case ".section", ".rodata" -> "write .text, .data or .bss";
            case ".extern" -> "drop the line: a symbol that this file does not define is external";
            case ".include" -> "name all the files on the command line instead";
            default -> idiom(word.text(), isa).orElseGet(() -> Suggestions.didYouMean(word.text(), known, otherwise));
        };
        return new Mistake(word.span(), message, help);
    }

    /** How the ULM does what another machine has an instruction for, if this ISA has the means. */
    private static Optional<String> idiom(String mnemonic, Isa isa) {
        String example = switch (mnemonic) {
            case "cmp", "cmpq" -> "subq %4, %5, %0 # compares, since %0 drops the result";
            case "mov" -> "addq 0, %4, %5 # copies %4 to %5";
            case "inc", "incq" -> "addq 1, %4, %4";
            case "dec", "decq" -> "subq 1, %4, %4";
            case "call" -> "jmp %4, %3 # calls the address in %4, and keeps the way back in %3";
            case "ret" -> "jmp %3, %0 # returns to the address in %3";
            default -> "";
        };
        return Match.ofText(example, isa).map(_ -> "write something like: " + example);
    }
}
