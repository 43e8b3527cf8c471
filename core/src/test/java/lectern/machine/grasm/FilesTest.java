package lectern.machine.grasm;

import static lectern.machine.grasm.Programs.MACHINE;
import static lectern.machine.grasm.Programs.code;
import static lectern.machine.grasm.Programs.diagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lectern.machine.Machine.Match;
import lectern.source.Diagnostic;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;

class FilesTest {
    @Test
    void aBinaryIsBytesWhateverItLooksLike() {
        assertThat(code(InputFile.ofText("a.bin", "stop"))).containsExactly('s', 't', 'o', 'p');
        assertThat(code(InputFile.ofText("a.BIN", "%PDF-"))).hasSize(5);
    }

    @Test
    void withoutAnExtensionTheContentDecides() {
        assertThat(code(InputFile.ofText("a", "not\nstop\n"))).containsExactly(0x3c, 1);
        assertThat(code(new InputFile("a", new byte[] {0x3c, 1}))).containsExactly(0x3c, 1);
    }

    @Test
    void hexTextMayBeLaidOutFreely() {
        assertThat(code(InputFile.ofText("a.hex", "0F0f 3c # a comment\r\n0x19, 0X10,\n01")))
                .containsExactly(0x0f, 0x0f, 0x3c, 0x19, 0x10, 1);
    }

    @Test
    void eachBadWordOfHexTextIsReportedAtItsPlace() {
        assertThat(diagnostics(InputFile.ofText("a.hex", "0f 1\n0f 0g")))
                .extracting(error -> error.place() + " " + error.message())
                .containsExactly("a.hex:1:4 '1' has an odd number of digits", "a.hex:2:4 '0g' is not hex");
    }

    @Test
    void whatIsSavedUnderANameLoadsFromIt() {
        byte[] bytes = new byte[100];
        new Random(1).nextBytes(bytes);
        for (String name : new String[] {"a.hex", "a.bin"}) {
            assertThat(code(new InputFile(name, MACHINE.savedAs(name, bytes)))).isEqualTo(bytes);
        }
    }

    @Test
    void aSecondFileIsRefused() {
        assertThat(diagnostics(Programs.source("nop"), InputFile.ofText("b.grasm", "stop")))
                .extracting(Diagnostic::file)
                .containsExactly("b.grasm");
    }

    @Test
    void sourceIsRecognisedDespiteAMistake() {
        assertThat(recognise("set r0 1\nad r0 1\nstop\n")).isEqualTo(Match.LIKELY);
    }

    @Test
    void otherLanguagesAreNotTakenForGrasm() {
        assertThat(recognise("ldzwq 1, %1\nputc %1\nhalt 0\n")).isEqualTo(Match.NONE);
        assertThat(recognise("FUNC LABEL 0\nADD REG 0 REG 1\nNOT REG 0\nRET\n")).isEqualTo(Match.NONE);
        assertThat(recognise("")).isEqualTo(Match.NONE);
    }

    private static Match recognise(String text) {
        return MACHINE.recognise(InputFile.ofText("a.txt", text));
    }
}
