package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lectern.machine.ulm.isa.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The notations of one mnemonic that fit a statement so far, and those that are left after each thing that may come
 * next. The tree grows as statements walk it, so that the notations are searched once and not in every line.
 */
final class Forms {
    private final List<Notation> notations;
    private final int itemsRead;

    /** The first notation that has no more items. */
    private @Nullable Notation complete;

    private @Nullable Forms afterOperand;
    private @Nullable Forms[] afterPunctuation = {};
    private final Map<Long, Forms> afterLiteral = new HashMap<>();
    private boolean grown;

    Forms(List<Notation> notations) {
        this(notations, 0);
    }

    private Forms(List<Notation> notations, int itemsRead) {
        this.notations = notations;
        this.itemsRead = itemsRead;
    }

    boolean isEmpty() {
        return notations.isEmpty();
    }

    /** The notation that is meant if the statement ends here. */
    @Nullable
    Notation complete() {
        return grown().complete;
    }

    @Nullable
    Forms afterOperand() {
        return grown().afterOperand;
    }

    /** What is left if the next token stands for itself. */
    @Nullable
    Forms afterNext(Tokens tokens) {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return grown().afterLiteral.get(token.number());
        }
        boolean isSymbol = token.kind() == Token.Kind.PUNCTUATION && (!token.is('(') || tokens.atMemoryParenthesis());
        return isSymbol ? grown().afterPunctuation[(int) token.number()] : null;
    }

    private Forms grown() {
        if (!grown) {
            grow();
        }
        return this;
    }

    private void grow() {
        grown = true;
        afterPunctuation = new Forms[Byte.MAX_VALUE + 1];
        for (Notation notation : notations) {
            if (notation.items().size() > itemsRead) {
                addToBranch(notation);
            } else if (complete == null) {
                complete = notation;
            }
        }
    }

    private void addToBranch(Notation notation) {
        switch (notation.items().get(itemsRead)) {
            case Notation.Operand _ -> afterOperand = with(afterOperand, notation);
            case Notation.Punctuation(char symbol) ->
                afterPunctuation[symbol] = with(afterPunctuation[symbol], notation);
            case Notation.Literal(long value) -> afterLiteral.put(value, with(afterLiteral.get(value), notation));
        }
    }

    private Forms with(@Nullable Forms branch, Notation notation) {
        Forms forms = branch == null ? new Forms(new ArrayList<>(), itemsRead + 1) : branch;
        forms.notations.add(notation);
        return forms;
    }
}
