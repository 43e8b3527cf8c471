package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** Reads the name of a type, whose words C allows in any order. */
final class TypeNames {
    static final String REGISTER = "ulm_Reg";

    static final Set<String> WORDS = Set.of(
            "const",
            "signed",
            "unsigned",
            "void",
            "bool",
            "_Bool",
            "char",
            "short",
            "int",
            "long",
            "int8_t",
            "int16_t",
            "int32_t",
            "int64_t",
            "uint8_t",
            "uint16_t",
            "uint32_t",
            "uint64_t",
            "size_t",
            REGISTER);

    /** A type, as a declaration gives it. */
    record Declared(Type type, boolean isConst) {}

    private TypeNames() {}

    static boolean startsAt(Token token) {
        return token.kind() == Token.Kind.NAME && WORDS.contains(token.text());
    }

    /** The type that one word names. */
    static Type of(String word) {
        return Objects.requireNonNull(named(word));
    }

    static Declared parse(Tokens tokens) {
        Token first = tokens.peek();
        List<String> words = new ArrayList<>();
        boolean isConst = false;
        while (startsAt(tokens.peek())) {
            if (tokens.skip("const")) {
                isConst = true;
            } else {
                words.add(tokens.take().text());
            }
        }
        Unsupported unsupported = tokens.peek().is("*")
                ? Unsupported.POINTER
                : tokens.peek().kind() == Token.Kind.NAME
                        ? Unsupported.keyword(tokens.peek().text())
                        : null;
        if (unsupported != null) {
            throw tokens.refuse(tokens.peek().span(), unsupported);
        }
        Type type = words.size() == 1 ? named(words.getFirst()) : combined(words);
        if (type == null) {
            throw tokens.abandon(
                    tokens.since(first),
                    Words.quote(tokens.since(first).text()) + " is not a type",
                    "the types are bool, char, short, int and long, signed or unsigned, and those like uint64_t");
        }
        return new Declared(type, isConst);
    }

    private static @Nullable Type named(String word) {
        return switch (word) {
            case "void" -> Type.VOID;
            case "bool", "_Bool" -> Type.BOOL;
            case "char", "int8_t" -> Type.INT8;
            case "uint8_t" -> Type.UINT8;
            case "short", "int16_t" -> Type.INT16;
            case "uint16_t" -> Type.UINT16;
            case "int", "signed", "int32_t" -> Type.INT32;
            case "unsigned", "uint32_t" -> Type.UINT32;
            case "long", "int64_t" -> Type.INT64;
            case "uint64_t", "size_t", REGISTER -> Type.UINT64;
            default -> null;
        };
    }

    private static @Nullable Type combined(List<String> words) {
        boolean unsigned = words.remove("unsigned");
        if (!unsigned) {
            words.remove("signed");
        }
        Collections.sort(words);
        int bits = switch (String.join(" ", words)) {
            case "char" -> 8;
            case "short", "int short" -> 16;
            case "int" -> 32;
            case "long", "int long", "long long", "int long long" -> 64;
            default -> 0;
        };
        return bits == 0 ? null : Type.of(bits, !unsigned);
    }
}
