package lectern.machine.ulm.asm;

import lectern.machine.ulm.asm.Token.Kind;
import lectern.machine.ulm.object.Listing;
import lectern.machine.ulm.object.Range;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Words;

/** A line with a directive: reads its operands and does what it says to the unit. */
final class DirectiveStatement {
    private final Directive directive;
    private final Span span;
    private final Tokens tokens;
    private final Unit unit;
    private final Diagnostics diagnostics;

    DirectiveStatement(Directive directive, Token word, Tokens tokens, Unit unit, Diagnostics diagnostics) {
        this.directive = directive;
        this.span = word.span().to(tokens.after(word));
        this.tokens = tokens;
        this.unit = unit;
        this.diagnostics = diagnostics;
    }

    void carryOut() {
        switch (directive) {
            case TEXT -> unit.switchTo(Segment.TEXT);
            case DATA -> unit.switchTo(Segment.DATA);
            case BSS -> unit.switchTo(Segment.BSS);
            case ALIGN -> align();
            case BYTE, WORD, LONG, QUAD -> datum();
            case SPACE -> space();
            case STRING -> string();
            case EQU -> equ();
            case GLOBAL, GLOBL -> global();
        }
        requireEnd();
    }

    private String usage() {
        return "write " + directive.usage();
    }

    private void requireEnd() {
        if (tokens.peek().is(',')) {
            throw new Mistake(
                    tokens.peek().span(),
                    directive.word + " takes no list",
                    usage() + ", on a line of its own each time");
        }
        if (!tokens.atEnd()) {
            throw tokens.expected("the end of the line", usage());
        }
    }

    private Expression operand() {
        if (tokens.atEnd()) {
            throw tokens.expected("a value", usage());
        }
        return new ExpressionParser(tokens, unit.symbols).operand();
    }

    private Token name() {
        if (tokens.peek().kind() != Kind.NAME) {
            throw tokens.expected("a name", usage());
        }
        return tokens.next();
    }

    private void align() {
        if (tokens.atEnd()) {
            diagnostics.warning(span, ".align without a number does nothing", usage());
            return;
        }
        Expression operand = operand();
        long multiple = unit.valueNow(operand, directive);
        Range allowed = new Range(1, Segment.MAX_ALIGNMENT);
        if (!allowed.contains(multiple)) {
            throw new Mistake(
                    operand.span(), "cannot align to " + multiple, "use a number of bytes " + allowed.describe());
        }
        unit.align(multiple, span);
    }

    private void datum() {
        unit.align(directive.bytes(), span);
        long offset = unit.place(directive.bytes(), span, false);
        Expression operand = tokens.atEnd() ? new Expression.Constant(0, "", span) : operand();
        unit.fill(new Slot.Datum(unit.section(), offset, directive, operand));
        if (unit.keepsComments()) {
            StringBuilder comment = new StringBuilder(directive.word).append(' ');
            operand.print(comment);
            unit.comment(comment.toString());
        }
    }

    private void space() {
        Expression operand = operand();
        long count = unit.valueNow(operand, directive);
        if (count < 0) {
            throw new Mistake(operand.span(), "cannot reserve " + count + " bytes", "use a number from 0 up");
        }
        unit.place(count, span, false);
        unit.comment(directive.word + " ");
    }

    private void string() {
        if (tokens.peek().kind() != Kind.STRING) {
            throw tokens.expected("text in double quotes", usage());
        }
        Token literal = tokens.next();
        String bytes = literal.text();
        long offset = unit.place(bytes.length() + 1L, span, false);
        for (int i = 0; i < bytes.length(); i++) {
            if (unit.section().segment() != Segment.BSS) {
                unit.section().setBits(offset + i, 0, Byte.SIZE, bytes.charAt(i));
            } else if (bytes.charAt(i) != 0) {
                throw Advice.notZeroInBss(literal.span());
            }
        }
        if (unit.keepsComments()) {
            // The quotes are written afresh, since those of the source may be curly ones from pasting.
            String inside = span.source()
                    .text()
                    .substring(literal.span().start() + 1, literal.span().end() - 1);
            unit.comment(
                    directive.word + " \"" + Listing.characters(span.source().bytesOf(inside)) + "\"");
        }
    }

    private void equ() {
        Token name = name();
        try {
            if (!tokens.skip(',')) {
                throw tokens.expected("','", usage());
            }
            unit.defineEqual(name, operand());
        } catch (Mistake mistake) {
            if (unit.symbols.mention(name).definition == null) {
                unit.symbols.define(name, new SymbolTable.Definition.Broken(name.span()));
            }
            throw mistake;
        }
    }

    private void global() {
        Token name = name();
        unit.symbols.mention(name).global = true;
        if (Symbol.isPrivate(name.text())) {
            diagnostics.warning(
                    name.span(),
                    Words.quote(name.text()) + " starts with '.', so the linker never lets other files use it",
                    "give it a name without the dot");
        }
    }
}
