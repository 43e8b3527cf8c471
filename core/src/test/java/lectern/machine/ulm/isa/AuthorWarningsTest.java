package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lectern.source.Diagnostics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case continues a file that has a format with the field a, and an opcode line. A bar ends a line. */
class AuthorWarningsTest {
    private static List<String> warnings(String rest) {
        Diagnostics diagnostics = new Diagnostics();
        Trial.isa("F (OP u 8) (a u 8) (_gap u 8)\n0x1 F\n" + rest.replace('|', '\n'))
                .warnings(diagnostics);
        assertThat(diagnostics.hasErrors()).isFalse();
        return Trial.describe(diagnostics);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            : f| ;                                => 1:13 the field 'a' of the format 'F' is never used
            : f a| ;                              => 3:5 the field 'a' is never used by this instruction's code
            : f| ulm_halt(a);                     => 4:11 the code reads the field 'a', but no notation sets it
            : f %a| ulm_halt(a + 1);              => 4:11 the field 'a' is written as %a but used as a number
            : f %a| ulm_add64(1, a, a);           => 4:15 the field 'a' is written as %a but used as a number
            : f %a| if (a == 0) ulm_halt(0);      => 4:6 the field 'a' is written as %a but used as a number
            : f a| ulm_setReg(0, a);              => 4:16 the field 'a' is written as a number but used as a register
            : f a| int r = a; ulm_regVal(r);      => 4:10 the field 'a' is written as a number but used as a register
            : f (a)| ulm_halt(a);                 => 3:3 no source can match this notation
            : f #a| ulm_halt(a);                  => 3:3 no source can match this notation
            : f a %0| ulm_halt(a);                => 3:3 no source can match this notation
            : f a|: f 0| ulm_halt(a);             => 4:3 no source can match this notation
            : f a| ulm_halt(a);|@g|# text         => 5:2 no notation has the mnemonic 'g'
            : f a| ulm_halt(a);|G (OP u 8)        => 5:1 the format 'G' is never used
            """)
    void aLikelyMistakeGetsOneWarning(String rest, String warning) {
        assertThat(warnings(rest)).containsExactly(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ": f %a|: f| ulm_halt(ulm_regVal(a));",
                ": f %a| if (a != 0) ulm_setReg(1, a + 1);",
                ": f %a| for (ulm_Reg r = a; r < 16; r++) ulm_setReg(0, r);",
                ": f a| ulm_halt(ulm_regVal(200 + a));",
                ": f a(%0)| ulm_halt(a);|0x2 F|: g| ;",
                " ulm_halt(a);"
            })
    void soundInstructionsGetNone(String rest) {
        assertThat(warnings(rest)).isEmpty();
    }
}
