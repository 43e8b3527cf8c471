package lectern.machine.ulm;

import static lectern.machine.ulm.UlmTools.ULM;
import static lectern.machine.ulm.UlmTools.problems;
import static lectern.machine.ulm.UlmTools.problemsOfRunning;
import static lectern.machine.ulm.UlmTools.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code >} stands for an indentation and {@code ~} for a line end. */
class AssemblerMessagesTest {
    private static String program(String row) {
        return row.replace('>', '\t').replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            >adddq 1, %2, %3        | 1:2  | unknown instruction 'adddq'     | did you mean 'addq'?
            >HALT 0                 | 1:2  | unknown instruction             | did you mean 'halt'?
            >frobnicate %1          | 1:2  | unknown instruction             | --isa FILE
            >cmpq %1, %2            | 1:2  | unknown instruction             | subq %4, %5, %0
            >.strnig "a"            | 1:2  | unknown directive               | did you mean '.string'?
            >.asciz "a"             | 1:2  | unknown directive               | .string "text"
            halt 0                  | 1:1  | 'halt' starts in column 1       | indent the line
            .string "a"             | 1:1  | taken as a label                | make it a directive
            .text                   | 1:1  | warning: '.text' starts in col  | add a colon
            >x: nop~>jmp x          | 1:2  | must start in column 1          | no blank before it
            >x nop~>jmp x           | 1:2  | unknown instruction 'x'         | if this is a label
            >addq 1, 2, 3           | 1:10 | no form of 'addq'               | did you mean 'addq 1, %2, %3'?
            >addq r1, r2, r3        | 1:11 | no form of 'addq'               | did you mean 'addq %1, %2, %3'?
            >ldzwq %1, 5            | 1:8  | no form of 'ldzwq'              | did you mean 'ldzwq 5, %1'?
            >addq $1, %2, %3        | 1:7  | unexpected '$'                  | did you mean 'addq 1, %2, %3'?
            >addq %1 %2 %3          | 1:15 | ends too soon                   | did you mean 'addq %1, %2, %3'?
            >addq 1, %2             | 1:12 | ends too soon                   | did you mean 'addq 1, %2, %2'?
            >movq [%1], %2          | 1:7  | unexpected '['                  | did you mean 'movq (%1), %2'?
            >movq %1, %2            | 1:11 | no form of 'movq'               | did you mean 'addq 0, %1, %2'?
            >movq 5, %2             | 1:8  | no form of 'movq'               | did you mean 'ldzwq 5, %2'?
            >movq (%1, %2, 3), %4   | 1:16 | unexpected '3'                  | movq (%X, %Y, 8), %Z
            >putc "a"               | 1:7  | no form of 'putc'               | single quotes
            >addq 256, %1, %2       | 1:7  | 256 does not fit in the 8-bit   | from 0 to 255
            >movq n(%1), %2~>.equ n, -129 | 1:7 | n (-129) does not fit      | from -128 to 127
            >putc %256              | 1:8  | the register number 256         | from 0 to 255
            >ldzwq z, %1~>.bss~>.space 70000~z: | 1:8 | z (70004) does not fit | @w0 to @w3
            >jmp 6                  | 1:6  | no multiple of 4                | counts bytes
            >jmp x~>.byte 1~x: nop  | 1:6  | no multiple of 4                | .align 4
            >jmp 0x2000000          | 1:6  | does not fit in the 24-bit      | to 33554428 bytes
            >.byte 1, 2             | 1:9  | .byte takes no list             | a line of its own
            >.byte 256              | 1:8  | does not fit in a .byte         | from -128 to 255
            >.byte 1+               | 1:10 | found the end of the line       | complete the expression
            >.byte (1               | 1:10 | expected ')'                    | every ( needs
            >.byte 1/0              | 1:8  | division by zero                | ``
            >.byte 1+@w0(2)         | 1:10 | must be the whole operand       | inside it
            >halt 0 ; bye           | 1:9  | unexpected character ';'        | a comment starts with #
            >halt 09                | 1:7  | '09' is not a number            | octal
            >halt 0b1               | 1:7  | is not a number                 | no binary
            >.quad 18446744073709551616 | 1:8 | warning: this number needs   | which make 0
            >putc ''                | 1:7  | no character                    | for a space
            >putc 'ab'              | 1:7  | warning: only the first         | .string
            >.string "a             | 1:10 | the closing " is missing        | same line
            >.string "\\q"          | 1:11 | unknown escape \\q              | \\n
            >nop /* a~b             | 1:6  | never closed                    | */
            x: nop~x: nop           | 2:1  | 'x' is defined twice            | a.s:1
            >.equ y, x~x:~>.equ y, 1 | 3:7 | 'y' is defined twice            | a.s:1
            loop: jmp lop           | 1:11 | undefined symbol 'lop'          | did you mean 'loop'?
            >putc %sp~>putc %sp     | 1:8  | undefined symbol 'sp'           | .equ sp, 4
            >.global main           | 1:10 | undefined symbol 'main'         | define it
            >.equ a, b~>.equ b, a~>halt a | 2:10 | circular                  | depends on itself
            >.equ a 1~>halt a       | 1:9  | expected ','                    | .equ name, value
            a: .quad a*2            | 1:10 | cannot be done with an address  | subtract two labels
            a: .data~b: .quad b-a   | 2:10 | cannot be subtracted            | within one
            >.space n~>.equ n, 4    | 1:9  | 'n' is not defined yet          | cannot look ahead
            >.equ a, b~>.space a~>.equ b, 4 | 2:9 | not known yet            | cannot look ahead
            >.equ a, b~>.equ b, 4~>.space a~>.equ b, 8 | 3:9 | not known yet | cannot look ahead
            a: .space a             | 1:11 | not an address                  | two labels
            >.space -1              | 1:9  | cannot reserve -1 bytes         | from 0
            >.align 0               | 1:9  | cannot align to 0               | from 1
            >.align                 | 1:2  | warning: .align without         | .align n
            >.bss~>.string "a"      | 2:10 | only zeros                      | .data
            >.bss~a: .quad a        | 2:10 | only zeros                      | .data
            >.bss~>nop              | 2:2  | cannot stand in bss             | .text
            >.global .a~.a: nop     | 1:10 | warning: '.a' starts with '.'   | without the dot
            >.global _start~>nop~_start: nop | 3:1 | warning: the program starts at address 0 | link
            """)
    void oneMistakeGivesOneMessageWithItsPlaceAndHelp(String row, String place, String message, String help) {
        assertThat(problemsOfRunning(source(program(row))))
                .singleElement()
                .asString()
                .startsWith("a.s:" + place + ": ")
                .containsSubsequence(message, " | ", help);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            >.equ a, far+1          | an .equ cannot depend on 'far'
            >.quad far*2            | 'far' is not defined in this file
            >.quad far+1+2          | 'far' is not defined in this file
            >.quad 1-far            | 'far' is not defined in this file
            a: .equ b, @w0(a)       | cannot name a word
            """)
    void whatNoFixupCanSayIsRefused(String row, String message) {
        assertThat(problems(diagnostics -> ULM.assemble(List.of(source(program(row))), diagnostics)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void allErrorsComeInOnePassAndInOrder() {
        assertThat(problemsOfRunning(source(program(">jmp nowhere~>frob~>halt 256~>putc '~>.byte big~>.equ big, 999"))))
                .map(problem -> problem.split(":")[1])
                .containsExactly("1", "2", "3", "4", "5");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        assertThat(problemsOfRunning(source("\taddq 1, 2, 3\n".repeat(10_000))))
                .hasSize(Diagnostics.MAX_KEPT + 1)
                .last()
                .asString()
                .contains("9900 more errors");
    }

    @Test
    void anyJumbleOfTokensGivesAResultOrPlainErrors() {
        String[] pieces =
                ("\n|\n\t|\n\t| | |,|%|(|)|+|-|*|/|:|@w1|@|a|b|1|0|0x|'|\"|\\|/*|*/|#|addq |movq |jmp |.equ a, "
                                + "|.equ b, |.space |.align |.quad |.string |.bss|.data|.global |\u00E4|\uD83D\uDE00|\u201C|\r")
                        .split("\\|");
        Random random = new Random(1);
        for (int round = 0; round < 4000; round++) {
            StringBuilder text = new StringBuilder("\t");
            random.ints(random.nextInt(16), 0, pieces.length).forEach(i -> text.append(pieces[i]));
            Diagnostics diagnostics = new Diagnostics();
            assertThat(ULM.load(List.of(source(text.toString())), diagnostics).isEmpty())
                    .as(text::toString)
                    .isEqualTo(diagnostics.hasErrors());
            diagnostics
                    .list()
                    .forEach(found ->
                            assertThat(DiagnosticText.render(found, false)).contains("a.s"));
        }
    }
}
