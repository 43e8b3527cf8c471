package lectern.machine.ulm.isa.c;

import lectern.source.Span;

/** A word or a sign of C. */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        NAME,
        /** A field of the format. Fields are macros to the original generator, so they hide every other meaning. */
        FIELD,
        NUMBER,
        CHARACTER,
        STRING,
        SYMBOL,
        END
    }

    boolean is(String word) {
        return kind != Kind.FIELD && text.equals(word);
    }
}
