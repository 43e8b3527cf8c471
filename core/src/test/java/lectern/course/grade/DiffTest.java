package lectern.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiffTest {
    private static String diff(String expected, String actual) {
        return Diff.of(expected.getBytes(UTF_8), actual.getBytes(UTF_8));
    }

    @Test
    void leavesOutWhatBothShare() {
        assertThat(diff("a\nb\nc\nd\n", "a\nb\nd\n")).isEqualTo("""
                the output differs in line 3
                  after    "b\\n"
                  expected "c\\n"
                  got      (no line here)""");
    }

    @Test
    void namesAndShowsWhatCannotBeSeen() {
        assertThat(diff("a\n", "a")).contains("the last newline is missing");
        assertThat(diff("a", "a\n")).contains("one newline too many");
        assertThat(diff("a\n", "a \n")).contains("only in blanks", "\"a \\n\"");
        assertThat(diff("a\n", "a\r\n")).contains("carriage returns", "\"a\\r\\n\"");
        assertThat(diff("a b", "a\u00A0b\033é")).contains("\"a\\u{a0}b\\x1bé\"");
        assertThat(Diff.of(new byte[] {'a'}, new byte[] {-1, 'a'})).contains("\"\\xffa\"");
    }

    @Test
    void cutsALongLineRoundTheDifference() {
        String before = "x".repeat(Diff.CONTEXT);
        assertThat(diff(before + "a", before + "b")).doesNotContain("...");
        assertThat(diff("x" + before + "a", "x" + before + "b")).contains("...\"" + before + "b\"");
    }

    @Test
    void countsTheLinesThatItDoesNotShow() {
        assertThat(diff("", "x\n".repeat(Diff.MAX_LINES))).doesNotContain("more line");
        assertThat(diff("", "x\n".repeat(Diff.MAX_LINES + 1))).endsWith("(and 1 more line)");
    }

    @Test
    void theTwoSidesNeverLookAlike() {
        Random random = new Random(1);
        byte[] alphabet = {'a', ' ', '\n', '\r', '\\', 'n', 0, (byte) 0xC3, (byte) 0xA9};
        for (int round = 0; round < 3000; round++) {
            byte[] expected = new byte[1 + random.nextInt(200)];
            for (int i = 0; i < expected.length; i++) {
                expected[i] = alphabet[random.nextInt(alphabet.length)];
            }
            byte[] actual = Arrays.copyOf(expected, expected.length + random.nextInt(2));
            actual[random.nextInt(actual.length)] ^= (byte) (1 + random.nextInt(255));
            String text = Diff.of(expected, actual);
            int got = text.indexOf("\n  got      ");
            assertThat(text.substring(text.indexOf("\n  expected ") + 12, got))
                    .isNotEqualTo(text.substring(got + 12))
                    .doesNotContain("\r", "\0");
        }
    }
}
