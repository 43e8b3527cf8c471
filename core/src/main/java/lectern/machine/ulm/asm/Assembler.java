package lectern.machine.ulm.asm;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lectern.machine.Reference;
import lectern.machine.ulm.asm.Token.Kind;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.isa.Notation;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.Segment;
import lectern.source.Diagnostics;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Syntax;
import lectern.source.Words;

/**
 * Turns source into an object, for any ISA. Every instruction has the same size, so one pass over the statements fixes
 * all addresses; operands that need later lines wait in the {@link Unit} until the end. After a mistake it goes on with
 * the next line, as if what was meant had been written, so that one mistake gives one message.
 */
public final class Assembler {
    public static final Syntax SYNTAX = new Syntax(List.of("#", "//"), true, "\"'");

    /** What the object is wanted for. */
    public enum Purpose {
        /** To be written to a file, which needs a comment for each statement. */
        WRITING,
        LINKING,
        /** To run by itself, so that a symbol without a definition is an error. */
        RUNNING
    }

    private final Isa isa;
    private final Diagnostics diagnostics;
    private final Unit unit;
    private final Map<String, Forms> formsByMnemonic = new HashMap<>();
    private final IdentityHashMap<Notation, Target[]> targetsByNotation = new IdentityHashMap<>();

    /** A field that a notation fills, and the index of the item that it is filled with. */
    private record Target(Field field, int item) {}

    private Assembler(Isa isa, Purpose purpose, Diagnostics diagnostics) {
        this.isa = isa;
        this.diagnostics = diagnostics;
        this.unit = new Unit(purpose, diagnostics);
    }

    /** Assembles the sources as one unit: they share their symbols, and the segment carries over. */
    public static Optional<ObjectFile> assemble(
            Isa isa, List<Source> sources, Purpose purpose, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Assembler assembler = new Assembler(isa, purpose, diagnostics);
        for (Source source : sources) {
            Lexer lexer = new Lexer(source, diagnostics);
            while (lexer.hasMore()) {
                try {
                    assembler.line(lexer.nextStatement());
                } catch (Mistake mistake) {
                    mistake.report(diagnostics);
                }
            }
        }
        ObjectFile object = assembler.unit.finish(sources.getFirst().name());
        return diagnostics.errorCount() > errors ? Optional.empty() : Optional.of(object);
    }

    /** The directives, described for people. */
    public static List<Reference.Keyword> keywords() {
        return Directive.keywords();
    }

    private boolean isKeyword(Token token) {
        return token.kind() == Kind.NAME
                && (Directive.named(token.text()) != null || isa.mnemonics().contains(token.text()));
    }

    private static boolean isInFirstColumn(Token token) {
        int start = token.span().start();
        return start == 0 || token.span().source().text().charAt(start - 1) == '\n';
    }

    private void line(Tokens tokens) {
        if (tokens.peek().kind() == Kind.NAME && isInFirstColumn(tokens.peek())) {
            firstColumn(tokens);
        }
        while (tokens.peek().kind() == Kind.NAME && isMisplacedLabel(tokens.peek(), tokens.peekSecond())) {
            diagnostics.error(
                    tokens.peek().span(),
                    "the label " + Words.quote(tokens.peek().text()) + " must start in column 1",
                    "put it at the very start of a line, with no blank before it");
            label(tokens);
        }
        if (tokens.atEnd()) {
            return;
        }
        if (tokens.peek().kind() != Kind.NAME) {
            throw tokens.expected(
                    "an instruction or a directive", "a line reads: label:  mnemonic operands  # comment");
        }
        Token word = tokens.next();
        Directive directive = Directive.named(word.text());
        if (directive != null) {
            new DirectiveStatement(directive, word, tokens, unit, diagnostics).carryOut();
        } else {
            instruction(word, tokens);
        }
    }

    /** A notation may begin with a colon, so a mnemonic before one is a label only if none of its notations does. */
    private boolean isMisplacedLabel(Token name, Token next) {
        if (!next.is(':')) {
            return false;
        }
        return isa.notations(name.text()).stream()
                .noneMatch(notation -> notation.text().startsWith(name.text() + " :"));
    }

    /** Whatever starts in column 1 is a label, which is the language's best-known trap. */
    private void firstColumn(Tokens tokens) {
        Token word = tokens.peek();
        Token next = tokens.peekSecond();
        if (!next.is(':') && isKeyword(word)) {
            String message = Words.quote(word.text()) + " starts in column 1, so it is taken as a label";
            String help =
                    "indent the line to make it " + (word.text().startsWith(".") ? "a directive" : "an instruction");
            if (next.kind() != Kind.END && !isKeyword(next)) {
                diagnostics.error(word.span(), message, help);
                return;
            }
            diagnostics.warning(word.span(), message, help + ", or add a colon if a label is meant");
        } else if (!next.is(':') && next.kind() != Kind.NAME && next.kind() != Kind.END && !tokens.isBroken()) {
            throw new Mistake(
                    word.span(),
                    Words.quote(word.text())
                            + " starts in column 1, so it is taken as a label, but no instruction follows",
                    "indent instructions and directives; a comment starts with #");
        }
        label(tokens);
    }

    private void label(Tokens tokens) {
        Token name = tokens.next();
        tokens.skip(':');
        try {
            unit.defineLabel(name);
        } catch (Mistake mistake) {
            mistake.report(diagnostics);
        }
    }

    private void instruction(Token mnemonic, Tokens tokens) {
        Forms notations = formsOf(mnemonic.text());
        if (notations.isEmpty() && isKeyword(tokens.peek())) {
            unit.defineLabel(mnemonic);
        }
        // Even a wrong instruction takes its room, so that the distances around it stay as they were meant.
        Span span = mnemonic.span().to(tokens.after(mnemonic));
        unit.align(Instruction.BYTES, span);
        long offset = unit.place(Instruction.BYTES, span, true);
        if (tokens.isBroken()) {
            return;
        }

        if (unit.section().segment() == Segment.BSS && !notations.isEmpty()) {
            throw new Mistake(
                    span, "an instruction cannot stand in bss, which holds only zeros", "put .text before it");
        }
        Optional<Match> match = Match.find(notations, tokens, unit.symbols);
        if (match.isEmpty() && diagnostics.isFull()) {
            throw new Mistake(span, "this is no instruction", ""); // only counted, so not worth the search for help
        }
        if (match.isEmpty()) {
            throw notations.isEmpty()
                    ? Advice.unknownWord(mnemonic, isKeyword(tokens.peek()), isa)
                    : Misfit.explain(mnemonic, tokens, isa);
        }
        encode(match.get(), offset);
        if (unit.keepsComments()) {
            unit.comment(match.get().print());
        }
    }

    private Forms formsOf(String mnemonic) {
        Forms forms = formsByMnemonic.get(mnemonic);
        if (forms == null) {
            forms = new Forms(isa.notations(mnemonic));
            if (!forms.isEmpty()) {
                formsByMnemonic.put(mnemonic, forms);
            }
        }
        return forms;
    }

    /** A constant that fits goes straight into the word. Any other operand waits, or is reported, as a slot. */
    private void encode(Match match, long offset) {
        Notation notation = match.notation();
        int word = notation.word();
        for (Target target : targetsOf(notation)) {
            Field field = target.field;
            Expression operand = Objects.requireNonNull(match.operands().get(target.item));
            if (operand instanceof Expression.Constant constant && field.holds(constant.number())) {
                word = field.insert(word, constant.number());
            } else {
                unit.fill(new Slot.InField(unit.section(), offset, field, notation.isRegister(target.item), operand));
            }
        }
        unit.section().setWord(offset, word);
    }

    /** The fields from the highest down, which is the order of their fixups, each with its last operand. */
    private Target[] targetsOf(Notation notation) {
        Target[] targets = targetsByNotation.get(notation);
        if (targets == null) {
            NavigableMap<Integer, Target> byShift = new TreeMap<>();
            for (int i = 0; i < notation.items().size(); i++) {
                if (notation.items().get(i) instanceof Notation.Operand operand) {
                    byShift.put(operand.field().shift(), new Target(operand.field(), i));
                }
            }
            targets = byShift.descendingMap().values().toArray(new Target[0]);
            targetsByNotation.put(notation, targets);
        }
        return targets;
    }
}
