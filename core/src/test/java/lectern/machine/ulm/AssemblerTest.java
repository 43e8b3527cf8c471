package lectern.machine.ulm;

import static lectern.machine.ulm.UlmTools.ULM;
import static lectern.machine.ulm.UlmTools.link;
import static lectern.machine.ulm.UlmTools.object;
import static lectern.machine.ulm.UlmTools.problems;
import static lectern.machine.ulm.UlmTools.problemsOfRunning;
import static lectern.machine.ulm.UlmTools.run;
import static lectern.machine.ulm.UlmTools.source;
import static lectern.machine.ulm.UlmTools.text;
import static lectern.machine.ulm.UlmTools.valid;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lectern.machine.Stop;
import lectern.machine.ulm.object.Segment;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    private static void assertHalts(String program, int status) {
        assertThat(run(source(program)).stop()).isEqualTo(new Stop.Halted(status));
    }

    private static void assertRefused(String program, String message) {
        assertThat(problemsOfRunning(source(program)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void severalFilesFormOneUnitInWhichTheSegmentCarriesOver() {
        List<InputFile> files = List.of(source("\tldzwq x, %1\n\t.data"), InputFile.ofText("b.s", "x: .byte 7"));
        byte[] object = valid(diagnostics -> ULM.assemble(files, diagnostics));
        assertThat(object)
                .isEqualTo(object("a.o", "\tldzwq x, %1\n\t.data\nx: .byte 7").bytes());
    }

    @Test
    void aBlockCommentIsOneBlankEvenAcrossLines() {
        assertHalts("/* a */ halt /* b\n c */ 3", 3);
    }

    @Test
    void aCounterMayBeRedefinedAndThenBecomeALabel() {
        assertHalts("\t.equ i, 1\n\t.equ i, i+1\n\thalt i\ni: nop", 2);
    }

    @Test
    void spaceTakesWhatEarlierLinesSettle() {
        assertHalts("\t.equ n, b-a\na: halt c-b\nb: .space 2*n\nc:", 8);
    }

    @Test
    void alignmentIsTheLeastCommonMultiple() {
        assertThat(text(object("a.o", "\tnop\n\t.data\n\t.align 6\n\t.long\n")))
                .contains("#DATA 12\n0x000000000000000C: 00 00 00 00 #     .long 0\n");
    }

    @Test
    void fixupsKeepTheFormOfTheirOperand() {
        assertThat(text(object("a.o", "a: .quad f+-3\n\t.quad f-0\n\t.quad a-8\n\tjmp d\n\t.data\nd:")))
                .endsWith("""
                        #FIXUPS
                        text 0x0000000000000018  8 24 relative [data]+0
                        text 0x0000000000000010  0 64 absolute [text]-8
                        text 0x0000000000000008  0 64 absolute f - 0
                        text 0x0000000000000000  0 64 absolute f + -3
                        """);
    }

    @Test
    void fixupsFollowTheFieldsAndARepeatedFieldTakesItsLastOperand() {
        UlmMachine machine = valid(diagnostics -> UlmMachine.describedBy(
                InputFile.ofText("m.isa", "F (OP u 8) (a u 8) (b u 8)\n0x01 F\n: op b, a, b\n\t;\n"), diagnostics));
        assertThat(text(object(machine, "a.o", "\top x, y, z\n")))
                .endsWith(
                        "#FIXUPS\ntext 0x0000000000000000 16  8 absolute z\ntext 0x0000000000000000  8  8 absolute y\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, C3 A4 E2 82 AC 00", "windows-1252, E4 80 00", "UTF-16, C3 A4 E2 82 AC 00"})
    void aStringKeepsItsBytesInObjectAndExecutable(String encoding, String bytes) {
        String literal = "\"\u00E4\u20AC\"";
        InputFile file = new InputFile("a.s", ("\t.data\r\n\t.string " + literal).getBytes(Charset.forName(encoding)));
        byte[] object = valid(diagnostics -> ULM.assemble(List.of(file), diagnostics));
        Charset written = encoding.startsWith("UTF") ? StandardCharsets.UTF_8 : Charset.forName(encoding);
        assertThat(new String(object, written)).contains(": " + bytes + " #     .string " + literal + "\n");
        assertThat(new String(link(new InputFile("a.o", object)).bytes(), written))
                .contains(literal);
    }

    @Test
    void pastedQuotesAndSpacesAreReadAsMeant() {
        assertThat(object("a.o", "\u00A0.string\u00A0\u201Chi\u201D\n").bytes())
                .isEqualTo(object("a.o", " .string \"hi\"\n").bytes());
    }

    @Test
    void nestingHasALimit() {
        assertHalts("\thalt " + "(".repeat(256) + "7" + ")".repeat(256), 7);
        assertRefused("\thalt " + "(".repeat(257) + "7" + ")".repeat(257), "limit of 256");
        assertRefused("\thalt " + "-".repeat(100_000) + "7", "limit of 256");
    }

    @Test
    void aSumAndAChainOfDefinitionsMayHaveAnyLength() {
        assertHalts("\thalt 7" + "+1-1".repeat(50_000), 7);
        StringBuilder chain = new StringBuilder("\thalt s0 % 256\n");
        for (int i = 0; i < 50_000; i++) {
            chain.append("\t.equ s").append(i).append(", s").append(i + 1).append("+1\n");
        }
        assertHalts(chain + "\t.equ s50000, 0", 50_000 % 256);
    }

    @Test
    void bssCostsNothingUpToItsLimit() {
        String program = "\thalt 0\n\t.bss\n\t.space ";
        assertThat(run(source(program + Segment.MAX_BSS_BYTES)).register("%2")).isEqualTo(4 + Segment.MAX_BSS_BYTES);
        assertRefused(program + (Segment.MAX_BSS_BYTES + 1), "limit of 2^60 bytes");
    }

    @Test
    void dataHasALimit() {
        String program = "\t.data\n\t.space ";
        assertThat(problemsOfRunning(source(program + Segment.MAX_STORED_BYTES)))
                .isEmpty();
        assertRefused(program + (Segment.MAX_STORED_BYTES + 1), "limit of 128 MiB");
    }

    @Test
    void anObjectThatCouldNotBeReadAgainIsNotWritten() {
        List<InputFile> files = List.of(source("\t.space " + InputFile.MAX_BYTES / 8));
        assertThat(problems(diagnostics -> ULM.assemble(files, diagnostics)))
                .singleElement()
                .asString()
                .contains("limit of 64 MiB", ".bss");
    }

    @Test
    void alignmentHasALimit() {
        String program = "\thalt 0\n\t.data\n\t.align ";
        assertThat(run(source(program + Segment.MAX_ALIGNMENT)).register("%2")).isEqualTo(Segment.MAX_ALIGNMENT);
        assertRefused(program + (Segment.MAX_ALIGNMENT + 1), "cannot align");
        assertRefused(program + Segment.MAX_ALIGNMENT + "\n\t.align 3", "least common multiple");
    }
}
