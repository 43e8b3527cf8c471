package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;

/** A statement of the C subset. */
sealed interface Statement extends Node {
    Statement EMPTY = new Block(List.of());

    record Evaluation(Expression expression) implements Statement {
        @Override
        public List<Expression> parts() {
            return List.of(expression);
        }
    }

    /** One variable of a declaration. Without an initialiser it starts as 0. */
    record Declaration(Expression.Variable variable, Expression value) implements Statement {
        @Override
        public List<Expression> parts() {
            return List.of(value);
        }
    }

    record Block(List<Statement> statements) implements Statement {
        @Override
        public List<Statement> parts() {
            return statements;
        }
    }

    record If(Expression condition, Statement then, Statement otherwise) implements Statement {
        @Override
        public List<Node> parts() {
            return List.of(condition, then, otherwise);
        }
    }

    /** A {@code for} loop; a {@code while} loop has no start and no step; a {@code do} loop does not test first. */
    record Loop(Statement start, Expression condition, Statement step, Statement body, boolean testsFirst)
            implements Statement {
        @Override
        public List<Node> parts() {
            return List.of(start, condition, step, body);
        }
    }

    record Switch(Expression selector, List<Section> sections) implements Statement {
        @Override
        public List<Node> parts() {
            List<Node> parts = new ArrayList<>(List.of(selector));
            for (Section section : sections) {
                parts.addAll(section.statements);
            }
            return parts;
        }
    }

    /** The labels of a switch that stand together, and the statements up to the next label. */
    record Section(List<Expression.Literal> cases, boolean isDefault, List<Statement> statements) {}

    record Break() implements Statement {}

    record Continue() implements Statement {}
}
