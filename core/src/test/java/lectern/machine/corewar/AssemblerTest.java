package lectern.machine.corewar;

import static lectern.machine.corewar.Warriors.MACHINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lectern.machine.Machine.Match;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a slash between blanks stands for the end of a line. */
class AssemblerTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private static InputFile file(String source) {
        return InputFile.ofText("w.asm", source.replace(" / ", "\n"));
    }

    private int[] assemble(String source) {
        return MACHINE.assemble(List.of(file(source)), diagnostics)
                .map(Warrior::wordsOf)
                .orElse(null);
    }

    private List<String> told() {
        return diagnostics.list().stream()
                .map(d -> d.line() + ":" + d.column() + " " + d.message() + " / " + d.help())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ADDD $1 r1               | 1:1 unknown instruction 'ADDD' / did you mean 'ADD'?
            MOV.I 0 1                | 1:1 unknown instruction 'MOV.I' / this looks like Redcode
            .byte 1                  | 1:1 unknown instruction '.byte' / the only directive is .word
            DIE $1                   | 1:5 DIE takes no operand, not 1 / write DIE
            MOV r1                   | 1:1 MOV takes 2 operands, not 1 / write MOV A B
            PUSH $ 1                 | 1:8 PUSH takes 1 operand, not 2 / write PUSH A, with no blank after a prefix
            MOV r1 $2                | 1:8 MOV writes to this operand, so it cannot be an immediate
            PUSH $4096               | 1:7 '4096' does not fit in an operand's 12 bits / use a value from -2048 to 4095
            PUSH -2049               | 1:6 '-2049' does not fit
            PUSH 18446744073709551617 | 1:6 '18446744073709551617' does not fit
            PUSH $+1                 | 1:6 '$+1' is not an operand / leave out the +
            PUSH -0x1                | 1:6 '-0x1' is not an operand / only a decimal number may have a sign
            PUSH 0b2                 | 1:6 '0b2' is not an operand
            PUSH $                   | 1:6 '$' is not an operand / a number or a label must follow
            JMP loop                 | 1:5 'loop' is not an operand / a label starts with &, as in '$&loop'
            &a: JMP $&a+1            | 1:9 '$&a+1' is not an operand
            &loop: JMP $&lop         | 1:13 the label '&lop' is not defined / did you mean '&loop'?
            loop: JMP $&loop         | 1:1 'loop:' is not a label / a label starts with &: write '&loop:'
            &a : JMP $&a             | 1:1 this label lacks its colon
            &1: DIE                  | 1:1 '&1:' is not a label
            &a: &b: DIE              | 1:5 a line may have only one label
            &a: DIE / &a: DIE        | 2:1 the label '&a' is already defined on line 1
            DIE / &end:              | 2:1 no instruction follows this label
            PUSH r1,                 | 1:8 this comma is not between two operands
            .word 4294967296         | 1:7 '4294967296' does not fit in a 32-bit word
            .word -2147483649        | 1:7 '-2147483649' does not fit in a 32-bit word
            &a: .word &a             | 1:11 '&a' is not a number
            """)
    void aMistakeIsToldOnceAtItsPlace(String source, String expected) {
        assertThat(assemble(source)).isNull();
        assertThat(told()).singleElement().asString().startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mov $1 r1             | MOV $1 r1      | 1:1 'mov' is read as 'MOV'
            PUSH R1               | PUSH r1        | 1:6 'R1' is read as 'r1'
            .WORD 7               | .word 7        | 1:1 '.WORD' is read as '.word'
            MOV $1,r1             | MOV $1 r1      | 1:7 this comma is read as a blank
            &a: / ; x / JMP $&a   | JMP $0         | 1:1 this label is alone on its line
            PUSH r17              | .word 0x113c   | 1:6 'r17' acts as r1
            &a: JMP &a            | JMP @0         | 1:9 this does not jump to '&a'
            PUSH $−1              | PUSH $-1       | 1:7 U+2212
            """)
    void aHabitAssemblesWithAWarning(String source, String meant, String expected) {
        assertThat(assemble(source)).isEqualTo(assemble(meant));
        assertThat(told()).singleElement().asString().startsWith(expected);
    }

    @Test
    void theEndsOfEachRangeAssemble() {
        assertThat(assemble("PUSH $4095 / PUSH $-2048 / .word 4294967295 / .word -2147483648 / JMP &p / &p: .word 1"))
                .containsExactly(0xFFF0C, 0x8000C, -1, Integer.MIN_VALUE, 0x11D, 1);
        assertThat(told()).isEmpty();
    }

    @Test
    void allMistakesComeInOnePassInTheOrderOfTheirLines() {
        assemble("JMP $&nowhere / NOP / MOV $9999 $1");
        assertThat(diagnostics.list()).map(Diagnostic::line).containsExactly(1, 2, 3, 3);
    }

    @Test
    void aSourceTooLongForABattleStillAssembles() {
        assertThat(assemble("DIE\n".repeat(2048))).hasSize(2048);
        assertThat(told()).isEmpty();
        assertThat(assemble("DIE\n".repeat(2049))).hasSize(2049);
        assertThat(told()).singleElement().asString().contains("too many for a battle");
    }

    @Test
    void anyWordsDisassembleToSourceThatGivesThemBack() {
        Random random = new Random(1);
        int[] words =
                random.ints(2000).map(word -> word >>> (12 * random.nextInt(3))).toArray();
        assertThat(assemble(
                        MACHINE.disassemble(Warriors.binary(words), diagnostics).orElseThrow()))
                .isEqualTo(words);
    }

    @Test
    void dataIsDisassembledWithWhatItWouldDo() {
        assertThat(Disassembler.listing(new int[] {2097095, 1, 0x10F})).isEqualTo("""
                ADD $-1 r1              ; 0
                .word 0x00000001        ; 1: illegal MOV $0 $0
                .word 0x0000010f        ; 2: acts as DIE
                """);
    }

    @Test
    void sourceIsNotMistakenForABinary() {
        assertThat(MACHINE.disassemble(file("MOV @0 @100\n"), diagnostics)).isEmpty();
        assertThat(MACHINE.load(List.of(InputFile.ofText("w.cor", "MOV @0 @100\n")), diagnostics))
                .isPresent();
        assertThat(diagnostics.list())
                .map(Diagnostic::message)
                .containsExactly(
                        "this is source already, not a binary", "this looks like source, but is read as a binary");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MOV @0 @1                                          | LIKELY
            MOV 0 1                                            | LIKELY
            DIE                                                | LIKELY
            ADD r1 r2 / NOP                                    | LIKELY
            &a: mvo $1, r1 / jmp $&a                           | LIKELY
            add r0 r1                                          | POSSIBLE
            FUNC LABEL 0 / MOV REG 0 VAL 1 / PRINT REG 0 / RET | NONE
            ldzwq 1, %1 / halt %1                              | NONE
            Dear reader                                        | NONE
            """)
    void theOperandsTellAWarriorFromOtherLanguages(String source, Match match) {
        assertThat(MACHINE.recognise(file(source))).isEqualTo(match);
    }
}
