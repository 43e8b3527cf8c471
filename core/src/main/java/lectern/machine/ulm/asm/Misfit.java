package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.isa.Notation;
import lectern.source.Words;

/**
 * Explains an instruction whose operands fit no notation. It tries the usual slips in reverse, such as adding a
 * {@code %} or swapping two operands, and offers what the assembler would then take. That works for any ISA.
 */
final class Misfit {
    /** Longer lines, and those with more operands, get only the list of forms. */
    private static final int LONGEST_LINE = 200;

    private static final int MOST_OPERANDS = 5;

    private final Isa isa;
    private final String mnemonic;
    private final List<String> operands;

    private Misfit(Isa isa, String mnemonic, List<String> operands) {
        this.isa = isa;
        this.mnemonic = mnemonic;
        this.operands = operands;
    }

    /** The next token is the first that no notation allows. */
    static Mistake explain(Token mnemonic, Tokens tokens, Isa isa) {
        String written = tokens.after(mnemonic).text().strip();
        List<String> help = new ArrayList<>();
        if (written.length() <= LONGEST_LINE) {
            String respelt = written.replaceAll("(?<![\\w.%'])[rR](\\d+)\\b", "%$1");
            Misfit numbered = new Misfit(isa, mnemonic.text(), split(respelt));
            offer(help, "a register is % and its number", numbered.ifTaken(numbered.operands));
            help.addAll(help.isEmpty() ? new Misfit(isa, mnemonic.text(), split(written)).repairs() : List.of());
        }
        if (tokens.peek().kind() == Token.Kind.STRING) {
            help.add(Advice.forMissingValue(tokens.peek(), tokens.peekSecond()));
        }
        List<Notation> notations = isa.notations(mnemonic.text());
        help.add(notations.size() == 1 ? "its only form is:" : "its forms are:");
        notations.forEach(notation -> help.add("  " + notation.text()));
        String problem = tokens.atEnd() ? "the line ends too soon" : "unexpected " + tokens.describeNext();
        return new Mistake(
                tokens.peek().span(),
                "no form of " + Words.quote(mnemonic.text()) + " takes these operands: " + problem,
                String.join("\n", help));
    }

    /** Cuts at the commas outside parentheses and characters. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\'' && text.startsWith("'", at + 2)) {
                at += 2;
            } else if (c == ',' && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            } else {
                depth += "([".indexOf(c) >= 0 ? 1 : ")]".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private List<String> repairs() {
        List<String> repairs = new ArrayList<>();
        if (operands.size() > MOST_OPERANDS) {
            return repairs;
        }
        offer(repairs, "a number takes no $", changingSome(operand -> operand.replace("$", "")));
        offer(
                repairs,
                "an address stands in ( )",
                changingSome(operand -> operand.replace('[', '(').replace(']', ')')));
        offer(repairs, "one comma stands between two operands", withCommas());
        offer(repairs, "if the operands are in the wrong order", swapped());
        offer(repairs, "to copy a register", asMove("addq", "0"));
        offer(repairs, "to load a constant or an address", asMove("ldzwq").or(() -> asMove("loadz")));
        offer(repairs, "the destination is an operand of its own", withDestination());
        offer(repairs, "if a register is meant, it needs a %", changingSome(Misfit::asRegister));
        if (repairs.isEmpty()) {
            offer(
                    repairs,
                    "if a number is meant, it takes no %",
                    changingSome(operand -> operand.replaceFirst("^%", "")));
        }
        return repairs;
    }

    private static void offer(List<String> repairs, String reason, Optional<String> line) {
        line.ifPresent(text -> repairs.add(reason + ": did you mean '" + text + "'?"));
    }

    private static String asRegister(String operand) {
        return operand.replaceAll("(^|[(,]\\s*)([\\w.]+)(?=$|[,)])", "$1%$2");
    }

    /** What other machines do with {@code mov} takes another instruction here. */
    private Optional<String> asMove(String other, String... firstOperands) {
        List<String> candidate = new ArrayList<>(List.of(firstOperands));
        candidate.addAll(operands);
        return mnemonic.startsWith("mov") ? new Misfit(isa, other, candidate).ifTaken(candidate) : Optional.empty();
    }

    private Optional<String> withDestination() {
        List<String> candidate = new ArrayList<>(operands);
        candidate.add(operands.getLast());
        return ifTaken(candidate);
    }

    private Optional<String> ifTaken(List<String> candidate) {
        String line = mnemonic + " " + String.join(", ", candidate);
        return Match.ofText(line, isa).filter(Misfit::holdsItsNumbers).map(_ -> line);
    }

    private static boolean holdsItsNumbers(Match match) {
        for (int i = 0; i < match.operands().size(); i++) {
            if (match.operands().get(i) instanceof Expression.Constant constant
                    && match.notation().items().get(i) instanceof Notation.Operand item
                    && !item.field().holds(constant.number())) {
                return false;
            }
        }
        return true;
    }

    /** The line with the change made to as few operands as will do. */
    private Optional<String> changingSome(UnaryOperator<String> change) {
        for (int count = 1; count <= operands.size(); count++) {
            for (int chosen = 1; chosen < 1 << operands.size(); chosen++) {
                Optional<String> line =
                        Integer.bitCount(chosen) == count ? ifTaken(changed(chosen, change)) : Optional.empty();
                if (line.isPresent()) {
                    return line;
                }
            }
        }
        return Optional.empty();
    }

    private List<String> changed(int chosen, UnaryOperator<String> change) {
        List<String> candidate = new ArrayList<>(operands);
        for (int i = 0; i < candidate.size(); i++) {
            if ((chosen >> i & 1) != 0) {
                candidate.set(i, change.apply(candidate.get(i)));
            }
        }
        return candidate;
    }

    private Optional<String> withCommas() {
        String words = operands.stream().filter(operand -> !operand.isEmpty()).collect(Collectors.joining(" "));
        return ifTaken(List.of(words.split("(?<=[\\w)'])\\s+(?=[\\w%('])", -1)));
    }

    private Optional<String> swapped() {
        for (int i = 0; i < operands.size(); i++) {
            for (int j = i + 1; j < operands.size(); j++) {
                List<String> candidate = new ArrayList<>(operands);
                Collections.swap(candidate, i, j);
                Optional<String> line = ifTaken(candidate);
                if (line.isPresent()) {
                    return line;
                }
            }
        }
        return Optional.empty();
    }
}
