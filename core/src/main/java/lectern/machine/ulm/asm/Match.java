package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.isa.Notation;
import lectern.source.Diagnostics;
import lectern.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * The notation that an instruction is written in. All notations of the mnemonic are followed at once, from left to
 * right and without going back; the values of operands play no part.
 *
 * @param operands the expression for each of the notation's items; null where it takes none
 */
record Match(Notation notation, List<@Nullable Expression> operands) {
    /** Reads the rest of the statement. If no notation fits, the next token is the first that none allows. */
    static Optional<Match> find(Forms forms, Tokens tokens, SymbolTable symbols) {
        ExpressionParser parser = new ExpressionParser(tokens, symbols);
        Forms remaining = forms;
        List<@Nullable Expression> operands = new ArrayList<>();
        while (!tokens.atEnd()) {
            Forms next = remaining.afterOperand();
            if (next != null && parser.atOperand()) {
                operands.add(parser.operand());
            } else {
                next = remaining.afterNext(tokens);
                if (next == null) {
                    return Optional.empty();
                }
                tokens.next();
                operands.add(null);
            }
            remaining = next;
        }
        Notation notation = remaining.complete();
        return notation == null ? Optional.empty() : Optional.of(new Match(notation, operands));
    }

    /** How the assembler would take an instruction. */
    static Optional<Match> ofText(String instruction, Isa isa) {
        Tokens tokens = new Lexer(Source.of("", instruction), new Diagnostics()).nextStatement();
        try {
            return find(new Forms(isa.notations(tokens.next().text())), tokens, new SymbolTable());
        } catch (Mistake _) {
            return Optional.empty();
        }
    }

    /** The instruction as the comments in an object file show it. */
    String print() {
        StringBuilder out = new StringBuilder(notation.mnemonic()).append(' ');
        for (int i = 0; i < operands.size(); i++) {
            Notation.Item item = notation.items().get(i);
            Expression operand = operands.get(i);
            if (operand != null) {
                operand.print(out);
            } else if (item instanceof Notation.Punctuation punctuation) {
                out.append(punctuation.symbol()).append(punctuation.symbol() == ',' ? " " : "");
            } else if (item instanceof Notation.Literal literal) {
                out.append(Long.toUnsignedString(literal.value()));
            }
        }
        return out.toString();
    }
}
