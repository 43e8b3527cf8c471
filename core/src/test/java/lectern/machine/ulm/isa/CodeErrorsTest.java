package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import lectern.machine.Settings;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.isa.c.Code;
import lectern.source.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is refused in an instruction's code, which starts in line 3, column 2. */
class CodeErrorsTest {
    private static List<String> errors(String code) {
        return Trial.errors(Trial.fileWith(code));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int *p; *p = 1;              => 3:6 a pointer
            ulm_halt(&X);                => 3:11 a pointer
            int a[2] = {1, 2}; a[0] = 1; => 3:6 an array
            double d = 1; ulm_halt(d);   => 3:2 floating point ('double')
            ulm_halt(1.5);               => 3:11 floating point
            ulm_halt(1e3);               => 3:11 floating point
            ulm_halt((long double) X);   => 3:17 floating point ('double')
            static int n; n++;           => 3:2 'static'
            goto end;                    => 3:2 'goto'
            end: ;                       => 3:2 a label for goto
            if (X) return; else ;        => 3:9 'return'
            struct { int a; };           => 3:2 'struct'
            printf("%d", X);             => 3:2 a call of 'printf'
            ulm_printChar("a");          => 3:16 a string
            int f(int a) { return a; }   => 3:6 a function of your own
            ulm_instrPtr += 4;           => 3:2 the emulator's internal variable 'ulm_instrPtr'
            ; #define A 1                => 3:4 a preprocessor line
            switch (X) { { case 1:; } }  => 3:17 a case label inside another statement
            """)
    void aConstructOutsideTheSubsetIsNamed(String code, String error) {
        assertThat(errors(code)).first().isEqualTo(error + " is not supported in an ISA file");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ulm_halt(Z); ulm_halt(Z);         => 3:11 unknown name 'Z'
            ulm_regval(X);                    => 3:2 unknown builtin 'ulm_regval'
            ulm_halt(%X);                     => 3:11 code cannot name a register with %
            ulm_setReg(X);                    => 3:2 ulm_setReg takes 2 arguments, not 1
            int n = ulm_not64(X, Y);          => 3:10 ulm_not64 gives no value
            X = 1;                            => 3:2 the field 'X' cannot be changed
            ulm_regVal(X)++;                  => 3:2 only a variable or a flag can be assigned to
            const int n = 1; n += 1;          => 3:19 'n' is const, so it cannot be changed
            int X;                            => 3:6 'X' is already a field of the format
            int n; long n;                    => 3:14 'n' is declared twice
            { int n; } n = 1;                 => 3:13 unknown name 'n'
            uint64 n = 1; n++;                => 3:2 unknown type 'uint64'
            short long n;                     => 3:2 'short long' is not a type
            ulm_statusReg[4] = 1;             => 3:2 there is no flag with the index 4
            ulm_halt(09);                     => 3:11 '09' is not a number
            ulm_halt(18446744073709551616);   => 3:11 '18446744073709551616' does not fit in 64 bits
            ulm_halt('ab');                   => 3:11 this is not a character constant
            switch (X) { case Y: ; }          => 3:20 a case label must be a constant
            switch (X) { case 1: case 2-1: }  => 3:23 this switch already has a case 1
            case 1: ;                         => 3:2 'case' stands outside any switch
            switch (X) { default: continue; } => 3:24 'continue' stands outside any loop
            if (X) int n;                     => 3:9 a declaration cannot stand alone here
            for (int i = ; i < 2; i++) {}     => 3:15 expected an expression before ';'
            ulm_halt(X;                       => 3:12 expected ',' or ')' before ';'
            ulm_halt(X)                       => 3:13 expected ';'
            if (X) { ;                        => 3:9 this '{' is never closed
            ; }                               => 3:4 this '}' closes nothing
            ; /* a                            => 3:4 this comment is never closed
            """)
    void invalidCIsReportedOnce(String code, String error) {
        assertThat(errors(code)).containsExactly(error);
    }

    /** Code with a given number of levels. */
    static List<IntFunction<String>> nestings() {
        return List.of(
                n -> "{".repeat(n) + "}".repeat(n),
                n -> "if (ulm_statusReg[0]) ;" + " else if (X == 3) ;".repeat(n - 2),
                n -> "int v = ulm_regVal(X); " + "while (v) ".repeat(n - 2) + "v--;",
                n -> "ulm_halt(" + "(".repeat(n - 2) + "X" + ")".repeat(n - 2) + ");",
                n -> "int v = ulm_regVal(X); ulm_halt(v" + " * v".repeat(n - 2) + ");",
                n -> "int v = ulm_regVal(X); ulm_halt(" + "- ".repeat(n - 2) + "v);",
                n -> "int v = ulm_regVal(X); ulm_halt(" + "v ? 2 : ".repeat(n - 2) + "v);",
                n -> "ulm_regVal(".repeat(n - 1) + "X" + ")".repeat(n - 1) + ";");
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void nestingWorksUpToItsLimit(IntFunction<String> nesting) {
        UlmMachine machine = Trial.machine(Trial.fileWith(nesting.apply(Code.MAX_NESTING)));
        machine.isa().warnings(new Diagnostics());
        assertThat(machine.reference().entries().getFirst().effect()).isNotEmpty();
        for (Settings.Engine engine : Settings.Engine.values()) {
            Trial trial = new Trial(machine, 0x01040000, Settings.DEFAULT.withEngine(engine));
            trial.run(2);
            assertThat(trial.get("ip")).isEqualTo(4);
        }
        for (int levels : new int[] {Code.MAX_NESTING + 1, 2000}) {
            assertThat(errors(nesting.apply(levels)))
                    .singleElement()
                    .asString()
                    .contains("nested more than 256 levels");
        }
    }

    @Test
    void codeMayHaveSoManyTokens() {
        assertThat(errors(";".repeat(Code.MAX_TOKENS))).isEmpty();
        assertThat(errors(";".repeat(Code.MAX_TOKENS + 1)))
                .containsExactly("3:20002 the code of one instruction may have at most 20000 tokens");
    }
}
