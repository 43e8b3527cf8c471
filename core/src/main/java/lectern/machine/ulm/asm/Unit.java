package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.SourceMap;
import lectern.machine.ulm.asm.Assembler.Purpose;
import lectern.machine.ulm.asm.SymbolTable.Definition;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.object.Fixup;
import lectern.machine.ulm.object.Layout;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.SectionBuilder;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.machine.ulm.object.Value;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** The object that is being assembled: its segments, its symbols, and the operands that must wait for the end. */
final class Unit {
    private static final String COMMENT_INDENT = "    ";
    private static final Layout NOT_LAID_OUT = new Layout(0, 0, 0);

    /** The operand of {@code .space} or {@code .align}, and the value that it had in its own line. */
    private record EarlyValue(Expression operand, long number) {}

    final SymbolTable symbols = new SymbolTable();

    private final Purpose purpose;
    private final Diagnostics diagnostics;
    private final SectionBuilder text = new SectionBuilder(Segment.TEXT, Instruction.BYTES);
    private final SectionBuilder data = new SectionBuilder(Segment.DATA, 1);
    private final SectionBuilder bss = new SectionBuilder(Segment.BSS, 1);
    private final List<Slot> waiting = new ArrayList<>();
    private final List<EarlyValue> earlyValues = new ArrayList<>();
    private SectionBuilder current = text;

    /** Serves the lines that cannot wait. What is wrong with a deferred definition is told at the end, not by this. */
    private Evaluator early = new Evaluator(true, new Diagnostics());

    Unit(Purpose purpose, Diagnostics diagnostics) {
        this.purpose = purpose;
        this.diagnostics = diagnostics;
    }

    SectionBuilder section() {
        return current;
    }

    void switchTo(Segment segment) {
        current = segment == Segment.TEXT ? text : segment == Segment.DATA ? data : bss;
    }

    boolean keepsComments() {
        return purpose == Purpose.WRITING;
    }

    void comment(String comment) {
        if (keepsComments()) {
            current.comment(COMMENT_INDENT + comment);
        }
    }

    void defineLabel(Token name) {
        symbols.define(name, new Definition.Known(new Value.Relative(current.segment(), current.size()), name.span()));
    }

    /** A value that needs only labels which are set already is final, so it is known from this line on. */
    void defineEqual(Token name, Expression expression) {
        for (Expression.Use use : Evaluator.usesOf(expression)) {
            if (use.symbol().knownValue() == null) {
                symbols.define(name, new Definition.Deferred(expression, name.span()));
                return;
            }
        }
        symbols.define(name, new Definition.Known(early.valueToName(expression), name.span()));
    }

    /** The value of an operand that decides where things go, and so cannot wait for later lines. */
    long valueNow(Expression operand, Directive directive) {
        List<Expression.Use> uses = Evaluator.usesOf(operand);
        for (Expression.Use use : uses) {
            if (use.symbol().definition == null) {
                String otherwise = "define it above this line: " + directive.word + " cannot look ahead";
                throw new Mistake(
                        use.span(),
                        Words.quote(use.symbol().name) + " is not defined yet",
                        suggest(use.symbol().name, otherwise));
            }
            if (use.symbol().definition instanceof Definition.Broken || diagnostics.isFull()) {
                throw Mistake.consequence();
            }
        }
        Value value;
        try {
            value = early.valueOf(operand);
        } catch (Mistake mistake) {
            early = new Evaluator(true, new Diagnostics()); // what failed now may succeed after later lines
            throw mistake.isConsequence() ? looksAhead(operand) : mistake;
        }
        if (!(value instanceof Value.Absolute absolute)) {
            throw new Mistake(
                    operand.span(),
                    directive.word + " takes a number, not an address",
                    "the difference of two labels above this line is a number");
        }
        if (!uses.isEmpty()) {
            earlyValues.add(new EarlyValue(operand, absolute.number()));
        }
        return absolute.number();
    }

    private static Mistake looksAhead(Expression operand) {
        return new Mistake(
                operand.span(),
                "this value is not known yet",
                "define all that it depends on above this line: .space and .align cannot look ahead");
    }

    void align(long multiple, Span span) {
        if (current.alignment() % multiple != 0) {
            long factor = multiple / greatestCommonDivisor(current.alignment(), multiple);
            if (factor > Segment.MAX_ALIGNMENT / current.alignment()) {
                throw new Mistake(
                        span,
                        "the segment's alignment would pass the limit of " + Segment.MAX_ALIGNMENT,
                        "it is the least common multiple of all that the segment asks for; use powers of two");
            }
            current.setAlignment(current.alignment() * factor);
        }
        long padding = Segment.roundUp(current.size(), multiple) - current.size();
        if (padding > 0) {
            requireRoom(padding, span);
            current.reserve(padding);
            comment(" for alignment");
        }
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    private void requireRoom(long count, Span span) {
        if (!current.hasRoomFor(count)) {
            String help = current.segment() == Segment.BSS ? "" : "put large arrays of zeros in .bss";
            throw new Mistake(span, current.tooLarge(), help);
        }
    }

    /** Gives a statement its bytes, which are zero so far, and says where they start. */
    long place(long count, Span span, boolean isInstruction) {
        requireRoom(count, span);
        if (count > 0) {
            current.add(new SourceMap.Statement(current.size(), count, span, isInstruction));
        }
        return current.reserve(count);
    }

    void fill(Slot slot) {
        if (slot.operand() instanceof Expression.Constant constant) {
            try {
                slot.fill(new Value.Absolute(constant.number()), NOT_LAID_OUT);
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
            }
        } else {
            waiting.add(slot);
        }
    }

    /** Lays the segments out and fills in what has waited. After errors the object is incomplete. */
    ObjectFile finish(String name) {
        text.reserve(Segment.roundUp(text.size(), Instruction.BYTES) - text.size());
        Layout layout = Layout.of(text.size(), data.alignment(), data.size(), bss.alignment());
        Evaluator evaluator = new Evaluator(purpose != Purpose.RUNNING, diagnostics);
        List<Fixup> fixups = new ArrayList<>();
        for (Slot slot : waiting) {
            try {
                Fixup fixup = slot.fill(evaluator.valueOf(slot.operand()), layout);
                if (fixup != null) {
                    fixups.add(fixup);
                }
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
            }
        }
        checkAssumptions(evaluator);
        List<Symbol> table = finalSymbols(evaluator);
        for (SymbolTable.Entry entry : symbols.entries()) {
            if (purpose == Purpose.RUNNING && entry.definition == null && (entry.needed || entry.global)) {
                String help = suggest(entry.name, Advice.forUndefined(entry.firstMention));
                diagnostics.error(entry.firstMention, "undefined symbol " + Words.quote(entry.name), help);
            }
        }
        return new ObjectFile(name, text.build(), data.build(), bss.build(), table, fixups);
    }

    private String suggest(String missing, String otherwise) {
        if (diagnostics.isFull()) {
            return otherwise;
        }
        List<String> names = symbols.definedNames();
        return names.size() > Suggestions.MAX_LABELS ? otherwise : Suggestions.didYouMean(missing, names, otherwise);
    }

    /** Holds what earlier lines took for granted against the final values. */
    private void checkAssumptions(Evaluator evaluator) {
        for (SymbolTable.Replacement replacement : symbols.replacements()) {
            try {
                if (!(evaluator.valueToName(replacement.old().expression()) instanceof Value.Absolute)) {
                    SymbolTable.definedTwice(replacement.by(), replacement.old())
                            .report(diagnostics);
                }
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
            }
        }
        for (EarlyValue used : earlyValues) {
            try {
                if (!(evaluator.valueOf(used.operand) instanceof Value.Absolute last) || last.number() != used.number) {
                    looksAhead(used.operand).report(diagnostics);
                }
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
            }
        }
    }

    private List<Symbol> finalSymbols(Evaluator evaluator) {
        List<Symbol> table = new ArrayList<>();
        for (SymbolTable.Entry entry : symbols.entries()) {
            Definition definition = entry.definition;
            if (definition == null) {
                table.add(new Symbol(entry.name, new Value.External(entry.name), entry.global, entry.firstMention));
                continue;
            }
            try {
                Value value = evaluator.valueOf(new Expression.Use(entry, definition.span()));
                table.add(new Symbol(entry.name, value, entry.global, definition.span()));
            } catch (Mistake mistake) {
                mistake.report(diagnostics);
            }
        }
        return table;
    }
}
