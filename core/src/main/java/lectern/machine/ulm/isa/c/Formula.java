package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an instruction's code for the manual: one formula to a line, indented under its conditions and loops. */
final class Formula {
    static final String NOTHING = "nothing";

    private static final String INDENT = "    ";

    private final List<String> lines = new ArrayList<>();

    /** Whether a line says that it sets flags, which is only needed where there are several. */
    private final boolean marksFlags;

    private Formula(boolean marksFlags) {
        this.marksFlags = marksFlags;
    }

    static List<String> of(Statement body) {
        Formula formula = new Formula(body.all().stream()
                        .filter(Statement.Evaluation.class::isInstance)
                        .count()
                > 1);
        formula.body(List.of(body), "", "end the instruction");
        return formula.lines;
    }

    private void body(List<Statement> statements, String indent, String onBreak) {
        int before = lines.size();
        statements.forEach(statement -> write(statement, indent, onBreak));
        if (lines.size() == before) {
            lines.add(indent + NOTHING);
        }
    }

    private void write(Statement statement, String indent, String onBreak) {
        switch (statement) {
            case Statement.Block s -> s.statements().forEach(inner -> write(inner, indent, onBreak));
            case Statement.Evaluation s -> lines.add(indent + inline(s) + flagsSetBy(s.expression()));
            case Statement.Declaration s -> lines.add(indent + inline(s));
            case Statement.If s -> branch(s, "if ", indent, onBreak);
            case Statement.Loop s -> loop(s, indent);
            case Statement.Switch s -> selection(s, indent);
            case Statement.Break _ -> lines.add(indent + onBreak);
            case Statement.Continue _ -> lines.add(indent + "go on with the next round");
        }
    }

    private String flagsSetBy(Expression expression) {
        if (!marksFlags
                || !(expression instanceof Expression.Call call)
                || FlagChanges.of(call).isEmpty()) {
            return "";
        }
        return FlagChanges.of(call).keySet().stream().map(Enum::name).collect(Collectors.joining(" ", "  (sets ", ")"));
    }

    /** What can stand in the head of a {@code for} loop. */
    private static String inline(Statement statement) {
        return switch (statement) {
            case Statement.Evaluation s -> Terms.ofAction(s.expression()).text();
            case Statement.Declaration s ->
                Terms.name(s.variable().type()) + " " + s.variable().name() + Terms.BECOMES + Terms.of(s.value());
            case Statement.Block s ->
                s.statements().stream().map(Formula::inline).collect(Collectors.joining(", "));
            default -> "";
        };
    }

    private void branch(Statement.If branch, String keyword, String indent, String onBreak) {
        lines.add(indent + keyword + Terms.of(branch.condition()) + ":");
        body(List.of(branch.then()), indent + INDENT, onBreak);
        if (branch.otherwise() instanceof Statement.If next) {
            branch(next, "else if ", indent, onBreak);
        } else if (!branch.otherwise().equals(Statement.EMPTY)) {
            lines.add(indent + "else:");
            body(List.of(branch.otherwise()), indent + INDENT, onBreak);
        }
    }

    private void loop(Statement.Loop loop, String indent) {
        String start = inline(loop.start());
        String step = inline(loop.step());
        String test = "while " + Terms.of(loop.condition());
        if (!start.isEmpty()) {
            lines.add(indent + start);
        }
        lines.add(indent + (loop.testsFirst() ? test : "repeat") + (step.isEmpty() ? "" : ", stepping " + step) + ":");
        body(List.of(loop.body()), indent + INDENT, "leave the loop");
        if (!loop.testsFirst()) {
            lines.add(indent + test);
        }
    }

    private void selection(Statement.Switch selection, String indent) {
        lines.add(indent + "switch on " + Terms.of(selection.selector()) + ":");
        for (int i = 0; i < selection.sections().size(); i++) {
            Statement.Section section = selection.sections().get(i);
            List<String> labels = new ArrayList<>();
            section.cases().forEach(label -> labels.add(label.spelling().replace('\n', ' ')));
            if (section.isDefault()) {
                labels.add("any other");
            }
            List<Statement> statements = new ArrayList<>(section.statements());
            while (!statements.isEmpty() && statements.getLast() instanceof Statement.Block block) {
                statements.removeLast();
                statements.addAll(block.statements());
            }
            boolean breaks = !statements.isEmpty() && statements.getLast() instanceof Statement.Break;
            if (!labels.isEmpty()) {
                String inner = indent + INDENT + INDENT;
                lines.add(indent + INDENT + String.join(", ", labels) + ":");
                body(statements.subList(0, statements.size() - (breaks ? 1 : 0)), inner, "leave the switch");
                boolean continues = !statements.isEmpty() && statements.getLast() instanceof Statement.Continue;
                if (!breaks && !continues && i + 1 < selection.sections().size()) {
                    lines.add(inner + "go on with the next case");
                }
            }
        }
    }
}
