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
    static Optional<Match> find(List<Notation> notations, Tokens tokens, SymbolTable symbols) {
        ExpressionParser parser = new ExpressionParser(tokens, symbols);
        List<Notation> remaining = notations;
        List<@Nullable Expression> operands = new ArrayList<>();
        while (!tokens.atEnd()) {
            int index = operands.size();
            List<Notation> next = parser.atOperand() ? withOperandAt(index, remaining) : List.of();
            if (!next.isEmpty()) {
                operands.add(parser.operand());
            } else {
                next = withTokenAt(index, remaining, tokens);
                if (next.isEmpty()) {
                    return Optional.empty();
                }
                tokens.next();
                operands.add(null);
            }
            remaining = next;
        }
        for (Notation notation : remaining) {
            if (notation.items().size() == operands.size()) {
                return Optional.of(new Match(notation, operands));
            }
        }
        return Optional.empty();
    }

    /** How the assembler would take an instruction. */
    static Optional<Match> ofText(String instruction, Isa isa) {
        Tokens tokens = new Lexer(Source.of("", instruction), new Diagnostics()).nextStatement();
        try {
            return find(isa.notations(tokens.next().text()), tokens, new SymbolTable());
        } catch (Mistake _) {
            return Optional.empty();
        }
    }

    private static List<Notation> withOperandAt(int index, List<Notation> notations) {
        List<Notation> found = new ArrayList<>();
        for (Notation notation : notations) {
            if (index < notation.items().size() && notation.items().get(index) instanceof Notation.Operand) {
                found.add(notation);
            }
        }
        return found;
    }

    private static List<Notation> withTokenAt(int index, List<Notation> notations, Tokens tokens) {
        List<Notation> found = new ArrayList<>();
        for (Notation notation : notations) {
            if (index < notation.items().size() && isNext(notation.items().get(index), tokens)) {
                found.add(notation);
            }
        }
        return found;
    }

    private static boolean isNext(Notation.Item item, Tokens tokens) {
        Token token = tokens.peek();
        if (item instanceof Notation.Punctuation punctuation) {
            return punctuation.symbol() == '(' ? tokens.atMemoryParenthesis() : token.is(punctuation.symbol());
        }
        return item instanceof Notation.Literal literal
                && token.kind() == Token.Kind.NUMBER
                && token.number() == literal.value();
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
