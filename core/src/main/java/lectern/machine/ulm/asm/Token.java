package lectern.machine.ulm.asm;

import lectern.source.Span;

/**
 * A word of the assembly language.
 *
 * @param number the value of a number or a character, the index of {@code @wN}, or the punctuation character
 * @param text the name, or a string's bytes with one character for each; otherwise nothing
 */
record Token(Kind kind, Span span, long number, String text) {
    enum Kind {
        NAME,
        NUMBER,
        CHARACTER,
        STRING,
        WORD_OPERATOR,
        PUNCTUATION,
        /** Stands where the lexer has reported an error. Nothing more of the line is read. */
        BROKEN,
        END
    }

    boolean is(char punctuation) {
        return kind == Kind.PUNCTUATION && number == punctuation;
    }
}
