package lectern.machine.ulm.isa.c;

import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** A part of C that the subset leaves out, by name, and what to write in its place. */
record Unsupported(String construct, String help) {
    private static final String USE_MEMORY = "use variables, or the machine's memory with ulm_fetch64 and ulm_store64";
    private static final String USE_PRINT_CHAR = "print one character at a time, as in ulm_printChar('a')";

    static final Unsupported POINTER = new Unsupported("a pointer", USE_MEMORY);
    static final Unsupported ARRAY = new Unsupported("an array", USE_MEMORY);
    static final Unsupported STRUCTURE = new Unsupported("a member of a struct", "use one variable for each value");
    static final Unsupported STRING = new Unsupported("a string", USE_PRINT_CHAR);
    static final Unsupported FLOATING_POINT = new Unsupported("floating point", "the code can only use integers");
    static final Unsupported BINARY_LITERAL = new Unsupported("a binary literal", "write it in hexadecimal");
    static final Unsupported FUNCTION = new Unsupported("a function of your own", "write its code where it is needed");
    static final Unsupported LABEL = new Unsupported("a label for goto", "use if, a loop or break");
    static final Unsupported NESTED_CASE =
            new Unsupported("a case label inside another statement", "put it directly in the braces of its switch");

    /** What a reserved word stands for, if it is one that the subset lacks. */
    static @Nullable Unsupported keyword(String word) {
        String help = switch (word) {
            case "float", "double", "_Complex" -> FLOATING_POINT.help;
            case "static", "extern", "_Thread_local" -> "no variable outlasts an instruction; keep it in a register";
            case "goto" -> LABEL.help;
            case "return" -> "a break outside any loop or switch ends the instruction";
            case "struct", "union" -> STRUCTURE.help;
            case "enum" -> "use const variables";
            case "typedef", "typeof", "auto" -> "name the integer type itself";
            case "volatile", "register", "inline", "restrict", "_Atomic" -> "leave it out";
            case "__int128", "__int128_t", "__uint128_t" -> "ulm_mul128 and ulm_div128 work with 128 bits";
            case "asm", "__asm__", "_Generic", "_Alignof", "_Alignas", "_Static_assert" ->
                "the code can use C's integer operators and statements, and the ulm_ builtins";
            default -> null;
        };
        if (help == null) {
            return null;
        }
        boolean floating = help.equals(FLOATING_POINT.help);
        return new Unsupported(floating ? "floating point ('" + word + "')" : Words.quote(word), help);
    }

    /** A call of a function that is no builtin. */
    static Unsupported call(String name) {
        String help = switch (name) {
            case "printf", "fprintf", "puts", "putchar", "fputc", "putc" -> USE_PRINT_CHAR;
            case "getchar", "scanf", "fgetc", "getc" -> "read one character at a time with ulm_readChar()";
            case "exit", "abort", "assert" -> "end the program with ulm_halt";
            default -> "only the ulm_ builtins can be called";
        };
        return new Unsupported("a call of " + Words.quote(name), help);
    }

    String message() {
        return construct + " is not supported in an ISA file";
    }
}
