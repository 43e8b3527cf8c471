package lectern.machine.grasm;

import static lectern.machine.grasm.Programs.diagnostics;
import static lectern.machine.grasm.Programs.hex;
import static lectern.machine.grasm.Programs.source;
import static org.assertj.core.api.Assertions.assertThat;

import lectern.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ADD R1 , r2                     | 2912
            add r1,r2#comment               | 2912
            a:b: c:gr b                     | 720000
            add: go add                     | 700000000000000000
            r: r1x: _: jrz r1x              | 750000
            set 010                         | 100a00000000000000
            set 0XfF                        | 10ff00000000000000
            set -0B10                       | 10feffffffffffffff
            set 18446744073709551615        | 10ffffffffffffffff
            set -9223372036854775808        | 100000000000000080
            set 0x000000000000000000000001  | 100100000000000000
            shl 255                         | 54ff
            shr r7 -0                       | 510700
            gr +32767                       | 72ff7f
            jrz -32768                      | 750080
            .BYTE -128 255, 0b1             | 80ff01
            ecall getchar                   | 800200000000000000
            set r1 print                    | 18010300000000000000
            print: ecall print              | 800000000000000000
            """)
    void assembles(String line, String bytes) {
        assertThat(hex(line)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sotp                       | 1  | unknown mnemonic 'sotp'              | did you mean 'stop'?
            mov r0 r1                  | 1  | unknown mnemonic 'mov'               | 'cpy' a register
            again add 1                | 1  | unknown mnemonic 'again'             | put ':' after it
            19 10 01                   | 1  | unknown mnemonic '19'                | .hex
            add                        | 1  | 'add' needs an operand               | 'add rX rY'
            stop 0                     | 1  | match no form of 'stop'              | write 'stop'
            set r0 r1                  | 1  | match no form of 'set'               | 'set imm' or 'set rX imm'
            add 1 r0                   | 1  | match no form of 'add'               | 'add rX imm'
            add ac r0                  | 1  | match no form of 'add'               | never written
            add r0 ac                  | 8  | 'ac' cannot be an operand            | never written
            add r0 r8                  | 8  | 'r8' is not a register               | r0 to r7
            cpy r01                    | 5  | 'r01' is not a register              | r0 to r7
            set 18446744073709551616   | 5  | does not fit in 64 bits              | to 18446744073709551615
            set -9223372036854775809   | 5  | does not fit in 64 bits              | from -9223372036854775808
            shl 256                    | 5  | does not fit in a shift count        | 0 to 255
            shl -1                     | 5  | does not fit in a shift count        | 0 to 255
            a: shl a                   | 8  | 'a' is not a number                  | only a number
            gr 32768                   | 4  | does not fit                         | -32768 to 32767
            gr -32769                  | 4  | does not fit                         | -32768 to 32767
            gr 0xffffffffffffffff      | 4  | does not fit                         | -32768 to 32767
            .byte 256                  | 7  | does not fit in a byte               | -128 to 255
            .byte -129                 | 7  | does not fit in a byte               | -128 to 255
            .byte                      | 1  | needs at least one number            | .byte 0x0f
            set 1_000                  | 5  | is not a number                      | 0x2a
            set 0x                     | 5  | is not a number                      | 0x2a
            set 0x+1                   | 5  | is not a number                      | 0x2a
            set ٣                      | 5  | is not a number                      | 0x2a
            ld r0 [r1]                 | 7  | is not a number                      | nothing around it
            loop: go Loop              | 10 | undefined label 'Loop'               | did you mean 'loop'?
            gr putchar                 | 4  | undefined label 'putchar'            | define it
            ecall putchr               | 7  | undefined function 'putchr'          | did you mean 'putchar'?
            ecall malloc               | 7  | undefined function 'malloc'          | --native
            a: a: stop                 | 4  | 'a' is defined twice                 | line 1
            R12: stop                  | 1  | cannot be a label                    | kept for registers
            Ip: stop                   | 1  | cannot be a label                    | kept for registers
            1st: stop                  | 1  | cannot be a label                    | no digit
            a : stop                   | 3  | unexpected ':'                       | directly after
            add, r0                    | 4  | unexpected ','                       | between two operands
            add r0,, r1                | 8  | unexpected ','                       | between two operands
            add r0,                    | 7  | unexpected ','                       | between two operands
            stop; done                 | 5  | unexpected ';'                       | '#'
            stop // done               | 6  | unexpected '//'                      | '#'
            """)
    void refuses(String line, int column, String message, String help) {
        assertThat(diagnostics(source(line))).singleElement().satisfies(error -> {
            assertThat(error.isError()).isTrue();
            assertThat(error.column()).isEqualTo(column);
            assertThat(error.message()).contains(message);
            assertThat(error.help()).contains(help);
        });
    }

    @Test
    void reportsEveryMistakeInSourceOrder() {
        assertThat(diagnostics(source("go nowhere\nnop\nfrob\nadd r9\nx:\nx:\n")))
                .extracting(Diagnostic::line)
                .containsExactly(1, 3, 4, 6);
    }

    @Test
    void aRelativeJumpReachesExactlySixteenBits() {
        assertThat(hex("gr far\n" + "nop\n".repeat(32764) + "far:")).startsWith("72ff7f");
        assertThat(hex("far:" + "nop\n".repeat(32768) + "gr far")).endsWith("720080");
        assertThat(diagnostics(source("gr far\n" + "nop\n".repeat(32765) + "far:")))
                .extracting(Diagnostic::message)
                .containsExactly("'far' is 32768 bytes away, too far for a relative jump");
        assertThat(diagnostics(source("far:" + "nop\n".repeat(32769) + "gr far")))
                .extracting(Diagnostic::message)
                .containsExactly("'far' is -32769 bytes away, too far for a relative jump");
    }

    @Test
    void warnsOfAJumpToAFunction() {
        assertThat(diagnostics(source("go print")))
                .extracting(Diagnostic::isError)
                .containsExactly(false);
    }

    @Test
    void readsPastedTextAsItWasMeant() {
        assertThat(hex("\uFEFFgr\u00A0\u221225\r\nstop\r\n")).isEqualTo("72e7ff01");
    }
}
