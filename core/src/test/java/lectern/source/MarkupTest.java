package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void htmlStaysText() {
        assertThat(Markup.html("<a b='c'>\"&😀\n\1\uD800"))
                .isEqualTo("&lt;a b=&#39;c&#39;&gt;&quot;&amp;😀\n\uFFFD\uFFFD");
    }

    @Test
    void aCellStaysOneCellAndIsNoFormula() {
        assertThat(List.of("plain", "", "a,\"b\"", "a\nb", "=1+1", "@a;b").stream()
                        .map(Markup::csv))
                .containsExactly("plain", "", "\"a,\"\"b\"\"\"", "\"a\nb\"", "'=1+1", "\"'@a;b\"");
    }

    @Test
    void aShellWordStaysOneWord() {
        assertThat(Markup.shell("it's $HOME")).isEqualTo("'it'\\''s $HOME'");
    }
}
