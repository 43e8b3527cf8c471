package lectern.machine.ulm.isa;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lectern.machine.ulm.isa.c.FieldUse;
import lectern.machine.ulm.isa.c.FieldUse.Role;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Finds what is allowed in an ISA file but probably not what its author meant. */
final class AuthorWarnings {
    private final Isa isa;
    private final Diagnostics diagnostics;

    /** For each format that an instruction has, the fields that a notation or some code mentions. */
    private final Map<String, Set<Field>> mentioned = new HashMap<>();

    private AuthorWarnings(Isa isa, Diagnostics diagnostics) {
        this.isa = isa;
        this.diagnostics = diagnostics;
    }

    static void report(Isa isa, Diagnostics diagnostics) {
        AuthorWarnings warnings = new AuthorWarnings(isa, diagnostics);
        isa.instructions().forEach(warnings::checkFields);
        isa.formats().forEach(warnings::checkFormat);
        isa.mnemonics().forEach(warnings::checkNotations);
        isa.topics().forEach(warnings::checkTopic);
    }

    private void checkFields(Instruction instruction) {
        Set<Field> ofFormat = mentioned.computeIfAbsent(instruction.format().name(), _ -> new HashSet<>());
        List<FieldUse> allUses = instruction.code().fieldUses();
        for (Field field : instruction.format().operands()) {
            String name = Words.quote(field.name());
            List<FieldUse> uses = allUses.stream()
                    .filter(use -> use.field().equals(field.name()))
                    .toList();
            Optional<Span> asRegister = written(instruction, field, true);
            Optional<Span> asNumber = written(instruction, field, false);
            Optional<Span> operand = asRegister.or(() -> asNumber);
            if (operand.isPresent() || !uses.isEmpty()) {
                ofFormat.add(field);
            }
            if (uses.isEmpty()) {
                operand.ifPresent(span -> diagnostics.warning(
                        span,
                        "the field " + name + " is never used by this instruction's code",
                        "the operand makes no difference; use it in the code, or take it out of the notation"));
            } else if (operand.isPresent()) {
                asRegister.ifPresent(span -> checkRegister(field, span, uses));
                asNumber.ifPresent(span -> checkNumber(field, span, uses));
            } else if (!instruction.notations().isEmpty()) {
                diagnostics.warning(
                        uses.getFirst().span(),
                        "the code reads the field " + name + ", but no notation sets it",
                        "it will always be 0; add it to a notation");
            }
        }
    }

    /** The first place where a notation has the field after a {@code %}, or the first where one has it without. */
    private static Optional<Span> written(Instruction instruction, Field field, boolean asRegister) {
        for (Notation notation : instruction.notations()) {
            for (int i = 0; i < notation.items().size(); i++) {
                if (notation.items().get(i) instanceof Notation.Operand operand
                        && operand.field().equals(field)
                        && notation.isRegister(i) == asRegister) {
                    return Optional.of(operand.span());
                }
            }
        }
        return Optional.empty();
    }

    private void checkRegister(Field field, Span operand, List<FieldUse> uses) {
        String name = field.name();
        boolean namesRegister = first(uses, Role.REGISTER)
                .or(() -> first(uses, Role.PART_OF_REGISTER))
                .isPresent();
        first(uses, Role.NUMBER)
                .or(() -> namesRegister ? Optional.empty() : first(uses, Role.READ))
                .ifPresent(use -> diagnostics.warning(
                        use,
                        "the field " + Words.quote(name) + " is written as %" + name + " but used as a number",
                        "the register's content is ulm_regVal(" + name + "); for a constant, drop the % in line "
                                + operand.line()));
    }

    private void checkNumber(Field field, Span operand, List<FieldUse> uses) {
        String name = field.name();
        first(uses, Role.REGISTER)
                .ifPresent(use -> diagnostics.warning(
                        use,
                        "the field " + Words.quote(name) + " is written as a number but used as a register",
                        "write %" + name + " in line " + operand.line() + "; for a constant, use " + name
                                + " itself, without ulm_regVal"));
    }

    private static Optional<Span> first(List<FieldUse> uses, Role role) {
        return uses.stream()
                .filter(use -> use.role() == role)
                .map(FieldUse::span)
                .findFirst();
    }

    private void checkFormat(Format format) {
        Set<Field> used = mentioned.get(format.name());
        if (used == null) {
            diagnostics.warning(format.span(), "the format " + Words.quote(format.name()) + " is never used", "");
            return;
        }
        for (int i = 1; i < format.fields().size(); i++) {
            Field field = format.fields().get(i);
            if (!used.contains(field) && !field.name().startsWith("_")) {
                diagnostics.warning(
                        format.places().get(i),
                        "the field " + Words.quote(field.name()) + " of the format " + Words.quote(format.name())
                                + " is never used",
                        "bits at the end need no field; elsewhere, start the name of a filler with _");
            }
        }
    }

    private void checkNotations(String mnemonic) {
        List<Notation> notations = isa.notations(mnemonic);
        Prefixes prefixes = new Prefixes();
        notations.forEach(prefixes::add);
        for (Notation notation : notations) {
            obstacle(notation)
                    .or(() -> prefixes.rivalOf(notation)
                            .map(rival ->
                                    "the assembler takes the number for an operand of " + Words.quote(rival.text())
                                            + " in line " + rival.span().line()))
                    .ifPresent(help -> diagnostics.warning(notation.span(), "no source can match this notation", help));
        }
    }

    private static Optional<String> obstacle(Notation notation) {
        List<Notation.Item> items = notation.items();
        for (int i = 0; i < items.size(); i++) {
            boolean percentFollows = i + 1 < items.size() && notation.isRegister(i + 2);
            if (items.get(i) instanceof Notation.Punctuation(char symbol)) {
                if (NotationParser.UNMATCHABLE.indexOf(symbol) >= 0) {
                    return Optional.of("the assembler has no token " + symbol + "; use one of % $ , : [ ] { }");
                } else if (symbol == '(' && !percentFollows) {
                    return Optional.of("a ( without a % after it starts an expression; use [ ] or { }");
                }
            } else if (items.get(i) instanceof Notation.Operand && percentFollows) {
                return Optional.of("a % right after an operand means modulo; put a comma between them");
            }
        }
        return Optional.empty();
    }

    private void checkTopic(Topic topic) {
        if (isa.notations(topic.mnemonic()).isEmpty()) {
            diagnostics.warning(
                    topic.span(),
                    "no notation has the mnemonic " + Words.quote(topic.mnemonic()),
                    Suggestions.didYouMean(topic.mnemonic(), isa.mnemonics(), "the manual leaves this text out"));
        }
    }

    /** The notations of a mnemonic as a tree, in which those that start alike share a path. */
    private static final class Prefixes {
        private final Map<String, Prefixes> next = new HashMap<>();
        private Optional<Notation> withFieldNext = Optional.empty();

        void add(Notation notation) {
            Prefixes node = this;
            for (Notation.Item item : notation.items()) {
                if (item instanceof Notation.Operand && node.withFieldNext.isEmpty()) {
                    node.withFieldNext = Optional.of(notation);
                }
                node = node.after(item);
            }
        }

        /** A notation that has a field where this one has a number. The assembler always prefers the field. */
        Optional<Notation> rivalOf(Notation notation) {
            Prefixes node = this;
            for (Notation.Item item : notation.items()) {
                if (item instanceof Notation.Literal && node.withFieldNext.isPresent()) {
                    return node.withFieldNext;
                }
                node = node.after(item);
            }
            return Optional.empty();
        }

        private Prefixes after(Notation.Item item) {
            return next.computeIfAbsent(NotationParser.shape(item), _ -> new Prefixes());
        }
    }
}
