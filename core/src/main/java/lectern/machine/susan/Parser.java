package lectern.machine.susan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.machine.Program;
import lectern.machine.susan.Token.Kind;
import lectern.source.Diagnostics;
import lectern.source.Source;

/** Reads a whole program. The original stops at the first error; this goes on, and reports the first of each line. */
final class Parser {
    private static final Opcode[] OPCODES = Opcode.values();

    private final Lexer lexer;
    private final Diagnostics diagnostics;
    private final List<Instruction> instructions = new ArrayList<>();

    /** In a numbered listing, the number that the next instruction must carry. */
    private long nextNumber;

    private Parser(Source source, Diagnostics diagnostics) {
        this.lexer = new Lexer(source, diagnostics);
        this.diagnostics = diagnostics;
    }

    static Optional<Program> parse(Source source, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Parser parser = new Parser(source, diagnostics);
        OptionalLong firstNumber = parser.firstLineNumber(source);
        parser.nextNumber = firstNumber.orElse(0);
        for (int line = 1; line <= source.lineCount(); line++) {
            if (parser.lexer.startLine(line) && (firstNumber.isEmpty() || parser.hasNextNumber())) {
                parser.instruction();
            }
        }
        return diagnostics.errorCount() > errors
                ? Optional.empty()
                : Optional.of(new SusanProgram(parser.instructions, (int) firstNumber.orElse(0)));
    }

    /** 0 or 1 if the file is a numbered listing. */
    private OptionalLong firstLineNumber(Source source) {
        for (int line = 1; line <= source.lineCount(); line++) {
            if (lexer.startLine(line)) {
                OptionalLong number = lexer.lineNumber();
                return number.isPresent() && number.getAsLong() <= 1 ? number : OptionalLong.empty();
            }
        }
        return OptionalLong.empty();
    }

    private boolean hasNextNumber() {
        long expected = nextNumber;
        OptionalLong found = lexer.lineNumber();
        // Counting on from the number found makes one lost line one error.
        nextNumber = found.orElse(expected) + 1;
        if (found.isPresent() && found.getAsLong() == expected) {
            return true;
        }
        diagnostics.error(
                lexer.word(),
                SusanMachine.MESSAGE_PREFIX + "syntax error: bad line number",
                "the first instruction is numbered, so this one must start with " + expected + " and a space");
        return false;
    }

    private void instruction() {
        Token mnemonic = lexer.next();
        if (!expect(mnemonic, Kind.MNEMONIC, "")) {
            return;
        }
        Opcode opcode = OPCODES[mnemonic.value()];
        int first = 0;
        int second = 0;
        Token last = mnemonic;
        for (int i = 0; i < opcode.operands.size(); i++) {
            last = lexer.next();
            if (!expect(last, opcode.operands.get(i), opcode.notation)) {
                return;
            }
            if (i == 0) {
                first = last.value();
            } else {
                second = last.value();
            }
        }
        if (expect(lexer.next(), Kind.EOF, opcode.notation)) {
            instructions.add(
                    new Instruction(opcode, first, second, mnemonic.span().to(last.span())));
        }
    }

    private boolean expect(Token token, Kind kind, String notation) {
        if (token.kind() != kind && token.kind() != Kind.ERROR) {
            diagnostics.error(
                    token.span(),
                    SusanMachine.MESSAGE_PREFIX + "syntax error: unexpected " + token.name(),
                    "expected " + kind.description + (notation.isEmpty() ? "" : "; the form is " + notation));
        }
        return token.kind() == kind;
    }
}
