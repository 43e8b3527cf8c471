package lectern.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How bytes become lines of text. */
class SourceTest {
    private static Source read(byte[] bytes) {
        return Source.ifText(new InputFile("a", bytes)).orElseThrow();
    }

    private static String refusal(String bytes) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(Source.decode(new InputFile("a", bytes.getBytes(ISO_8859_1)), diagnostics))
                .isEmpty();
        return diagnostics.list().getFirst().message();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean marked) {
        String text = "halt 0 # Größe in €\n";
        assertThat(read(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void everyByteOfACodePageCanBeHadBack() {
        byte[] bytes = new byte[128];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) (128 + i));
        Source source = read(bytes);
        assertThat(source.bytesOf(source.text())).isEqualTo(bytes);
    }

    @Test
    void aProgramGetsUtf8ForUtf16() {
        assertThat(read("\uFEFFä".getBytes(Charset.forName("UTF-16LE"))).bytesOf("ä"))
                .containsExactly(0xC3, 0xA4);
    }

    @Test
    void aReplacementCharacterInTheFileDoesNotMakeItACodePage() {
        assertThat(read("ä\uFFFD".getBytes(UTF_8)).text()).isEqualTo("ä\uFFFD");
    }

    @Test
    void aMarkBeforeACodePageIsDropped() {
        assertThat(read("\357\273\277\344".getBytes(ISO_8859_1)).text()).isEqualTo("ä");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n\nb\n", "a\r\n\r\nb\r\n", "a\r\rb\r", "a\r\n\nb"})
    void everyLineEndGivesTheSameLines(String text) {
        Source source = Source.of("a", text);
        assertThat(IntStream.rangeClosed(1, source.lineCount())
                        .mapToObj(n -> source.line(n).text()))
                .containsExactly("a", "", "b");
    }

    @Test
    void anEmptyFileHasNoLines() {
        assertThat(read(new byte[0]).lineCount()).isZero();
    }

    @Test
    void columnsCountCharacters() {
        Span x = Source.of("a", "\n😀\tx").span(4, 5);
        assertThat(List.of(x.text(), x.line(), x.column())).containsExactly("x", 2, 3);
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertThat(refusal("%PDF-1.7\n")).isEqualTo("this is a PDF document, not text");
        assertThat(refusal("PK\3\4")).contains("ZIP");
        assertThat(refusal("{\\rtf1 halt 0}")).contains("RTF");
        assertThat(refusal("<!DOCTYPE html>\n")).contains("web page");
        assertThat(refusal("\377\376\0\0a\0\0\0")).contains("UTF-32");
        assertThat(refusal("abc\0")).contains("a binary file");
        assertThat(refusal("\1\2\3 a")).contains("a binary file");
    }

    @Test
    void aStrayZeroIsPointedOut() {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(Source.decode(InputFile.ofText("a", "one\r\ntwo\0\n"), diagnostics))
                .isEmpty();
        assertThat(diagnostics.list().getFirst().help()).endsWith("the zero byte in line 2");
    }

    @Test
    void aStrayControlCharacterLeavesAFileText() {
        assertThat(read("a\1".getBytes(UTF_8)).text()).isEqualTo("a\1");
    }
}
