package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random instruction code whose meaning C defines, given that signed overflow wraps: it never divides by 0 or
 * -1, never shifts too far, has side effects only between sequence points, and always ends.
 */
final class RandomC {
    private static final List<String> TYPES = List.of(
            "bool",
            "char",
            "signed char",
            "unsigned char",
            "short",
            "unsigned short int",
            "int",
            "unsigned",
            "long",
            "unsigned long",
            "long long int",
            "int8_t",
            "uint16_t",
            "int32_t",
            "uint32_t",
            "int64_t",
            "size_t");
    private static final List<String> LITERALS = List.of(
            "0",
            "1",
            "2",
            "7",
            "010",
            "255",
            "0x80",
            "32768",
            "2147483647",
            "2147483648",
            "0x80000000",
            "0xFFFFFFFF",
            "4294967295",
            "0x100000000",
            "1u",
            "3L",
            "5ull",
            "0x8000000000000000",
            "9223372036854775807",
            "'a'",
            "'\\xff'",
            "'\\n'",
            "true",
            "sizeof(short)");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "&", "|", "^", "<", "<=", ">", ">=", "==", "!=", "&&", "||");

    private final Random random;
    private final List<String> variables = new ArrayList<>();
    private final List<String> counters = new ArrayList<>();

    RandomC(Random random) {
        this.random = random;
    }

    /** Code that reads the fields U and S, and reads and writes the flags and the registers up to 7. */
    String code() {
        StringBuilder code = new StringBuilder();
        variables.clear();
        for (int i = 0; i < 4; i++) {
            code.append(pick(TYPES) + " v" + i + " = " + value(2) + ";\n");
            variables.add("v" + i);
        }
        for (int i = 0; i < 4; i++) {
            code.append(statement(2, false)).append('\n');
        }
        for (int i = 0; i < 4; i++) {
            code.append("ulm_setReg(v" + i + ", " + (8 + i) + ");\n");
        }
        return code.toString();
    }

    private String statement(int depth, boolean inLoop) {
        return switch (random.nextInt(depth == 0 ? 5 : 11)) {
            case 0, 1 -> action(2) + ";";
            case 2 -> "ulm_setReg(" + action(2) + ", " + (1 + random.nextInt(7)) + ");";
            case 3 -> "ulm_setReg(" + value(3) + ", (" + value(1) + ") & 7);";
            case 4 -> "if (" + value(1) + " & 1) " + (inLoop && random.nextBoolean() ? "continue;" : "break;");
            case 5 -> "if (" + action(1) + ") " + block(depth, inLoop);
            case 6 -> "if (" + value(2) + ") " + block(depth, inLoop) + " else " + statement(depth - 1, inLoop);
            case 7, 8 -> loop(depth);
            default ->
                "switch ((%s) %% 4) { case 0: %s case -1: case 1: %s break; default: %s case 1 + 1: %s }"
                        .formatted(
                                value(1),
                                statement(depth - 1, inLoop),
                                statement(depth - 1, inLoop),
                                statement(depth - 1, inLoop),
                                statement(depth - 1, inLoop));
        };
    }

    private String block(int depth, boolean inLoop) {
        return "{ " + statement(depth - 1, inLoop) + " " + statement(depth - 1, inLoop) + " }";
    }

    private String loop(int depth) {
        String bound = random.nextBoolean() ? pick(List.of("0", "3", "70")) : "((" + value(1) + ") & 3)";
        String i = "i" + depth;
        counters.add(i);
        String body = block(depth, true);
        counters.removeLast();
        return switch (random.nextInt(3)) {
            case 0 -> "for (int %1$s = 0; %1$s < %2$s; %1$s++) %3$s".formatted(i, bound, body);
            case 1 -> "{ int %1$s = %2$s; while (%1$s-- > 0) %3$s }".formatted(i, bound, body);
            default -> "{ int %1$s = %2$s; do %3$s while (--%1$s > 0); }".formatted(i, bound, body);
        };
    }

    private String action(int depth) {
        String target = random.nextInt(6) == 0 ? flag() : pick(variables);
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> "(" + target + " = " + value(3) + ")";
            case 1 -> "(" + target + " " + pick(List.of("+", "-", "*", "&", "|", "^")) + "= " + value(2) + ")";
            case 2 -> "(" + target + " " + guarded("=", 2) + ")";
            case 3 -> target + pick(List.of("++", "--"));
            case 4 -> pick(List.of("++", "--")) + target;
            case 5 -> "(" + action(depth - 1) + pick(List.of(" && ", " || ", ", ")) + action(depth - 1) + ")";
            case 6 -> "(" + action(depth - 1) + " ? " + value(1) + " : " + action(depth - 1) + ")";
            default -> "(" + value(1) + " ? " + action(depth - 1) + " : " + action(depth - 1) + ")";
        };
    }

    /** An expression without side effects. Many have no parentheses, which puts precedence to the test. */
    private String value(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 14)) {
            case 0 -> pick(LITERALS);
            case 1 -> pick(List.of("U", "S"));
            case 2 ->
                variables.isEmpty() ? "S" : pick(counters.isEmpty() || random.nextBoolean() ? variables : counters);
            case 3 -> "ulm_regVal(" + random.nextInt(8) + ")";
            case 4 -> random.nextBoolean() ? flag() : "(" + pick(TYPES) + ") ulm_regVal(" + random.nextInt(8) + ")";
            case 5 -> pick(List.of("- ", "~", "!", "+ ")) + "(" + value(depth - 1) + ")";
            case 6 -> "(" + pick(TYPES) + ") (" + value(depth - 1) + ")";
            case 7, 8 -> "(" + value(depth - 1) + " " + guarded("", depth - 1) + ")";
            case 9 -> "(" + value(depth - 1) + " ? " + value(depth - 1) + " : " + value(depth - 1) + ")";
            case 10 ->
                pick(List.of("sizeof(", "ulm_regVal(7 & (int) !!(", "ulm_regVal(7 & ("))
                        .transform(start -> start + value(depth - 1) + (start.startsWith("sizeof") ? ")" : "))"));
            case 11 -> "(" + value(depth - 1) + " " + pick(OPERATORS) + " " + value(depth - 1) + ")";
            default -> value(depth - 1) + " " + pick(OPERATORS) + " " + value(depth - 1);
        };
    }

    /** An operator whose right operand must be kept in bounds, and that operand. */
    private String guarded(String suffix, int depth) {
        String operand = "(" + value(depth) + ")";
        return switch (random.nextInt(3)) {
            case 0 -> pick(List.of("<<", ">>")) + suffix + " (" + operand + " & 31)";
            case 1 -> pick(List.of("/", "%")) + suffix + " ((" + operand + " & 0x7F) + 1)";
            default -> pick(List.of("/", "%")) + suffix + " (-2 - (" + operand + " & 15))";
        };
    }

    private String flag() {
        return "ulm_statusReg[" + pick(List.of("ULM_ZF", "ULM_CF", "ULM_SF", "ULM_OF", "U & 3", "ulm_regVal(1) & 3"))
                + "]";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
