package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lectern.machine.SourceMap;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Turns source into functions. Only what cannot be encoded is an error: students assemble programs that must fault on
 * purpose, to test their own emulators, so those get warnings.
 */
final class Assembler {
    /** The functions in source order, and where their instructions came from. */
    record Assembly(List<Function> functions, List<SourceMap.Statement> statements) {}

    /** A function being read. {@code lines} has the words of every instruction, even of those with errors. */
    private record Draft(Span header, OptionalInt label, List<Instruction> instructions, List<List<Span>> lines) {}

    private final Diagnostics diagnostics;
    private final boolean toRun;
    private final List<Draft> drafts = new ArrayList<>();
    private final @Nullable Span[] headers = new Span[Function.LABELS];

    private Assembler(Diagnostics diagnostics, boolean toRun) {
        this.diagnostics = diagnostics;
        this.toRun = toRun;
    }

    /** With {@code toRun}, what keeps a program from starting is an error too. */
    static Optional<Assembly> assemble(InputFile file, boolean toRun, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Optional<Source> source = Source.decode(file, diagnostics);
        if (source.isEmpty()) {
            return Optional.empty();
        }
        Assembler assembler = new Assembler(diagnostics, toRun);
        assembler.read(source.get());
        if (assembler.drafts.isEmpty() && diagnostics.errorCount() == errors) {
            diagnostics.error(file.name(), "the file has no function", "start with the line FUNC LABEL 0");
        }
        assembler.check(file.name());
        return diagnostics.errorCount() > errors ? Optional.empty() : Optional.of(assembler.finish());
    }

    private void read(Source source) {
        String text = PastedText.clean(source, Line.SYNTAX, diagnostics);
        Parser parser = new Parser(diagnostics);
        for (int line = 1; line <= source.lineCount(); line++) {
            List<Span> words = Line.words(source, text, line);
            if (words.isEmpty()) {
                continue;
            }
            if (Line.isHeader(words)) {
                begin(whole(words), parser.header(words));
                continue;
            }
            if (words.size() == 3 && words.get(1).text().equalsIgnoreCase("LABEL")) {
                // A misspelt header: its instructions must not be charged to the function before it.
                begin(whole(words), OptionalInt.empty());
                diagnostics.error(words.getFirst(), "expected FUNC in front of LABEL", "write FUNC LABEL and a number");
                continue;
            }
            Optional<Instruction> instruction = parser.instruction(words);
            if (drafts.isEmpty() && instruction.isPresent()) {
                diagnostics.error(whole(words), "this instruction is in no function", "put FUNC LABEL 0 above it");
                begin(whole(words), OptionalInt.empty());
            }
            if (!drafts.isEmpty()) {
                drafts.getLast().lines.add(words);
                instruction.ifPresent(drafts.getLast().instructions::add);
            }
        }
    }

    private void begin(Span header, OptionalInt label) {
        drafts.add(new Draft(header, label, new ArrayList<>(), new ArrayList<>()));
        if (label.isEmpty()) {
            return;
        }
        Span first = headers[label.getAsInt()];
        if (first == null) {
            headers[label.getAsInt()] = header;
        } else {
            preventsStart(header.source().name(), header, Fault.repeatedLabel(label.getAsInt(), first.place()));
        }
    }

    private void check(String file) {
        boolean labelsKnown = !drafts.isEmpty();
        for (Draft draft : drafts) {
            labelsKnown &= draft.label.isPresent();
        }
        if (labelsKnown && headers[Function.ENTRY_LABEL] == null) {
            preventsStart(file, null, Fault.NO_ENTRY);
        }
        for (Draft draft : drafts) {
            checkSize(draft);
            if (draft.label.isPresent() && !draft.lines.isEmpty() && draft.lines.size() == draft.instructions.size()) {
                warnOfFaults(draft, labelsKnown);
            }
        }
    }

    private void checkSize(Draft draft) {
        if (draft.lines.isEmpty()) {
            diagnostics.error(draft.header, "the function has no instructions", "give it at least a RET");
        } else if (draft.lines.size() > Function.MAX_INSTRUCTIONS) {
            diagnostics.error(
                    whole(draft.lines.get(Function.MAX_INSTRUCTIONS)),
                    "the function has " + draft.lines.size() + " instructions, but its count of " + Function.COUNT_BITS
                            + " bits holds at most " + Function.MAX_INSTRUCTIONS,
                    "move some of them to another function, and CAL that");
        }
    }

    private void warnOfFaults(Draft draft, boolean labelsKnown) {
        for (int pc = 0; pc < draft.lines.size(); pc++) {
            Instruction instruction = draft.instructions.get(pc);
            List<Span> words = draft.lines.get(pc);
            int misused = instruction.misusedOperand();
            if (misused >= 0) {
                warn(words.get(1 + 2 * misused).to(words.get(2 + 2 * misused)), Fault.misuse(instruction));
            } else if (labelsKnown && instruction.opcode() == Opcode.CAL) {
                int label = instruction.a().value();
                if (label >= Function.LABELS || headers[label] == null) {
                    warn(words.getLast(), Fault.absentLabel(label));
                }
            }
        }
        if (draft.instructions.getLast().opcode() != Opcode.RET) {
            warn(whole(draft.lines.getLast()), Fault.NO_FINAL_RET);
        }
    }

    private void warn(Span span, Fault fault) {
        diagnostics.warning(span, fault.reason(), fault.help());
    }

    private void preventsStart(String file, @Nullable Span span, Fault fault) {
        Diagnostic.Severity severity = toRun ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
        diagnostics.add(new Diagnostic(severity, file, span, fault.reason(), fault.help()));
    }

    private Assembly finish() {
        List<Function> functions = new ArrayList<>();
        List<SourceMap.Statement> statements = new ArrayList<>();
        for (Draft draft : drafts) {
            Function function = new Function(draft.label.orElseThrow(), draft.instructions, true);
            functions.add(function);
            for (int pc = 0; pc < function.size(); pc++) {
                statements.add(new SourceMap.Statement(function.addressOf(pc), 1, whole(draft.lines.get(pc)), true));
            }
        }
        return new Assembly(functions, statements);
    }

    private static Span whole(List<Span> words) {
        return words.getFirst().to(words.getLast());
    }
}
