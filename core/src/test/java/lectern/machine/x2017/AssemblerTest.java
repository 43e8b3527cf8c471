package lectern.machine.x2017;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    private final X2017Machine machine = new X2017Machine();
    private final Diagnostics diagnostics = new Diagnostics();

    private Optional<byte[]> assemble(String source) {
        return machine.assemble(List.of(InputFile.ofText("p.asm", source)), diagnostics);
    }

    private Optional<String> list(byte[] bytes) {
        return machine.disassemble(new InputFile("p.x2017", bytes), diagnostics);
    }

    private List<String> told() {
        return diagnostics.list().stream()
                .map(d -> d.line() + ":" + d.column() + " " + d.severity().label() + ": " + d.message())
                .toList();
    }

    @Test
    void layoutAndLetterCaseAreFree() {
        String source =
                "\uFEFF; 42\r\nfunc Label 0\r\n\r\n\tmov stk A val 042#x\r\nREF\u00A0STK B STK A \r\nprint ptr B\r\nret";
        assertThat(HexFormat.of().formatHex(assemble(source).orElseThrow())).isEqualTo("0015008020cc3d44");
    }

    @Test
    void symbolsAreEncodedByLetterAndListedByRank() {
        byte[] binary = assemble("FUNC LABEL 0\nMOV STK f PTR C\nRET\n").orElseThrow();
        assertThat(list(binary)).hasValue("FUNC LABEL 0\n    MOV STK A PTR B\n    RET\n");
        assertThat(machine.disassembleWithBits(new InputFile("p.x2017", binary), diagnostics)
                        .orElseThrow())
                .containsPattern("MOV STK A PTR B +# 7-23 +00010 +11 +11111 +10 +000\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            MVO REG 0 VAL 1      | 1  | unknown instruction 'MVO'                      | did you mean 'MOV'?
            loop:                | 1  | unknown instruction 'loop:'                    | MOV REG 7 VAL 2
            MOV REG 0 VAL 256    | 15 | '256' does not fit in the 8 bits of a value    | from 0 to 255
            NOT REG 8            | 9  | '8' does not fit in the 3 bits of a register   | from 0 to 7
            PRINT VAL -1         | 11 | a value is a decimal number                    | write 255
            PRINT VAL 0x10       | 11 | a value is a decimal number                    | write 16
            PRINT VAL 4294967296 | 11 | '4294967296' does not fit                      | from 0 to 255
            MOV REG 0, VAL 1     | 9  | a register is a decimal number                 | without a comma
            PRINT STK g          | 11 | 'g' is not a symbol                            | from a to f
            PRINT SKT A          | 7  | expected an operand type, not 'SKT'            | did you mean 'STK'?
            PRINT REG            | 7  | REG needs a value after it                     | REG n is
            ADD REG 0            | 1  | ADD takes 2 operands, but has only one         | ADD REG 0 REG 1
            RET VAL 0            | 5  | RET takes no operands, but more follows        | RET
            FUNC LABEL 8         | 12 | '8' does not fit in the 3 bits of a label      | from 0 to 7
            FUNC 1               | 6  | expected LABEL, not '1'                        | FUNC LABEL 0
            FUNC LABEL           | 1  | the function has no label                      | FUNC LABEL 0
            FUNC LABEL 1 RET     | 14 | unexpected 'RET' after the label               | a line of its own
            FUN LABEL 1          | 1  | expected FUNC in front of LABEL                | FUNC LABEL
            """)
    void aMistakeIsOneErrorWithItsPlaceAndHelp(String line, int column, String message, String help) {
        assertThat(assemble("FUNC LABEL 0\nRET\n" + line + "\nRET\n")).isEmpty();
        assertThat(told()).singleElement().asString().startsWith("3:" + column + " error: " + message);
        assertThat(diagnostics.list().getFirst().help()).contains(help);
    }

    @Test
    void reportsAllErrorsInOnePass() {
        assemble("PRINT VAL 1\nPRINT VAL 2\nFUNC LABEL 0\nFUNC LABEL 1\nMOV STK z VAL 300\nRET\n");
        assertThat(diagnostics.list()).extracting(Diagnostic::line).containsExactly(1, 3, 5, 5);
    }

    @Test
    void refusesAFileWithoutFunctions() {
        assertThat(assemble("# nothing\n")).isEmpty();
        assertThat(told()).containsExactly("0:0 error: the file has no function");
    }

    @Test
    void whatOnlyFaultsIsAssembledWithWarnings() {
        assertThat(assemble("FUNC LABEL 1\nADD REG 0 VAL 1\nNOT REG 4\nCAL VAL 2\nFUNC LABEL 1\nRET\n"))
                .isPresent();
        assertThat(told())
                .containsExactly(
                        "0:0 warning: no function has the label 0",
                        "2:11 warning: the second operand of ADD must be REG, not VAL",
                        "3:5 warning: register 4 is reserved for the emulator",
                        "4:1 warning: the function does not end in RET",
                        "4:9 warning: no function has the label 2",
                        "5:1 warning: two functions have the label 1");
    }

    @Test
    void aRepeatedLabelKeepsASourceFromRunning() {
        InputFile file = InputFile.ofText("p.asm", "FUNC LABEL 0\nRET\n".repeat(2));
        assertThat(machine.load(List.of(file), diagnostics)).isEmpty();
        assertThat(told()).containsExactly("3:1 error: two functions have the label 0");
    }

    @Test
    void aFunctionHasAtMost31Instructions() {
        assertThat(assemble("FUNC LABEL 0\n" + "RET\n".repeat(31))).isPresent();
        assertThat(assemble("FUNC LABEL 0\n" + "RET\n".repeat(32))).isEmpty();
        assertThat(told()).singleElement().asString().startsWith("33:1 error: the function has 32 instructions");
    }

    @Test
    void aBinaryIsLimitedInSize() {
        // Functions of the longest kind, then some of the shortest, fill the limit to its last byte.
        String long31 = "FUNC LABEL 0\n" + "MOV VAL 0 VAL 0\n".repeat(31);
        int longBits = 8 + 31 * 23;
        int count = Decoder.MAX_BYTES * 8 / longBits - 1;
        String shortOnes = "FUNC LABEL 0\nRET\n".repeat((Decoder.MAX_BYTES * 8 - count * longBits) / 11);
        String source = long31.repeat(count) + shortOnes;
        byte[] largest = assemble(source).orElseThrow();
        assertThat(largest).hasSize(Decoder.MAX_BYTES);
        assertThat(list(largest)).isPresent();
        assertThat(assemble(source + "FUNC LABEL 0\nRET\n")).isEmpty();
        assertThat(list(new byte[Decoder.MAX_BYTES + 1])).isEmpty();
        assertThat(diagnostics.list())
                .filteredOn(Diagnostic::isError)
                .hasSize(2)
                .allMatch(error -> error.message().contains("larger than the limit"));
    }

    @Test
    void aMalformedBinarySaysWhereDecodingFailed() {
        assertThat(list(HexFormat.of().parseHex("15008020cc3d44"))).isEmpty();
        assertThat(told().getFirst()).endsWith("a function's label takes 3 bits, but the file has 1 left");
        assertThat(diagnostics.list().getFirst().help()).contains("leading zero byte");
    }

    @Test
    void sourceUnderTheBinarysExtensionIsPointedOut() {
        assertThat(machine.load(List.of(InputFile.ofText("p.x2017", "FUNC LABEL 0\nRET\n")), diagnostics))
                .isEmpty();
        assertThat(diagnostics.list().getFirst().help()).contains("this is source text");
    }

    @Test
    void listingAndAssemblingRoundTrip() {
        for (int seed = 0; seed < 300; seed++) {
            String listing = list(assemble(RandomPrograms.source(new Random(seed)))
                            .orElseThrow())
                    .orElseThrow();
            byte[] binary = assemble(listing).orElseThrow();
            assertThat(list(binary)).as("seed %d", seed).hasValue(listing);
            String bits = machine.disassembleWithBits(new InputFile("p.x2017", binary), diagnostics)
                    .orElseThrow();
            assertThat(assemble(bits).orElseThrow()).as("seed %d", seed).isEqualTo(binary);
        }
    }

    @Test
    void anyBytesEndInAResultOrAPlainError() {
        int ran = 0;
        for (int seed = 0; seed < 4000; seed++) {
            Random random = new Random(seed);
            byte[] bytes = new byte[random.nextInt(40)];
            random.nextBytes(bytes);
            if (seed % 2 == 0) {
                bytes = assemble(RandomPrograms.source(random)).orElseThrow();
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Optional<String> listing = list(bytes);
            if (listing.isPresent()) {
                assertThat(list(assemble(listing.get()).orElseThrow()))
                        .as("seed %d", seed)
                        .isEqualTo(listing);
            }
            Diagnostics found = new Diagnostics();
            Optional<Program> program =
                    machine.load(List.of(new InputFile(seed % 3 == 0 ? "p" : "p.x2017", bytes)), found);
            assertThat(found.hasErrors()).as("seed %d", seed).isEqualTo(program.isEmpty());
            if (program.isPresent()) {
                assertThat(Ran.run(program.get(), Settings.DEFAULT, "", 2000).stop())
                        .isInstanceOfAny(Stop.Halted.class, Stop.Faulted.class, Stop.OutOfSteps.class);
                ran++;
            }
        }
        assertThat(ran).isGreaterThan(500);
    }
}
