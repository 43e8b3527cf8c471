package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lectern.source.Diagnostics;
import lectern.source.Numbers;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Reads one statement, a header or an instruction, from the words of its line. */
final class Parser {
    private static final Opcode[] OPCODES = Opcode.values();
    private static final OperandType[] TYPES = OperandType.values();
    private static final String HEADER_HELP = "a function starts with a line such as FUNC LABEL 0";

    private final Diagnostics diagnostics;

    Parser(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The label in a line that starts with FUNC. */
    OptionalInt header(List<Span> words) {
        if (words.size() > 1 && !words.get(1).text().equalsIgnoreCase("LABEL")) {
            diagnostics.error(
                    words.get(1),
                    "expected LABEL, not " + Words.quote(words.get(1).text()),
                    HEADER_HELP);
        } else if (words.size() < 3) {
            diagnostics.error(words.getFirst().to(words.getLast()), "the function has no label", HEADER_HELP);
        } else if (words.size() > 3) {
            diagnostics.error(
                    words.get(3),
                    "unexpected " + Words.quote(words.get(3).text()) + " after the label",
                    "write each instruction on a line of its own");
        } else {
            return number(words.get(2), "a label", Function.LABELS - 1);
        }
        return OptionalInt.empty();
    }

    Optional<Instruction> instruction(List<Span> words) {
        int found = Line.find(OPCODES, words.getFirst());
        if (found < 0) {
            unknownMnemonic(words.getFirst());
            return Optional.empty();
        }
        Opcode opcode = OPCODES[found];
        int errors = diagnostics.errorCount();
        List<Operand> operands = new ArrayList<>();
        int at = 1;
        for (int i = 0; i < opcode.operandCount(); i++, at += 2) {
            if (at == words.size()) {
                wrongCount(words.getFirst().to(words.getLast()), opcode, "but has " + (i == 0 ? "none" : "only one"));
                return Optional.empty();
            }
            int type = Line.find(TYPES, words.get(at));
            if (type < 0) {
                unknownType(words.get(at), opcode);
                return Optional.empty();
            }
            if (at + 1 == words.size()) {
                diagnostics.error(words.get(at), TYPES[type] + " needs a value after it", usageOf(TYPES[type]));
                return Optional.empty();
            }
            operands.add(new Operand(
                    TYPES[type], value(TYPES[type], words.get(at + 1)).orElse(0)));
        }
        if (at < words.size()) {
            wrongCount(words.get(at).to(words.getLast()), opcode, "but more follows");
        }
        return diagnostics.errorCount() > errors
                ? Optional.empty()
                : Optional.of(new Instruction(opcode, List.copyOf(operands)));
    }

    private OptionalInt value(OperandType type, Span word) {
        if (!type.isSymbol()) {
            return number(word, type == OperandType.REG ? "a register" : "a value", (1 << type.valueBits) - 1);
        }
        String text = word.text();
        if (text.length() == 1 && Operand.LETTERS.contains(text)) {
            return OptionalInt.of(Operand.LETTERS.indexOf(text));
        }
        diagnostics.error(
                word,
                Words.quote(text) + " is not a symbol",
                commaHelp(text, "a symbol is one letter, from A to Z or from a to f"));
        return OptionalInt.empty();
    }

    private OptionalInt number(Span word, String what, int most) {
        String text = word.text();
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                diagnostics.error(
                        word,
                        what + " is a decimal number from 0 to " + most + ", not " + Words.quote(text),
                        commaHelp(text, decimalHelp(text, most)));
                return OptionalInt.empty();
            }
            value = Math.min(10 * value + (c - '0'), most + 1);
        }
        if (value > most) {
            diagnostics.error(
                    word,
                    Words.quote(text) + " does not fit in the " + Integer.bitCount(most) + " bits of " + what,
                    "use a number from 0 to " + most);
            return OptionalInt.empty();
        }
        return OptionalInt.of(value);
    }

    private static String decimalHelp(String text, int most) {
        OptionalLong meant = Numbers.parse(text);
        if (meant.isEmpty() || meant.getAsLong() > most || meant.getAsLong() < (most == 0xFF ? -most : 0)) {
            return "write it with the digits 0 to 9 alone";
        }
        return (meant.getAsLong() < 0 ? "arithmetic is modulo 256, so write " : "write ") + (meant.getAsLong() & most);
    }

    private static String commaHelp(String text, String otherwise) {
        return text.contains(",") ? "separate operands with spaces, without a comma" : otherwise;
    }

    private void unknownMnemonic(Span word) {
        List<String> names = Arrays.stream(OPCODES).map(Opcode::name).toList();
        List<String> starts = new ArrayList<>(names);
        starts.add("FUNC");
        String help = word.text().endsWith(":")
                ? "lines have no labels; to jump, write to the program counter, as in MOV REG 7 VAL 2"
                : Suggestions.didYouMean(word.text(), starts, "use " + Words.either(names));
        diagnostics.error(word, "unknown instruction " + Words.quote(word.text()), help);
    }

    private void unknownType(Span word, Opcode opcode) {
        List<String> names = Arrays.stream(TYPES).map(OperandType::name).toList();
        String form = "an operand is " + Words.either(names) + ", a space and a value, as in " + opcode.example();
        boolean alphabetic = word.text().chars().allMatch(Character::isLetter);
        diagnostics.error(
                word,
                "expected an operand type, not " + Words.quote(word.text()),
                commaHelp(word.text(), alphabetic ? Suggestions.didYouMean(word.text(), names, form) : form));
    }

    private void wrongCount(Span span, Opcode opcode, String found) {
        String wanted = opcode.operandCount() == 0 ? "no operands" : Words.count(opcode.operandCount(), "operand");
        diagnostics.error(span, opcode + " takes " + wanted + ", " + found, "write it as in " + opcode.example());
    }

    private static String usageOf(OperandType type) {
        return type.usage + " is " + type.meaning;
    }
}
