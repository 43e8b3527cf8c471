package lectern.cli.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugCommandTest {
    private static final String SUM = """
            # adds 3 + 2 + 1
                    set r1 3
            loop:   add r0 r1
                    st r0 0x100
                    sub r1 1
                    cpy r1

                    jrz done
                    gr loop
            done:   ecall print
                    stop
            """;

    private static final String CALLS = """
                    ldzwq twice, %4
                    ldzwq total, %6
                    jmp %4, %5
                    halt 3
            twice:  movzlq (%6), %7
                    addq %7, %7, %7
                    movl %7, (%6)
                    jmp %5, %0
                    .data
            total:  .long 21
            text:   .string "hi\\n"
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Runs the commands, which are separated by semicolons, and leaves the folder out of the answers. */
    private Cli debug(String commands, Object... arguments) {
        List<Object> words = new ArrayList<>(List.of(arguments));
        words.addFirst("debug");
        Cli run = Cli.runWithInput(commands.replace(';', '\n'), words.toArray());
        return new Cli(
                run.status(), run.out().replace(folder + "/", ""), run.err().replace(folder + "/", ""));
    }

    private Cli sum(String commands) throws IOException {
        return debug(commands, file("sum.grasm", SUM));
    }

    @Test
    void aSessionTellsWhyItStoppedWhereAndWhatChanged() throws IOException {
        assertThat(sum("break sum.grasm:7 if r1 == 1;continue;print r0;who 0x100;back 3;delete;c;quit;print r0"))
                .isEqualTo(new Cli(0, """
                        Step 0: sum.grasm:2, 0x0
                         =>   2          set r1 3
                        Breakpoint 1 at sum.grasm:8, 0x22 <loop+24> if r1 == 1
                        Breakpoint 1 is reached.
                        Step 11: sum.grasm:8, 0x22 <loop+24>
                        *=>   8          jrz done
                        Changed: ac = 1 (0x1), r0 = 5 (0x5), r1 = 1 (0x1)
                        r0 = 5 (0x5)
                        [0x100] was last written at step 9: 3 (0x3) -> 5 (0x5)
                        by sum.grasm:4, 0xc <loop+2>
                              4          st r0 0x100
                        Step 8: sum.grasm:4, 0xc <loop+2>
                         =>   4          st r0 0x100
                        Changed: ac = 2 (0x2), r1 = 2 (0x2)
                        Breakpoint 1 is deleted.
                        6
                        ac = 0 (0x0)
                        The program ended with status 0 after 20 steps.
                        Changed: ac = 0 (0x0), r0 = 6 (0x6), r1 = 0 (0x0)
                        """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s;;;p r0                         | r0 = 3 (0x3)
            si 3;x/2xg 0x100                 | 0x100:  0x0000000000000003  0x0000000000000000
            s 3;x/2db 0xfe;;                 | 0x100:  3  0
            s 3;p/t [0x100] + 2              | [0x100] + 2 = 101
            b *10;c;c;rc;i r r1              | r1 = 3 (0x3)
            b 2;c;r                          | Breakpoint 1 is reached.
            b loop;disable 1;c;i b           | Breakpoint 1 at sum.grasm:3, 0xa <loop> (disabled)
            b loop;condition 1 r1 == 1;c     | Step 13: sum.grasm:3, 0xa <loop>
            watch r0 if r0 > 3;c             | Watchpoint 1: r0 changed from 3 (0x3) to 5 (0x5)
            c;watch 0x100;rc                 | Watchpoint 1: [0x100] is about to change from 5 (0x5) to 6 (0x6)
            until done                       | Step 18: sum.grasm:10, 0x28 <done>
            c;goto start;goto end            | The program ended with status 0 after 20 steps.
            s 5;back 4;set var r1=1;c        | The future is discarded: 4 steps.
            s;set r1 1;c                     | The program ended with status 0 after 8 steps.
            display r1 * 2;s                 | r1 * 2 = 6 (0x6)
            who r4                           | No step has written r4: it has held 0 (0x0) from the start
            i labels                         | done = 0x28
            b loop;c;c 2;p r1                | r1 = 1 (0x1)
            b loop;b 5;c;c 9                 | Breakpoint 2 is reached.
            tbreak loop;c;c                  | The program ended with status 0 after 20 steps.
            b loop;b done;clear 3;c          | Breakpoint 2 is reached.
            b 3;b 4;b 5;delete 1-2;c         | Breakpoint 3 is reached.
            c;start;i program                | Step 0; the furthest reached is 20.
            display r1;undisplay 1;display   | Nothing is being displayed.
            help rc                          | reverse-continue
            """)
    void answers(String commands, String line) throws IOException {
        Cli run = sum(commands);
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines()).contains(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            contineu       | unknown command 'contineu'; did you mean 'continue'?
            w              | 'w' could be who or watch
            break lop      | there is no register, label or symbol 'lop'; did you mean 'loop'?
            break 12       | there is no line 12 in sum.grasm; its lines go from 1 to 11; for an address, write *12
            b sun.grasm:3  | no source file is called 'sun.grasm'; write sum.grasm
            b 0x999        | no instruction can be at 0x999; `list` shows the code
            b 3 if r1 = 1  | expected an operator before '= 1'; write == to compare
            delete 4       | no breakpoint has the number '4'; `info breakpoints` lists the numbers
            step -1        | a number of steps cannot be negative; `step` goes forwards, and `back` backwards
            print          | `print` needs more; write print [/FORMAT] EXPR
            finish 3       | `finish` takes nothing after it
            record         | unknown command 'record'; every run is recorded, so `back` works at once
            p *(long*)8    | there are no casts; read memory with u8[ADDRESS], u16[...], u32[...] or u64[...]
            clear 2        | there is no breakpoint at sum.grasm:2, 0x0; `info breakpoints` lists them
            list 5,3       | line 3 comes before line 5; write list FIRST,LAST
            frame 1        | there is no frame 1; `backtrace` lists them
            set r1         | `set` needs a value; write set WHAT = EXPR
            x/3q 0         | unknown format 'q'; `help x` lists the formats
            watch ip       | ip changes with every step; use `break` to stop at an instruction
            info regsters  | unknown topic 'regsters'; did you mean 'registers'?
            """)
    void aMistakeGivesAHintAndLosesNothing(String command, String message) throws IOException {
        Cli run = sum("s 2;" + command + ";i b;p r0");
        assertThat(run.err()).isEqualTo("error: " + message + "\n");
        assertThat(run.out()).endsWith("There are no breakpoints or watchpoints.\nr0 = 3 (0x3)\n");
    }

    @Test
    void callsAndDataOnTheUlm() throws IOException {
        Cli run = debug("watch total;c;bt;finish;p total;x/s text;back 5;d;next;i r", file("calls.s", CALLS));
        assertThat(run.out())
                .contains("Watchpoint 1: total changed from 21 (0x15) to 42 (0x2a)\n")
                .contains("#0  calls.s:8, 0x1c <twice+12>\n#1  calls.s:3, 0x8\n")
                .contains("total = 32 (0x20), which holds 42 (0x2a)\n0x24 <text>:  \"hi\\n\"\n")
                .containsSubsequence("Step 7: calls.s:4", "Step 2: calls.s:3", "Step 7: calls.s:4")
                .contains("%7 = 42 (0x2a)\n")
                .doesNotContain("%8 =");
    }

    @Test
    void ulmRegistersAnswerToTheNamesThatGdbUsersType() throws IOException {
        Path program = file("names.s", " .equ SP, 2\n ldzwq 5, %1\n ldzwq 8, %SP\n halt 0\n");
        assertThat(debug("s 2;print r1;p $r9;p $sp", program, "--set", "r9=7").out())
                .endsWith("r1 = 5 (0x5)\n$r9 = 7 (0x7)\n$sp = 8 (0x8)\n");
    }

    @Test
    void goingBackOverACallAndOutOfOne() throws IOException {
        Path calls = file("calls.s", CALLS);
        assertThat(debug("goto 7;reverse-next;i program", calls).out()).contains("Step 2; ");
        assertThat(debug("goto 6;reverse-finish;i program", calls).out()).contains("Step 2; ");
        assertThat(debug("goto 7;b 6;rn;i program", calls).out()).contains("Step 4; ");
        assertThat(debug("goto 7;rn 9", calls).out()).contains("This is the start");
        assertThat(debug("goto 5;bt 1;frame 1", calls).out())
                .endsWith("<twice+8>\n#1  calls.s:3, 0x8\n      3          jmp %4, %5\n");
    }

    @Test
    void listTakesARangeOfLines() throws IOException {
        assertThat(sum("list 10,99").out()).endsWith("r1 3\n     10  done:   ecall print\n     11          stop\n");
    }

    @Test
    void aWarriorIsShownWithItsOwnNameAndNotAnotherOnesLabel() throws IOException {
        Path first = file("first.txt", "&top: JMP $&top\n");
        assertThat(debug("", "-m", "corewar", first, file("second.txt", "MOV @0 @1\n"))
                        .out())
                .contains("second.txt:1, 0x800 (player 1, second)\n");
    }

    @Test
    void aBinaryIsShownDisassembled() throws IOException {
        Path binary = folder.resolve("sum.bin");
        Cli.run("asm", file("sum.grasm", SUM), "-o", binary);
        assertThat(debug("b 10;c;list", "-m", "grasm", binary).out()).contains("*=> 0xa  add r0 r1\n    0xc  st r0");
    }

    @Test
    void theProgramReadsItsOwnInputAndNeverTheCommands() throws IOException {
        Path reverse = Cli.ROOT.resolve("examples/grasm/reverse.grasm");
        assertThat(debug("c;back 9;c", reverse, "--input", file("in.txt", "abc\n"))
                        .out())
                .containsOnlyOnce("cba\n");
        assertThat(debug("input x y;c", reverse).out()).contains("y x\n");
        Cli starved = debug("c;p r5", reverse);
        assertThat(starved.err()).contains("--input FILE");
        assertThat(starved.out()).endsWith("r5 = 0 (0x0)\n");
    }

    @Test
    void aBattleIsSteppedByTurnsAndEndsInATie() throws IOException {
        Path imp = file("imp.txt", "&top: ADD $1 r1\nJMP $&top\n");
        assertThat(debug("c;p p1.r1;back;c", "-m", "corewar", imp, imp, "--turns", 10)
                        .out())
                .containsOnlyOnce("TIE\n")
                .contains("The limit of 10 turns is reached.\n", "p1.r1 = 5 (0x5)\n");
    }

    @Test
    void nativeModeRefusesToGoBackAndSaysWhy() throws IOException {
        Cli run = debug("s;back;rc;who r1;goto 0;s;p r1", "--native", file("n.grasm", "set r1 1\nset r1 2\nstop\n"));
        assertThat(run.err().lines()).hasSize(4).allMatch(line -> line.matches("error: cannot go back: .*native.*"));
        assertThat(run.out()).endsWith("r1 = 2 (0x2)\n");
    }

    @Test
    void aFaultIsShownAndReported() throws IOException {
        Path report = folder.resolve("report.json");
        Cli run = debug("c;back;c", file("bad.grasm", "nop\necall 9\n"), "--report", report);
        assertThat(run.err()).startsWith("bad.grasm:2:1: error: ");
        assertThat(Files.readString(report)).contains("\"outcome\": \"fault\"", "\"steps\": 1");
    }

    @Test
    void aScriptMayComeFromWindows() throws IOException {
        assertThat(sum("\uFEFFs\r;# a comment\r;p r1\r;").out()).endsWith("Changed: r1 = 3 (0x3)\nr1 = 3 (0x3)\n");
    }

    @Test
    void aCommandMayBePastedFromAnExerciseSheet() throws IOException {
        assertThat(sum("p\u00A05\u00A0\u2212 2").out()).endsWith("5 - 2 = 3 (0x3)\n");
    }

    @Test
    void limitsOfACommand() throws IOException {
        assertThat(sum("x/" + Examiner.MAX_COUNT + "b 0").out()).endsWith("0xfff8:" + "  0x00".repeat(8) + "\n");
        assertThat(sum("x/" + (Examiner.MAX_COUNT + 1) + "b 0").err()).contains("x shows from 1 to");
        String longest = "#".repeat(ScriptPrompt.MAX_LINE_BYTES);
        assertThat(sum(longest).err()).isEmpty();
        assertThat(sum(longest + "#").err()).contains("longer than the limit");
    }
}
