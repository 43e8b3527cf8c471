package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0 bytes",
        "1b, 1 byte",
        "1025, 1025 bytes",
        "4096, 4 KiB",
        "64M, 64 MiB",
        "2 gib, 2 GiB",
        "1kB, 1 KiB",
        "8388607T, 8388607 TiB"
    })
    void aSizeIsReadAndDescribed(String text, String described) {
        assertThat(Sizes.describe(Sizes.parse(text).orElseThrow())).isEqualTo(described);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "M", "-1", "1.5G", "1X", "1iB", "8388608T", "99999999999999999999"})
    void anythingElseIsNoSize(String text) {
        assertThat(Sizes.parse(text)).isEmpty();
    }
}
