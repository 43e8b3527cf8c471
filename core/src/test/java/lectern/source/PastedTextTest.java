package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private String clean(String text) {
        return PastedText.clean(Source.of("a", text), new Syntax(List.of("#"), true, "\"'"), diagnostics);
    }

    @Test
    void lookAlikesAreReplacedWithOneWarningForEachKind() {
        assertThat(clean("add\u00A0−1,\u00A0−2")).isEqualTo("add -1, -2");
        assertThat(diagnostics.list()).extracting(Diagnostic::column).containsExactly(4, 5);
        assertThat(diagnostics.list().getLast().message()).contains("U+2212 (MINUS SIGN)");
        assertThat(diagnostics.hasErrors()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"# − “a”", "/* −\n− */", "/* −", "\"− “a” \\\" −\"", "'−'", "ä"})
    void commentsStringsAndOtherLettersStay(String text) {
        assertThat(clean(text)).isEqualTo(text);
        assertThat(diagnostics.list()).isEmpty();
    }

    @Test
    void curlyQuotesMakeALiteralWhoseContentStays() {
        assertThat(clean("“a−b” − ‘c’ \"d” −")).isEqualTo("\"a−b\" - 'c' \"d\" -");
    }

    @Test
    void aCommentOrAnOpenLiteralEndsWithItsLine() {
        assertThat(clean("# −\n− \"a\n− \"\\")).isEqualTo("# −\n- \"a\n- \"\\");
    }
}
