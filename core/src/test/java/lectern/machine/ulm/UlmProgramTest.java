package lectern.machine.ulm;

import static lectern.machine.ulm.UlmTools.ULM;
import static lectern.machine.ulm.UlmTools.link;
import static lectern.machine.ulm.UlmTools.object;
import static lectern.machine.ulm.UlmTools.problemsOfRunning;
import static lectern.machine.ulm.UlmTools.run;
import static lectern.machine.ulm.UlmTools.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lectern.machine.BitField;
import lectern.machine.Disassembly;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Machine.Match;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loading, and what a loaded program tells the tools. */
class UlmProgramTest {
    private static Diagnostic faultOf(InputFile... files) {
        Program program = Ran.load(ULM, files);
        Ran ran = Ran.run(program, Settings.DEFAULT, "", 1000);
        return Ending.of(ran.stop(), ran.execution(), program, "a.s")
                .diagnostic()
                .orElseThrow();
    }

    @Test
    void handWrittenHexMayHaveAddressesBlanksAndRemarks() {
        Ran ran = run(InputFile.ofText("p", "#DATA comes later\n1B 10 0 0 04 # load\n\n 01040000\n0x10: 2a"));
        assertThat(ran.stop()).isEqualTo(new Stop.Halted(42));
        assertThat(new long[] {ran.register("%1"), ran.register("%2"), ran.register("%3")})
                .containsExactly(0, 17, 24);
    }

    @Test
    void theLastByteOfMemoryCanBeLoaded() {
        assertThat(run(InputFile.ofText("p.hex", "1B FF 00 04 01 04 00 00\n0xFFFFFFFFFFFFFFFF: 07\n"))
                        .stop())
                .isEqualTo(new Stop.Halted(7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 00~1: 00                    | 2:1: the address 0x1 is below
            09 0                           | 1:4: odd number of hex digits
            09 0G                          | 1:5: 'G' is not a hex digit
            x: 00                          | 1:1: malformed address
            ~#TEXT 0                       | 2:1: an alignment must be
            ~#BSS 1                        | 2:1: malformed #BSS line
            0xFFFFFFFFFFFFFFFF: 00 00      | 1:1: this goes past the end of memory
            00~#SYMTAB~U f 0x0             | 3:1: program contains undefined symbols
            """)
    void wrongHexIsRefusedAtItsPlace(String content, String problem) {
        assertThat(problemsOfRunning(InputFile.ofText("p.o", content.replace('~', '\n'))))
                .singleElement()
                .asString()
                .startsWith("p.o:" + problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: nop~ putc 0                    | 2 | ran off its end
            a: nop~ .data~ .string "hello"    | 3 | missing after a.s:1
            a: movl %0, 4(%0)~ nop            | 2 | overwritten
            a: ldzwq 400, %1~ jmp %1, %0      | 0 | no code was loaded at 0x190
            a:                                | 0 | empty
            """)
    void anUndefinedOpcodeIsTracedToItsCause(String program, int line, String help) {
        Diagnostic fault = faultOf(source(program.replace('~', '\n')));
        assertThat(fault.line()).isEqualTo(line);
        assertThat(fault.help()).contains(help);
    }

    @Test
    void aFaultInALinkedFileNamesThatFile() {
        InputFile second = InputFile.ofText("b.s", "\t.global f\nf: nop\n\tidivq %0, %1, %4\n");
        assertThat(faultOf(source("\tjmp f"), second).place()).isEqualTo("b.s:3:2");
    }

    @Test
    void allLabelsSurviveLinkingAndAnExecutableKeepsThem() {
        String first = "\t.equ n, 9\nloop: nop\nx: nop\n\t.data\nd: .byte 1\n";
        String second = "\t.global x\n\t.global e\nloop: nop\nx: nop\n\t.data\ne: .byte 1\n";
        Map<String, Long> labels = Map.of("loop", 0L, "x.2", 4L, "loop.2", 8L, "x", 12L, "d", 16L, "e", 17L);
        Program fromSource = Ran.load(ULM, source(first), InputFile.ofText("b.s", second));
        Program fromFile = Ran.load(ULM, link(object("a.o", first), object("b.o", second)));
        assertThat(fromSource.sourceMap().labels()).isEqualTo(labels);
        assertThat(fromFile.sourceMap().labels()).isEqualTo(labels);
        assertThat(fromSource.valueOf("n")).hasValue(9);
    }

    @Test
    void aProgramThatDoesNotFitInMemoryNeverStarts() {
        Program program = Ran.load(ULM, source("\thalt 0\n" + "\t.align 65536\n\t.byte 1\n".repeat(40)));
        Ran ran = Ran.run(program, Settings.DEFAULT.withMaxMemory(64 << 10), "", 10);
        assertThat(ran.stop()).isEqualTo(new Stop.OutOfMemory(64 << 10));
    }

    @Test
    void theDebuggerIsToldOfInstructionsAndOfWhatIsLoaded() {
        Execution execution = run(source("top: halt 3\n\tjmp top\n\t.bss\n\t.align 16\n\t.space 2"))
                .execution();
        Disassembly halt = execution.instructionAt(0).orElseThrow();
        assertThat(halt.fields())
                .containsExactly(BitField.of("OP", 8, 9), BitField.of("X", 8, 3), BitField.of("", 16, 0));
        assertThat(execution.instructionAt(4).orElseThrow().text()).isEqualTo("jmp top");
        assertThat(execution.instructionAt(8).orElseThrow().text()).isEqualTo(".long 0x00000000");
        assertThat(execution.instructionAt(2)).isEmpty();
        for (long address = 0; address < 20; address++) {
            assertThat(execution.isInitialised(new Location.InMemory(address)))
                    .isEqualTo(address < 8 || address == 16 || address == 17);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' #TEXT 4~FF000000'            | CERTAIN
            a: halt 0~b: nop~ ptuc 2       | LIKELY
            .data~x: .byte 1               | LIKELY
            a: load 1, %2~ call %2, %3     | LIKELY
            nop~nop~stop                   | NONE
            100% of~this is prose          | NONE
            """)
    void aFileWithoutATellingNameIsKnownByItsContent(String content, Match match) {
        assertThat(ULM.recognise(InputFile.ofText("p.txt", content.strip().replace('~', '\n'))))
                .isEqualTo(match);
    }
}
