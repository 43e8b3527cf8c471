package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import lectern.engine.Effect;
import lectern.machine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** C's rules, and Lectern's choices where C leaves one open. The fields are X = 4, Y = 5 and S = -1. */
class CSubsetTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            -X                          => 0xFFFFFFFC
            X << 30                     => 0
            S < X                       => 0
            S * 3                       => -3
            S * X                       => 0xFFFFFFFC
            S + 0xFFFFFFFF              => 0xFFFFFFFE
            S + 4294967295              => 0xFFFFFFFE
            S + 1 - 0xFFFFFFFF          => 1
            S + 1 - 4294967295          => -4294967295
            OP                          => 1
            '\\377' + '\\x41' + '\\\\'  => 156
            2147483647 + 1              => -2147483648
            (-2147483647 - 1) / S       => -2147483648
            1 << 33                     => 2
            1L << 65                    => 2
            -8 >> 1                     => -4
            1 << S                      => -2147483648
            sizeof(X + 1L) + sizeof 'a' => 12
            """)
    void anExpressionHasCsValue(String expression, String value) {
        assertThat(Trial.of("ulm_setReg(" + expression + ", 1);").step().get("%1"))
                .isEqualTo(Long.decode(value));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int n; ulm_setReg(n + 1, 1);                                                       => 1
            int n = n + 2; ulm_setReg(n, 1);                                                   => 2
            int n = ulm_regVal(4); ulm_setReg(n + (n = 1) + n, 1);                             => 42
            int n = ulm_regVal(4); ulm_sub64(n++, n++, 1);                                     => 1
            ulm_sub64(ulm_regVal(4), (ulm_setReg(0, 4), 50), 1);                               => 10
            ulm_setReg(ulm_readChar() * 1000 + ulm_readChar() + ulm_readChar(), 1);            => 97254
            int n = 1; { int n = 2; n++; } ulm_setReg(n, 1);                                   => 1
            ulm_setReg(7, 1); if (ulm_regVal(4)) break; ulm_setReg(8, 1);                      => 7
            switch (ulm_regVal(4)) { int n = 9; case 40: ulm_setReg(n + 3, 1); }               => 3
            switch (X) case 4: ulm_setReg(6, 1);                                               => 6
            for (int i = 0; i < 3; i++) { int n; n++; ulm_setReg(ulm_regVal(1) + n, 1); }      => 3
            ulm_setReg(0 && 1 / 0, 1); ulm_setReg(ulm_regVal(4) || 1 / ulm_regVal(9), 1);      => 1
            X ? ulm_setReg(2, 1) : (void) 0;                                                   => 2
            long unsigned const int n = S; ulm_setReg(n >> 60, 1);                             => 15
            """)
    void statementsRunInOrder(String code, long value) {
        assertThat(Trial.of(code).set("%4", 40).step().get("%1")).isEqualTo(value);
    }

    @Test
    void commentsOfBothLanguagesMayStandInsideAStatement() {
        String file = Trial.HEAD + " ulm_setReg(1 /* a\n# */ 3\n b */ + // c\n\n# d\n\t2, 1);";
        assertThat(Trial.isa(file).entries().getFirst().effect()).containsExactly("%1 ← 1 + 2");
    }

    @Test
    void aFieldHidesAWordOfC() {
        String file = "F (OP u 8) (signed u 1) (default u 7)\n0x01 F\n ulm_setReg((signed) + default, 1);";
        assertThat(Trial.isa(file).entries().getFirst().effect()).containsExactly("%1 ← signed + default");
    }

    @Test
    void dividingByZeroFaultsAfterWhatCameBefore() {
        Trial trial = Trial.of("ulm_printChar('a'); ulm_setReg(1 % ulm_regVal(X), 0); ulm_printChar('b');");
        assertThat(trial.fault().reason()).isEqualTo("division by zero at address 0x0");
        assertThat(trial.output()).isEqualTo("a");
    }

    @Test
    void anEndlessLoopIsAFault() {
        assertThat(Trial.of("for (;;) ;").run(1)).isInstanceOf(Stop.Faulted.class);
    }

    @Test
    void anInstructionMayLoopAsOftenAsTheLimit() {
        String loop = "for (uint64_t i = 0; i < ulm_regVal(X); i++) ulm_setReg(i + 1, Y);";
        assertThat(Trial.of(loop).set("%4", Effect.MAX_ITERATIONS).step().get("%5"))
                .isEqualTo(Effect.MAX_ITERATIONS);
        assertThat(Trial.of(loop).set("%4", Effect.MAX_ITERATIONS + 1L).fault().reason())
                .contains("loops more than");
    }
}
