package lectern.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import lectern.catalog.Machines;
import lectern.machine.BitField;
import lectern.machine.Machine;
import lectern.machine.Reference;
import lectern.source.Markup;
import lectern.source.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final List<BitField> FIELDS =
            List.of(BitField.of("OP", 8, 0x21), BitField.open("reg", 4), BitField.open("", 4));

    private static Reference referenceOf(String text, Reference.Entry... entries) {
        List<Reference.Keyword> keywords = List.of(new Reference.Keyword(text, text, text));
        return new Reference(
                text, List.of(text), ".s", new Syntax(List.of(), false, ""), "", keywords, List.of(entries));
    }

    private static List<String> matches(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static List<Machine> machines() {
        return Machines.ALL;
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyMachineHasAManualWithAllItsInstructions(Machine machine) {
        Reference reference = machine.reference();
        String html = Manual.html(reference);
        String markdown = Manual.markdown(reference);
        for (Reference.Entry entry : reference.entries()) {
            for (List<String> lines : List.of(entry.notations(), entry.effect(), entry.flags())) {
                assertThat(lines).allMatch(line -> html.contains(Markup.html(line)) && markdown.contains(line));
            }
        }
        assertThat(matches("(<svg) class", html)).hasSize((int)
                reference.entries().stream().filter(e -> !e.fields().isEmpty()).count());
        assertThat(matches(" id=\"([^\"]*)\"", html))
                .doesNotHaveDuplicates()
                .containsAll(matches("href=\"#([^\"]*)\"", html));
        assertThat(matches("(?:src|href)=\"([^#][^\"]*)\"", html))
                .as("other files")
                .containsExactly("data:,");
    }

    @Test
    void markdownHasAMapAndDrawsTheBits() {
        Reference.Entry bump = new Reference.Entry(
                0x21,
                "bump",
                List.of("bump %reg", "inc %reg"),
                "Counts.",
                "Adds 1.",
                FIELDS,
                List.of("a", "b"),
                List.of());
        Reference.Entry data = new Reference.Entry(2, "", List.of(), "", "", FIELDS, List.of("c"), List.of("Z ← 1"));
        assertThat(Manual.markdown(referenceOf("Toy", bump, data)))
                .contains("| **0x00** |  |  | 0x02 |", "| **0x20** |  | bump |", "### 0x02\n", "Flags     Z ← 1")
                .doesNotContain("**0x10**")
                .endsWith("""
                        ### bump (also inc)

                        Counts.

                        #### Opcode 0x21

                        Adds 1.

                        ```text
                        Notation  bump %reg
                                  inc %reg
                        Effect    a
                                  b
                        Flags     unchanged

                         15            8 7     4 3      0
                        +---------------+-------+--------+
                        |  OP 00100001  |  reg  | unused |
                        +---------------+-------+--------+
                        ```
                        """);
    }

    @Test
    void textStaysText() {
        String text = "\"><img src=x> [a](b) *c* |\033";
        List<String> lines = List.of(text);
        Reference reference = referenceOf(
                text, new Reference.Entry(1, text, lines, text, text, List.of(BitField.open(text, 8)), lines, lines));
        assertThat(Manual.html(reference))
                .doesNotContain("<img", "\"&gt;", "\033")
                .contains("&quot;&gt;&lt;img");
        String outsideCode = Manual.markdown(reference).replaceAll("(?s)```text.*```", "");
        assertThat(outsideCode).doesNotContain("<img", "[a]", " *c").contains("\\[a\\](b) \\*c\\* \\|");
        assertThat(Manual.markdown(reference)).doesNotContain("\033");
    }
}
