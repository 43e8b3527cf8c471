package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("subq", "addq", "addl", "halt", "print_number", "x");

    @ParameterizedTest
    @CsvSource({
        "hlat, halt",
        "hal, halt",
        "haltt, halt",
        "HALT, halt",
        "sudq, subq",
        "add, addl",
        "prnt_numbre, print_number",
        "X, x"
    })
    void theNearestWordIsOffered(String word, String meant) {
        assertThat(Suggestions.didYouMean(word, KNOWN)).isEqualTo("did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jump", "halt", "prt_nmbr_"})
    void aFarWordIsNot(String word) {
        assertThat(Suggestions.didYouMean(word, KNOWN, "other help")).isEqualTo("other help");
    }
}
