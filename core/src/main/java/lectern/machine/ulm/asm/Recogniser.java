package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lectern.machine.ulm.asm.Token.Kind;
import lectern.machine.ulm.isa.Isa;
import lectern.source.Diagnostics;
import lectern.source.Source;

/** Tells ULM source from that of other machines by its first statements, whichever ISA it is written for. */
public final class Recogniser {
    private static final int MOST_STATEMENTS = 200;

    private Recogniser() {}

    /**
     * Whether most statements have a directive, a register, or an instruction of the ISA. That is asked for only if
     * there is some sign of the ULM, so that other machines' programs do not wait for it to be read.
     */
    public static boolean isUlmSource(Source source, Supplier<Isa> isa) {
        int telling = 0;
        List<String> others = new ArrayList<>();
        Lexer lexer = new Lexer(source, new Diagnostics());
        while (lexer.hasMore() && telling + others.size() < MOST_STATEMENTS) {
            Tokens tokens = lexer.nextStatement();
            if (tokens.peek().kind() == Kind.NAME && tokens.peekSecond().is(':')) {
                tokens.next();
                tokens.next();
            }
            Token word = tokens.next();
            if (word.text().equals(".byte")) {
                continue; // other assemblers have it too
            }
            if (Directive.named(word.text()) != null || (word.kind() == Kind.NAME && hasRegister(tokens))) {
                telling++;
            } else if (word.kind() != Kind.END) {
                others.add(word.text() + tokens.after(word).text());
            }
        }
        int statements = telling + others.size();
        if (2 * telling <= statements && (telling > 0 || source.text().contains("halt"))) {
            for (String statement : others) {
                telling += Match.ofText(statement, isa.get()).isPresent() ? 1 : 0;
            }
        }
        return 2 * telling > statements;
    }

    /** A {@code %} that starts an operand, and so is no remainder. */
    private static boolean hasRegister(Tokens tokens) {
        boolean atOperand = true;
        while (!tokens.atEnd() && !tokens.isBroken()) {
            Token token = tokens.next();
            if (atOperand && token.is('%')) {
                return true;
            }
            atOperand = token.is(',') || token.is('(');
        }
        return false;
    }
}
