package lectern.machine.susan;

import lectern.source.Span;

/**
 * A piece of a line.
 *
 * @param value a register's index, a number, or the ordinal of a shape or an opcode
 */
record Token(Kind kind, int value, Span span) {
    /** The names appear in the messages of syntax errors. */
    enum Kind {
        REG("a register, r0 to r9"),
        INT("a number"),
        COMMA("a comma"),
        SHAPE("$heart or $bird"),
        MNEMONIC("an instruction"),
        EOF("the end of the line"),
        /** The lexer has reported a mistake here. */
        ERROR("");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    /** What a syntax error calls the token. */
    String name() {
        return kind == Kind.MNEMONIC ? span.text() : kind.name();
    }
}
