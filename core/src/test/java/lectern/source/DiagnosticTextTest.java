package lectern.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticTextTest {
    /** The source line and the line with the caret, for an error at the word "bad". */
    private static List<String> excerpt(String line) {
        int at = line.indexOf("bad");
        Diagnostic error = Diagnostic.error(Source.of("a.s", line).span(at, at + 3), "no", "");
        return DiagnosticText.render(error, false)
                .lines()
                .skip(1)
                .map(shown -> shown.substring("   1 | ".length()))
                .toList();
    }

    @Test
    void showsThePlaceTheLineACaretAndTheHelp() {
        Diagnostic error = Diagnostic.error(Source.of("a.s", "\n halt x\n").span(7, 8), "no x", "one\ntwo");
        assertThat(DiagnosticText.render(error, false)).isEqualTo("""
                a.s:2:7: error: no x
                   2 |  halt x
                     |       ^
                  help: one
                        two
                """);
        assertThat(DiagnosticText.render(error, true)).contains("\033[1;31merror:\033[0m");
    }

    @ParameterizedTest
    @CsvSource({
        "'ab\tbad', 8",
        "'\t\tbad', 16",
        "'漢字 bad', 5",
        "'漢\tbad', 8",
        "'😀 bad', 3",
        "'e\u0301 bad', 2",
        "'ä bad', 2"
    })
    void theCaretStandsUnderTheMistakeOnATerminal(String line, int cells) {
        assertThat(excerpt(line).getLast()).isEqualTo(" ".repeat(cells) + "^^^");
    }

    @Test
    void ofALongLineOnlyTheSurroundingsAreShown() {
        List<String> shown = excerpt("x".repeat(100_000) + "bad" + "y".repeat(100_000));
        assertThat(shown.getFirst()).startsWith("...x").endsWith("y...").hasSizeLessThan(200);
        assertThat(shown.getLast().indexOf('^')).isEqualTo(shown.getFirst().indexOf("bad"));
    }

    @Test
    void noCharacterIsCutInHalf() {
        String shown = excerpt("😀".repeat(100) + " bad " + "😀".repeat(100)).getFirst();
        assertThat(UTF_8.newEncoder().canEncode(shown)).isTrue();
    }

    @Test
    void theEndOfTheFileHasACaretToo() {
        Diagnostic error = Diagnostic.error(Source.of("a.s", "x\n").span(2, 2), "no", "");
        assertThat(DiagnosticText.render(error, false)).startsWith("a.s:2:1:").endsWith("| ^\n");
    }

    @Test
    void nothingFromTheFileCanSteerTheTerminal() {
        Diagnostic error = Diagnostic.error(Source.of("\033a", "\033[2J\u009B").span(0, 1), "\033", "\033");
        assertThat(DiagnosticText.render(error, false)).doesNotContain("\033", "\u009B");
    }
}
