package lectern.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private final Debugged run = Debugged.of("ulm", """
                    .equ SP, 4
                    ldzwq 7, %SP
            second: halt 0
                    .data
            number: .quad 0x0102030405060708
            """);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1 + 2 * 3 - 4;               3
            (1 + 2) * -3;                -9
            10 - 3 - 2;                  5
            1 << 4 | 1;                  17
            1 << 64;                     0
            1 < 2 == 1 && !0;            1
            0 && 1 / 0;                  0
            ~0 < 0;                      1
            %SP % SP;                    3
            %4%%4;                       0
            $pc == second;               1
            'a' + '\\n';                 107
            u8[number + 1];              2
            u16[number];                 258
            *number == [&number];        1
            &[number + 8] - number;      8
            """)
    void evaluatesAsCDoes(String text, long value) throws Mistake {
        run.session().step(1);
        assertThat(run.value(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "";                    missing expression
            1 +;                   the expression ends too soon
            (1;                    missing ')'
            %4 = 1;                expected an operator before '= 1'
            numbr;                 there is no register, label or symbol 'numbr'
            18446744073709551616;  '18446744073709551616' is not a 64-bit number
            &%4;                   a register has no address
            'ab';                  a character is written like 'a' or '\\n'
            @;                     unexpected '@'
            """)
    void saysWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> run.value(text)).isInstanceOf(Mistake.class).hasMessage(message);
    }

    @Test
    void theLongestExpressionMayBeTheDeepest() throws Mistake {
        String longest = "+".repeat(ExpressionParser.MAX_LENGTH - 1) + "1";
        assertThat(run.value(longest)).isEqualTo(1);
        assertThatThrownBy(() -> run.value("+" + longest)).hasMessageContaining("longer than the limit");
    }

    @Test
    void anAddressMustExist() {
        assertThatThrownBy(() -> Debugged.of("x2017", "FUNC LABEL 0\nRET").value("[256]"))
                .hasMessage("there is no address 0x100");
        assertThatThrownBy(() -> Debugged.of("susan", "PRINTR").value("[0]")).hasMessage("this machine has no memory");
    }
}
