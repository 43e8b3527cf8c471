package lectern.machine.ulm.asm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lectern.machine.Reference;
import org.jspecify.annotations.Nullable;

/** The statements that are no instructions. They are the same for every ISA. */
enum Directive {
    TEXT("", "Continues the text segment, which holds the code and starts at address 0."),
    DATA("", "Continues the data segment, which follows text."),
    BSS("", "Continues the bss segment, which follows data and holds only zeros."),
    ALIGN("n", "Pads with zeros to a multiple of n bytes."),
    BYTE("value", "Stores one value in 1 byte."),
    WORD("value", "Aligns to 2 and stores one value in 2 bytes."),
    LONG("value", "Aligns to 4 and stores one value in 4 bytes."),
    QUAD("value", "Aligns to 8 and stores one value in 8 bytes."),
    SPACE("n", "Stores n zero bytes."),
    STRING("\"text\"", "Stores the bytes of the text and a zero byte."),
    EQU("name, value", "Gives a value a name."),
    GLOBAL("name", "Lets other files use a symbol."),
    GLOBL("name", "The same as .global.");

    private static final Map<String, Directive> BY_WORD = new HashMap<>();

    static {
        for (Directive directive : values()) {
            BY_WORD.put(directive.word, directive);
        }
    }

    final String word = "." + name().toLowerCase(Locale.ROOT);
    private final String operands;
    private final String documentation;

    Directive(String operands, String documentation) {
        this.operands = operands;
        this.documentation = documentation;
    }

    static @Nullable Directive named(String word) {
        return BY_WORD.get(word);
    }

    /** The directive that stores a value in 1, 2, 4 or 8 bytes. */
    static Directive storing(int bytes) {
        return values()[BYTE.ordinal() + Integer.numberOfTrailingZeros(bytes)];
    }

    /** The size of the value that {@code .byte} to {@code .quad} store. */
    int bytes() {
        return 1 << (ordinal() - BYTE.ordinal());
    }

    String usage() {
        return operands.isEmpty() ? word : word + " " + operands;
    }

    static List<Reference.Keyword> keywords() {
        return Arrays.stream(values())
                .map(directive -> new Reference.Keyword(directive.word, directive.usage(), directive.documentation))
                .toList();
    }
}
