package lectern.machine.ulm.object;

import lectern.source.Span;

/**
 * An entry of a symbol table.
 *
 * @param value absolute, relative, or external if the file does not define the symbol
 * @param span the definition, or the first use if there is none
 */
public record Symbol(String name, Value value, boolean global, Span span) {
    public boolean isDefined() {
        return !(value instanceof Value.External);
    }

    /** Whether other files can use the symbol. */
    public boolean isExported() {
        return global && isDefined() && !isPrivate(name);
    }

    /** Whether the name stays in its file even if it is declared global. */
    public static boolean isPrivate(String name) {
        return name.startsWith(".");
    }

    /** The symbol table's letter: {@code a}, {@code t}, {@code d} or {@code b}, a capital if global, or {@code U}. */
    public char letter() {
        if (!isDefined()) {
            return 'U';
        }
        char letter = value instanceof Value.Relative relative
                ? relative.segment().word().charAt(0)
                : 'a';
        return global ? Character.toUpperCase(letter) : letter;
    }

    /** The symbol table's number: the absolute value, the offset in the segment, or 0. */
    public long number() {
        if (value instanceof Value.Relative relative) {
            return relative.offset();
        }
        return value instanceof Value.Absolute absolute ? absolute.number() : 0;
    }
}
