package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lectern.machine.SourceMap;
import lectern.machine.SourceMap.Statement;
import lectern.machine.corewar.Line.Token;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Syntax;
import lectern.source.Words;

/**
 * Turns source into words. Every statement is one word, so a single pass encodes them all and notes where labels are
 * used; the distances are filled in at the end. A wrong statement still takes its word, and the pass carries on.
 */
final class Assembler {
    static final Syntax SYNTAX = new Syntax(List.of(";"), false, "");
    static final String WORD = ".word";

    private static final List<String> REDCODE =
            List.of("DAT", "SPL", "JMZ", "JMN", "DJN", "SEQ", "SNE", "SLT", "MUL", "DIV", "MOD", "ORG", "END", "EQU");

    private record Definition(Token token, int index) {}

    private record LabelUse(Token label, int index, int operand, boolean hasPrefix) {}

    private final Source source;
    private final Diagnostics diagnostics;
    private final Operands operands;
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Definition> labels = new LinkedHashMap<>();
    private final List<LabelUse> uses = new ArrayList<>();
    private final List<Token> labelsAlone = new ArrayList<>();
    private int[] words = new int[64];

    private Assembler(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.operands = new Operands(source, diagnostics);
    }

    static Optional<Warrior> assemble(Source source, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Warrior warrior = new Assembler(source, diagnostics).assemble();
        return diagnostics.errorCount() == errors ? Optional.of(warrior) : Optional.empty();
    }

    private Warrior assemble() {
        String text = PastedText.clean(source, SYNTAX, diagnostics);
        for (int start = 0; start < text.length(); ) {
            int end = Line.endOf(text, start);
            read(Line.of(text, start, end));
            start = end + 1;
        }
        for (Token label : labelsAlone) {
            error(label, "no instruction follows this label", "put one after it, such as DIE or .word 0");
        }
        for (LabelUse use : uses) {
            resolve(use);
        }
        Map<String, Long> indices = new LinkedHashMap<>();
        for (Map.Entry<String, Definition> label : labels.entrySet()) {
            indices.put(label.getKey().substring(1), (long) label.getValue().index);
        }
        return new Warrior(source.name(), Arrays.copyOf(words, statements.size()), new SourceMap(statements, indices));
    }

    private void read(Line line) {
        if (line.isTooLong()) {
            Token last = (line.statement().isEmpty() ? line.labels() : line.statement()).getLast();
            error(last, Syntax.TOO_MANY_TOKENS, Syntax.SPLIT_THE_LINE);
            return;
        }
        for (Token label : line.labels()) {
            define(label);
        }
        if (line.labels().size() > 1) {
            error(line.labels().get(1), "a line may have only one label", "use one name in both places");
        }
        List<Token> tokens = line.statement();
        if (tokens.isEmpty()) {
            labelsAlone.addAll(line.labels());
            return;
        }
        for (Token label : labelsAlone) {
            warning(
                    label,
                    "this label is alone on its line, so it names the next instruction",
                    "other assemblers need the label and the instruction on one line");
        }
        labelsAlone.clear();
        int index = statements.size();
        if (index == words.length) {
            words = Arrays.copyOf(words, 2 * index);
        }
        words[index] = encode(tokens);
        statements.add(
                new Statement(index, 1, span(tokens), !tokens.getFirst().text().equalsIgnoreCase(WORD)));
    }

    private void define(Token token) {
        String label = token.text().substring(0, token.text().length() - 1);
        if (!Operands.isLabel(label)) {
            boolean lacksSign = Operands.isLabel("&" + label);
            error(
                    token,
                    Words.quote(token.text()) + " is not a label",
                    lacksSign
                            ? "a label starts with &: write " + Words.quote("&" + token.text())
                            : Operands.LABEL_FORM);
            label = "&" + label; // so that its uses are not reported as well
        }
        Definition earlier = labels.putIfAbsent(label, new Definition(token, statements.size()));
        if (earlier != null) {
            error(
                    token,
                    "the label " + Words.quote(label) + " is already defined on line "
                            + source.lineOf(earlier.token.start()),
                    "give one of them another name");
        }
    }

    private int encode(List<Token> tokens) {
        Token name = tokens.getFirst();
        if (name.text().equalsIgnoreCase(WORD)) {
            checkCase(name, WORD);
            List<Token> given = operandsOf(tokens);
            return hasCount(tokens, given, 1, WORD + " N") ? operands.word(given.getFirst()) : 0;
        }
        Instruction instruction = Instruction.named(name.text());
        if (instruction == null) {
            unknown(name);
            return 0;
        }
        checkCase(name, instruction.name());
        List<Token> given = operandsOf(tokens);
        if (!hasCount(tokens, given, instruction.operands(), instruction.notation())) {
            return 0;
        }
        int word = instruction.opcode();
        for (int position = 0; position < given.size(); position++) {
            word |= operand(given.get(position), position);
        }
        if (instruction.isIllegal(word)) {
            error(
                    given.getLast(),
                    instruction.name() + " writes to this operand, so it cannot be an immediate",
                    "write to memory with @ or #, or to a register with r");
        }
        return word;
    }

    private void unknown(Token name) {
        if (Operands.isLabel(name.text())) {
            error(name, "this label lacks its colon", "write " + Words.quote(name.text() + ":") + ", with no blank");
            labels.putIfAbsent(name.text(), new Definition(name, statements.size()));
            return;
        }
        String upper = name.text().toUpperCase(Locale.ROOT);
        String all = "the instructions are " + String.join(", ", Instruction.names());
        String help;
        if (REDCODE.contains(upper) || upper.indexOf('.') == 3) {
            help = "this looks like Redcode, which is another Core War's language;\n" + all;
        } else if (upper.startsWith(".") || upper.equals("WORD")) {
            help = "the only directive is " + WORD;
        } else if (upper.startsWith("#") || upper.startsWith("//")) {
            help = "a comment starts with ;";
        } else {
            help = diagnostics.isFull() ? "" : Suggestions.didYouMean(name.text(), Instruction.names(), all);
        }
        error(name, "unknown instruction " + Words.quote(name.text()), help);
    }

    private void checkCase(Token token, String proper) {
        if (!token.is(proper)) {
            warning(
                    token,
                    Words.quote(token.text()) + " is read as " + Words.quote(proper),
                    "other assemblers mind the letter case");
        }
    }

    /** The tokens after the name, without commas. */
    private List<Token> operandsOf(List<Token> tokens) {
        List<Token> given = new ArrayList<>();
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (!token.is(",")) {
                given.add(token);
            } else if (i > 1 && i < tokens.size() - 1 && !tokens.get(i - 1).is(",")) {
                warning(token, "this comma is read as a blank", "other assemblers need blanks between operands");
            } else {
                error(token, "this comma is not between two operands", "remove it");
            }
        }
        return given;
    }

    private boolean hasCount(List<Token> tokens, List<Token> given, int wanted, String notation) {
        if (given.size() == wanted) {
            return true;
        }
        String help = "write " + notation;
        for (Token token : given) {
            if (token.text().length() == 1 && Operands.prefix(token) >= 0) {
                help += ", with no blank after a prefix; a comment starts with ;";
                break;
            }
        }
        diagnostics.error(
                span(given.size() > wanted ? given.subList(wanted, given.size()) : tokens),
                tokens.getFirst().text() + " takes " + (wanted == 0 ? "no operand" : Words.count(wanted, "operand"))
                        + ", not " + given.size(),
                help);
        return false;
    }

    private int operand(Token token, int position) {
        int prefix = Operands.prefix(token);
        int mode = prefix < 0 ? Word.RELATIVE : prefix;
        Token rest = token.from(prefix < 0 ? 0 : 1);
        int errors = diagnostics.errorCount();
        int value = 0;
        if (Operands.isLabel(rest.text())) {
            uses.add(new LabelUse(rest, statements.size(), position, prefix >= 0));
        } else {
            value = operands.value(token, rest);
        }
        if (mode == Word.REGISTER && diagnostics.errorCount() == errors) {
            checkCase(token, "r" + rest.text());
            int register = value & (Contexts.REGISTERS - 1);
            if (register != value) {
                warning(token, Words.quote(token.text()) + " acts as r" + register, "the registers are r0 to r15");
            }
        }
        return Word.operand(position, mode, value);
    }

    private void resolve(LabelUse use) {
        String label = use.label.text();
        Definition definition = labels.get(label);
        if (definition == null) {
            String otherwise = "define it by putting " + Words.quote(label + ":") + " before an instruction";
            error(
                    use.label,
                    "the label " + Words.quote(label) + " is not defined",
                    diagnostics.isFull() ? "" : Suggestions.didYouMean(label, labels.keySet(), otherwise));
            return;
        }
        words[use.index] |= Word.operand(use.operand, 0, definition.index - use.index);
        int opcode = Word.opcode(words[use.index]);
        boolean namesCode = definition.index < statements.size()
                && statements.get(definition.index).isInstruction();
        if ((opcode == Instruction.JMP || opcode == Instruction.BZ) && !use.hasPrefix && namesCode) {
            warning(
                    use.label,
                    "this does not jump to " + Words.quote(label) + ", but by the word that is stored there",
                    "write " + Words.quote("$" + label) + " to jump to the label");
        }
    }

    private Span span(List<Token> tokens) {
        return source.span(tokens.getFirst().start(), tokens.getLast().end());
    }

    private void error(Token token, String message, String help) {
        diagnostics.error(operands.span(token), message, help);
    }

    private void warning(Token token, String message, String help) {
        diagnostics.warning(operands.span(token), message, help);
    }
}
