package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "010, 0xa",
        "+1_000, 0x3e8",
        "0XfF, 0xff",
        "-0b1, 0xffffffffffffffff",
        "18446744073709551615, 0xffffffffffffffff",
        "-9223372036854775808, 0x8000000000000000"
    })
    void aNumberIsRead(String text, String hex) {
        assertThat(Numbers.hex(Numbers.parse(text).orElseThrow())).isEqualTo(hex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "0x", "--1", "0b2", "1e3", "٣", "18446744073709551616", "-9223372036854775809"})
    void anythingElseIsNoNumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }
}
