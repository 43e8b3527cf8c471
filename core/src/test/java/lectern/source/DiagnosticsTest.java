package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private final Source source = Source.of("a.s", "x\n".repeat(1000));
    private final Diagnostics diagnostics = new Diagnostics();

    private void errorsIn(int first, int last) {
        IntStream.rangeClosed(first, last).forEach(line -> diagnostics.error(source.line(line), "wrong", ""));
    }

    @Test
    void theyComeInSourceOrderFileByFile() {
        errorsIn(5, 5);
        diagnostics.error("b.s", "missing", "");
        diagnostics.warning(source.line(2), "odd", "");
        assertThat(diagnostics.list()).extracting(Diagnostic::place).containsExactly("a.s:2:1", "a.s:5:1", "b.s");
    }

    @Test
    void errorsBeyondTheLimitAreCounted() {
        errorsIn(1, Diagnostics.MAX_KEPT);
        assertThat(diagnostics.list())
                .extracting(Diagnostic::message)
                .hasSize(Diagnostics.MAX_KEPT)
                .containsOnly("wrong");
        errorsIn(500, 500);
        assertThat(diagnostics.list().getLast().message()).isEqualTo("1 more error not shown");
    }

    @Test
    void theEarliestErrorsAreKeptWheneverTheyAreFound() {
        errorsIn(200, 400);
        errorsIn(1, 1);
        assertThat(diagnostics.list().getFirst().line()).isEqualTo(1);
        assertThat(diagnostics.list()).hasSize(Diagnostics.MAX_KEPT + 1);
    }

    @Test
    void warningsNeverCrowdOutAnError() {
        IntStream.rangeClosed(0, Diagnostics.MAX_KEPT).forEach(i -> diagnostics.warning(source.line(1), "odd", ""));
        errorsIn(900, 900);
        assertThat(diagnostics.list()).extracting(Diagnostic::message).endsWith("wrong", "1 more warning not shown");
    }

    @Test
    void aMessageBeyondTheLimitLosesItsMiddle() {
        String longest = "the label " + "a".repeat(Diagnostic.MAX_CHARACTERS - 19) + " is wrong";
        assertThat(Diagnostic.error("a.s", longest, "").message()).isEqualTo(longest);
        assertThat(Diagnostic.error("a.s", longest + "!", "").message())
                .startsWith("the label a")
                .contains("a...a")
                .endsWith("a is wrong!")
                .hasSizeLessThan(300);
    }
}
