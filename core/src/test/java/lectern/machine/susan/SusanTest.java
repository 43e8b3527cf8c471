package lectern.machine.susan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SusanTest {
    private static Program load(String source) {
        return Ran.load(new SusanMachine(), InputFile.ofText("p.susan", source));
    }

    private static Ran run(String source) {
        return Ran.run(load(source), Settings.DEFAULT, "", Long.MAX_VALUE);
    }

    private static List<Diagnostic> errorsIn(String source) {
        Diagnostics diagnostics = new Diagnostics();
        new SusanMachine().load(List.of(InputFile.ofText("p.susan", source)), diagnostics);
        return diagnostics.list().stream().filter(Diagnostic::isError).toList();
    }

    private static String shownOn(Console.Display display, String source) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console console = Console.of(InputStream.nullInputStream(), out, Long.MAX_VALUE, display);
        load(source).start(console, Settings.DEFAULT).run(Long.MAX_VALUE);
        console.flush();
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Add r1, r2                 | 1  | undefined: 'A'.                                  | in capitals: ADD
            JMP 3                      | 1  | undefined: 'JMP'.                                | did you mean 'JUMP'?
            ABCDEFGHIJK                | 1  | undefined: 'ABCDEFGHIJK'.                        | an instruction is
            ABCDEFGHIJKL               | 1  | invalid command: max length reached (10).        | an instruction is
            RET                        | 1  | unexpected REG (missing delimiter)               | an instruction is
            LDI r1, 0x1F               | 10 | input is case sensitive: invalid 'x'             | decimal
            LDI r1, 99999999999999999999 | 9 | register integer overflow error                 | 2147483647
            STDOUT r99999999999        | 8  | register indices must be between 0 and 9.        | r1 to r9
            DRAW $abcdefg              | 6  | invalid shape: 'abcdefg'                         | $heart
            DRAW $abcdefgh             | 6  | invalid shape.                                   | $heart
            DRAW heart                 | 6  | input is case sensitive: invalid 'h'             | write $heart
            LDI r1, 😀                 | 9  | unrecognized symbol '😀'                         | a line has only
            LDI r1, –4                 | 9  | unrecognized symbol '–'                          | negative
            PRINTR PRINTR              | 8  | syntax error: unexpected PRINTR                  | the end of the line
            JUMP $bird                 | 6  | syntax error: unexpected SHAPE                   | JUMP K
            STDOUT r1,                 | 10 | syntax error: unexpected COMMA                   | STDOUT Rd
            LDI r1 ; 2                 | 7  | syntax error: unexpected EOF                     | a comma
            2 PRINTR                   | 1  | syntax error: unexpected INT (missing delimiter) | from 0 or 1
            """)
    void aMistakeHasTheOriginalsMessageWithAPlaceAndHelp(String line, int column, String message, String help) {
        assertThat(errorsIn(line)).singleElement().satisfies(error -> {
            assertThat(error.message()).isEqualTo("gvm: " + message);
            assertThat(error.column()).isEqualTo(column);
            assertThat(error.help()).contains(help);
        });
    }

    @Test
    void reportsTheFirstErrorOfEveryLine() {
        assertThat(errorsIn("SUB r10\nPRINTR\nLDI r1\n"))
                .extracting(Diagnostic::line)
                .containsExactly(1, 3);
    }

    @Test
    void aLostLineOfANumberedListingIsOneError() {
        assertThat(errorsIn("0 PRINTR\n2 PRINTR\n3 PRINTR\nPRINTR\n5 PRINTR\n"))
                .allMatch(error -> error.message().equals("gvm: syntax error: bad line number"))
                .extracting(Diagnostic::line)
                .containsExactly(2, 4);
    }

    @Test
    void aListingMayCountFromZeroWithColons() {
        assertThat(run("# a listing\n 0:\tJUMP 2\n 1: PRINTR\n\n 2: STDOUT R00\n")
                        .output())
                .isEqualTo("3\n");
    }

    @Test
    void jumpZeroInAListingFromOneIsALoop() {
        assertThat(((Stop.Faulted) run("1 JUMP 0\n").stop()).reason())
                .isEqualTo("gvm: JUMP at addr 0 to 0: infinite loop warning.");
    }

    @Test
    void tooManyStarsWinsOverWritingR0() {
        Ran ran = run("LDI r1, 11\nADDV r0, r1\n");
        assertThat(((Stop.Faulted) ran.stop()).reason()).startsWith("gvm: ADDV instruction");
        assertThat(ran.execution().steps()).isEqualTo(1);
    }

    @Test
    void anEmptyProgramHasEndedBeforeItsFirstStep() {
        assertThat(Ran.run(load(""), Settings.DEFAULT, "", 0).stop()).isEqualTo(new Stop.Halted(0));
    }

    @Test
    void runsALongProgram() {
        assertThat(run("LDI r1, 1\n" + "ADD r2, r1\n".repeat(300_000) + "STDOUT r2")
                        .output())
                .isEqualTo("300000\n");
    }

    @Test
    void colourAndBlinkingAreOnlyForAColourTerminal() {
        String source = "LDI r1, 1\nADDV r1, r2\nDRAW $heart\nBLINK $bird\n";
        String plain = "1 + 0 * + = * \n" + Shape.HEART.picture + Shape.BIRD.picture;
        assertThat(shownOn(Console.Display.PLAIN, source)).isEqualTo(plain);
        assertThat(shownOn(Console.Display.TERMINAL, source)).isEqualTo(plain);
        String coloured = shownOn(Console.Display.COLOUR_TERMINAL, source);
        assertThat(coloured).contains("\033[1;31m*", "\033[1;32m*", "\n\033[1;31m .-", "\033[5m\033[1;34m");
        assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(plain);
    }

    @Test
    void stopsAtTrapsAndGoesBack() {
        Execution execution = load("LDI r1, 1\nLDI r2, 2\nADD r1, r2\nPRINTR\nADD r1, r2\n")
                .start(Console.silent(), Settings.DEFAULT);
        Location r1 = new Location.InRegister(1);
        execution.setTraps(new Traps(Set.of(1L, 2L), Set.of(r1), 0));
        assertThat(execution.run(9)).isEqualTo(new Stop.Trapped(Traps.Kind.WRITE));
        Execution.Snapshot early = execution.snapshot();
        assertThat(execution.run(9)).isEqualTo(new Stop.Trapped(Traps.Kind.BREAKPOINT));
        assertThat(execution.run(1)).isEqualTo(new Stop.Trapped(Traps.Kind.WRITE));
        assertThat(execution.run(2)).isEqualTo(new Stop.Halted(0));
        assertThat(execution.read(r1)).isEqualTo(5);
        execution.restore(early);
        assertThat(List.of(execution.steps(), execution.pc(), execution.read(r1)))
                .containsOnly(1L);
        assertThat(execution.write(new Location.InRegister(0), 1)).isFalse();
        assertThat(execution.instructionAt(2).orElseThrow().text()).isEqualTo("ADD r1, r2");
    }

    @Test
    void anyTextEndsInAResultOrAnError() {
        String[] pieces =
                "LDI |ADDV |JUMP |DRAW |PRINTR|r1|r|R0|,| |\t|\n|\n|1|0:|$|$bird|;|-|é|\u00A0|\r".split("\\|", 0);
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            StringBuilder source = new StringBuilder();
            random.ints(random.nextInt(9), 0, pieces.length).forEach(i -> source.append(pieces[i]));
            List<Diagnostic> errors = errorsIn(source.toString());
            assertThat(errors).as("seed %d", seed).allMatch(e -> e.message().startsWith("gvm: ") && e.line() > 0);
            if (errors.isEmpty()) {
                assertThat(run(source.toString()).stop().isFinal()).isTrue();
            }
        }
    }
}
