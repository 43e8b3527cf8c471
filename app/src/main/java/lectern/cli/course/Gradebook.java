package lectern.cli.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.cli.command.Json;
import lectern.cli.command.Table;
import lectern.course.grade.Grade;
import lectern.course.grade.Rubric;
import lectern.course.grade.Verdict;
import lectern.course.grade.Verdict.Kind;
import lectern.source.Colour;
import lectern.source.Markup;
import lectern.source.Words;

/** A class's grades for the terminal, and as JSON, CSV and JUnit XML. None of them holds a time, so runs compare. */
record Gradebook(Rubric rubric, List<Grade> grades) {
    /** Without zeros at the end, and without an exponent. */
    private static BigDecimal plain(BigDecimal points) {
        return new BigDecimal(points.stripTrailingZeros().toPlainString());
    }

    long count(Kind kind) {
        return grades.stream().mapToLong(grade -> grade.count(kind)).sum();
    }

    /** Why a submission failed. A reason that several cases share, as a syntax error is, is given once. */
    static String failures(Grade grade, boolean colour) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Verdict verdict : grade.verdicts()) {
            if (!verdict.passed()) {
                byReason.computeIfAbsent(verdict.reason(), _ -> new ArrayList<>())
                        .add(verdict.of().name());
            }
        }
        StringBuilder text = new StringBuilder();
        byReason.forEach((reason, names) -> {
            boolean isAll = names.size() > 1 && names.size() == grade.verdicts().size();
            String heading = grade.file() + ": " + (isAll ? "all cases" : String.join(", ", names));
            text.append(Colour.RED.paint("FAIL ", colour))
                    .append(Colour.BOLD.paint(Words.printable(heading), colour))
                    .append('\n')
                    .append(reason.indent(4))
                    .append('\n');
        });
        return text.toString();
    }

    String summary() {
        Table table = new Table(List.of("points", "cases", "submission"));
        BigDecimal most = plain(rubric.maxPoints());
        for (Grade grade : grades) {
            table.add(List.of(
                    plain(grade.points()) + "/" + most,
                    grade.count(Kind.PASSED) + "/" + grade.verdicts().size(),
                    grade.file() + (grade.count(Kind.INTERNAL_ERROR) > 0 ? " (internal error)" : "")));
        }
        return table.text() + "\n" + grades.stream().filter(Grade::passedAll).count() + " of "
                + Words.count(grades.size(), "submission") + " passed every case\n";
    }

    String csv() {
        List<String> heading = new ArrayList<>(List.of("file", "points", "max_points"));
        rubric.cases().forEach(each -> heading.add(each.name()));
        Table table = new Table(heading);
        BigDecimal most = plain(rubric.maxPoints());
        for (Grade grade : grades) {
            List<Object> row = new ArrayList<>(List.of(Words.printable(grade.file()), plain(grade.points()), most));
            for (Verdict verdict : grade.verdicts()) {
                row.add(verdict.kind() == Kind.INTERNAL_ERROR ? "internal error" : plain(verdict.points()));
            }
            table.add(row);
        }
        return table.csv();
    }

    String json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("machine", rubric.machine().name());
        json.put("submissions", grades.stream().map(this::json).toList());
        return Json.indented(json);
    }

    private Map<String, Object> json(Grade grade) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", grade.file());
        json.put("points", plain(grade.points()));
        json.put("max_points", plain(rubric.maxPoints()));
        json.put("cases", grade.verdicts().stream().map(Gradebook::json).toList());
        return json;
    }

    private static Map<String, Object> json(Verdict verdict) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", verdict.of().name());
        json.put("passed", verdict.passed());
        json.put("reason", verdict.reason());
        json.put("points", plain(verdict.points()));
        json.put("max_points", plain(verdict.of().points()));
        json.put("steps", verdict.steps());
        json.put("internal_error", verdict.kind() == Kind.INTERNAL_ERROR);
        return json;
    }

    /** A suite for each submission. JUnit's failures are the students', and its errors are Lectern's. */
    String junit() {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites" + counts() + ">\n");
        for (Grade grade : grades) {
            String file = Markup.html(grade.file());
            xml.append("  <testsuite name=\"" + file + "\"" + new Gradebook(rubric, List.of(grade)).counts() + ">\n");
            for (Verdict verdict : grade.verdicts()) {
                xml.append("    <testcase classname=\"" + file + "\" name=\""
                        + Markup.html(verdict.of().name()) + "\"");
                xml.append(verdict.passed() ? "/>\n" : ">\n      " + problem(verdict) + "\n    </testcase>\n");
            }
            xml.append("  </testsuite>\n");
        }
        return xml + "</testsuites>\n";
    }

    private String counts() {
        return " tests=\"" + (long) grades.size() * rubric.cases().size() + "\" failures=\"" + count(Kind.FAILED)
                + "\" errors=\"" + count(Kind.INTERNAL_ERROR) + "\"";
    }

    private static String problem(Verdict verdict) {
        String tag = verdict.kind() == Kind.FAILED ? "failure" : "error";
        String message = verdict.reason().lines().findFirst().orElse("");
        return "<" + tag + " message=\"" + Markup.html(message) + "\">" + Markup.html(verdict.reason()) + "</" + tag
                + ">";
    }
}
