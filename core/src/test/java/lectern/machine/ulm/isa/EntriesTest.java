package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import lectern.machine.BitField;
import lectern.machine.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the manual describes an instruction. */
class EntriesTest {
    private static Reference.Entry entry(String code) {
        return Trial.isa(Trial.fileWith(code)).entries().getFirst();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ulm_setReg(ulm_regVal(X) << 16 | Y, X)        => %X ← (%X << 16) | Y
            ulm_add64(X, ulm_regVal(Y), Y + 1)            => %(Y + 1) ← %Y + X
            ulm_sub64(X - S, ulm_regVal(Y), 9)            => %9 ← %Y − uint32(X − S)
            ulm_mul64(S + 1, ulm_regVal(Y), X)            => %X ← %Y · (S + 1)
            ulm_mul128(X, ulm_regVal(Y), 1, 2)            => %2:%1 ← %Y · X  (unsigned, 128 bits)
            ulm_div128(X, Y, 0, 1, 2, 3) => %2:%1, %3 ← quotient, remainder of 0:Y / X  (unsigned, 128 bits)
            ulm_idiv64(S, ulm_regVal(Y), 4)               => %4, %5 ← quotient, remainder of %Y / S  (signed)
            ulm_iquot64(S, ulm_regVal(Y), X)              => %X ← %Y / S  (signed, rounded toward 0)
            ulm_irem64(S, ulm_regVal(Y), X)               => %X ← remainder of %Y / S  (signed)
            ulm_and64(X, ulm_regVal(Y), X)                => %X ← %Y & X
            ulm_or64(X ^ 1, ulm_regVal(Y), X)             => %X ← %Y | (X xor 1)
            ulm_not64(ulm_regVal(ulm_regVal(Y)), X)       => %X ← ~%(%Y)
            ulm_shiftLeft64(3, ulm_regVal(Y), X)          => %X ← %Y << 3
            ulm_shiftRightUnsigned64(X, ulm_regVal(Y), X) => %X ← %Y >> (X mod 64)  (zeros enter)
            ulm_shiftRightSigned64(1, ulm_regVal(Y), X)   => %X ← %Y >> 1  (the sign bit enters)
            ulm_fetch64(S, X, Y, 4, ULM_SIGN_EXT, 2, X)   => %X ← signExtend(mem16[%X + 4 · %Y + S])
            ulm_fetch64(S, 0, 0, 1, ULM_ZERO_EXT, 8, X)   => %X ← mem64[S]
            ulm_store64(0, X, 0, 0, 1 << Y, X)            => mem[(1 << Y) bytes at %X] ← %X
            ulm_absJump(ulm_regVal(X), Y)                 => IP, %Y ← %X, IP + 4
            ulm_unconditionalRelJump(4 * S)               => IP ← IP + 4 · S
            ulm_conditionalRelJump(!ulm_statusReg[0] && S < X, 8) => if (not ZF) and uint32(S) < X: IP ← IP + 8
            ulm_ipSet(ulm_ipVal() - 8)                    => IP ← IP − 8
            ulm_halt(X ? 1 : 2)                           => halt with exit code if X then 1 else 2
            ulm_printChar((char) ulm_readChar())          => printByte(int8(readByte()))
            ulm_trap(X, Y, 0)                             => nothing
            """)
    void everyBuiltinHasAFormula(String call, String formula) {
        assertThat(entry(call + ";").effect()).containsExactly(formula);
    }

    @Test
    void statementsAreIndentedUnderTheirConditions() {
        Reference.Entry entry = entry("""
                if (!X) break; else if (Y) ulm_not64(Y, X); else ;
                for (int i = 0; i < 4; i++)
                    switch (i) { case 0: case 1: continue; case 2: { i <<= 1; break; } default: do i++; while (0); }
                """);
        assertThat(String.join("\n", entry.effect())).isEqualTo("""
                if not X:
                    end the instruction
                else if Y:
                    %X ← ~Y  (sets ZF)
                int32 i ← 0
                while i < 4, stepping i ← i + 1:
                    switch on i:
                        0, 1:
                            go on with the next round
                        2:
                            i ← i << 1
                        any other:
                            repeat:
                                i ← i + 1
                            while 0""");
    }

    @Test
    void flagsAreListedWithWhatTheyBecome() {
        assertThat(entry("ulm_mul64(X, Y, X);").flags()).isEmpty();
        assertThat(entry("ulm_sub64(X, ulm_regVal(Y), 0); ulm_statusReg[ULM_OF] = X & 2;")
                        .flags())
                .containsExactly(
                        "ZF ← result = 0", "CF ← %Y < X  (unsigned)", "SF ← bit 63 of the result", "OF ← (X & 2) ≠ 0");
        assertThat(entry("if (X) break; ulm_or64(X, Y, X);").flags()).containsExactly("ZF ← result = 0, or unchanged");
        assertThat(entry("ulm_statusReg[X] = 1;").flags()).hasSize(4).contains("SF ← 1, or unchanged");
    }

    @Test
    void theEncodingAccountsForEveryBit() {
        assertThat(Trial.isa("F (OP u 6) (r u 4) (to j 20)\n0x2A F\n ;")
                        .entries()
                        .getFirst()
                        .fields())
                .containsExactly(
                        BitField.of("OP", 6, 42),
                        BitField.open("r", 4),
                        BitField.open("to / 4 (signed)", 20),
                        BitField.open("", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            Sets \\\\texttt{%X} to \\\\emph{\\\\textbf{one}}.     => Sets %X to one.
            $2^{64} \\\\leq x_{i+1}$ or 50\\\\% \\"less\\"         => 2^64 ≤ x_(i+1) or 50% "less"
            \\texttt{a\\_b} costs $5, as in {a} and ~b            => a_b costs $5, as in {a} and ~b
            one|  two||three\\\\\\\\four                           => one two||three|four
            -----|\\\\begin{itemize}|\\\\item a|\\\\item b|\\\\end{itemize} => • a|• b
            a|\\\\begin{verbatim}|x: {$|  y|\\\\end{verbatim}|b     => a||    x: {$|      y||b
            \\\\sqrt{x} and \\\\verb+$a$+                          => \\sqrt{x} and $a$
            """)
    void latexBecomesPlainText(String comment, String text) {
        String file = Trial.HEAD + "# " + comment.replace("|", "\n# ") + "\n: f\n# no documentation\n ;";
        assertThat(Trial.isa(file).entries().getFirst().documentation()).isEqualTo(text.replace('|', '\n'));
    }

    @Test
    void theTextOfAMnemonicEndsAtAnEmptyLine() {
        String file = "@g\n# Goes.\n\n# A heading.\n" + Trial.HEAD + ": f\n: g\n ;";
        assertThat(Trial.isa(file).entries().getFirst().about()).isEqualTo("Goes.");
    }
}
