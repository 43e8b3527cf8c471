package lectern.cli.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.Cli;
import lectern.debug.UnwrittenReads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectedRunTest {
    private static final String LETTER = """
                    set r0 65
            show:   ecall putchar
                    st r0 8
                    stop
            unused: nop
            """;

    @TempDir
    Path folder;

    private Cli run(String name, String source, Object... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", Files.writeString(folder.resolve(name), source)));
        words.addAll(List.of(options));
        Cli run = Cli.run(words.toArray());
        return new Cli(run.status(), run.out(), run.err().replace(folder + "/", ""));
    }

    private List<String> warnings(String name, String source, Object... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(options));
        words.add("--warn-uninitialised");
        return run(name, source, words.toArray())
                .err()
                .lines()
                .filter(line -> line.contains("warning: "))
                .map(line -> line.replaceAll(":\\d+: warning:|, but is .*", ""))
                .toList();
    }

    @Test
    void aTraceLeavesStandardOutputToTheProgram() throws IOException {
        assertThat(run("a.grasm", LETTER, "--trace"))
                .isEqualTo(new Cli(0, run("a.grasm", LETTER).out(), """
                       1     0x0  set r0 65                   r0 = 65 (0x41)
                       2     0xa  ecall 1                     ac = 65 (0x41), prints "A"
                       3    0x13  st r0 8                     [0x8] = 65 (0x41)
                       4    0x1d  stop
                """));
    }

    @Test
    void aTraceGoesIntoAFileAsJsonLines() throws IOException {
        Path trace = folder.resolve("trace.jsonl");
        assertThat(run("a.grasm", LETTER, "--trace-format", "json", "--trace-file", trace)
                        .err())
                .isEmpty();
        assertThat(Files.readString(trace).replace(folder + "/", "").lines())
                .hasSize(4)
                .contains("""
                {"step":2,"address":"0xa","instruction":"ecall 1","file":"a.grasm","line":2,\
                "changes":{"ac":"0x41"},"output":"A"}""");
    }

    @Test
    void aTraceNeverReplacesTheProgram() throws IOException {
        assertThat(run("a.grasm", LETTER, "--trace-file", folder.resolve("a.grasm"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("a.grasm")).hasContent(LETTER);
    }

    @Test
    void aTraceShowsCodeAsItIsAfterBeingOverwritten() throws IOException {
        Cli run = run("w.txt", "&top: ADD $1 r1\nMOV $15 &top\nJMP $&top\n", "-m", "corewar", "--trace");
        assertThat(run.err().lines().toList().getLast()).matches(" +4 +0x0  DIE.*");
    }

    @Test
    void aProfileCountsByLineAndLabelAndListsWhatNeverRan() throws IOException {
        assertThat(run("a.grasm", LETTER, "--profile").err()).isEqualTo("""
                Profile of 4 instructions

                By line:
                  1   25.0%  a.grasm:1  set r0 65
                  1   25.0%  a.grasm:2  show:   ecall putchar
                  1   25.0%  a.grasm:3  st r0 8
                  1   25.0%  a.grasm:4  stop

                By label:
                  3   75.0%  show
                  1   25.0%  (before any label)

                Never run:
                  a.grasm:5  unused: nop
                """);
    }

    @Test
    void aProfileIsPrintedAtALimitToo() throws IOException {
        Cli run = run("a.grasm", "spin: gr spin\n", "--profile", "--max-steps", 1000);
        assertThat(run.status()).isEqualTo(124);
        assertThat(run.err()).contains("  1000  100.0%  a.grasm:1  spin: gr spin\n");
    }

    @Test
    void onlyTheFirstReadOfEachUnwrittenPlaceIsReported() throws IOException {
        assertThat(warnings("a.grasm", """
                add r1 r2
                add r1 r3
                add r1 r3
                st r1 0
                ld r4 0
                ld r4 4
                ecall putchar
                stop
                """, "--set", "r1=0", "--set", "r2=0", "--set", "r0=0"))
                .containsExactly("a.grasm:2 r3 is read at step 2", "a.grasm:6 [0x8] (4 bytes) is read at step 6");
    }

    @Test
    void loadedDataAndTheZeroRegisterNeedNoWriting() throws IOException {
        assertThat(warnings("a.s", """
                        ldzwq n, %4
                        movq (%4), %5
                        addq %0, %5, %5
                        halt %6
                        .data
                n:      .quad 0
                """)).containsExactly("a.s:4 %6 is read at step 4");
    }

    @Test
    void aStackSymbolIsUnwrittenInEveryNewFrame() throws IOException {
        assertThat(warnings("a.asm", """
                FUNC LABEL 0
                    CAL VAL 1
                    CAL VAL 2
                    CAL VAL 2
                    RET
                FUNC LABEL 1
                    MOV STK A VAL 1
                    RET
                FUNC LABEL 2
                    PRINT STK A
                    RET
                """)).containsExactly("a.asm:10 STK A of func2 [0x2] is read at step 5");
    }

    @Test
    void oneInstructionCannotBuryTheOthers() throws IOException {
        String loop = "set r1 0\nloop: ld r1\nadd r1 8\ngr loop\n";
        int most = UnwrittenReads.MAX_PER_INSTRUCTION;
        assertThat(warnings("a.grasm", loop, "--max-steps", 1 + 3 * most)).hasSize(most);
        assertThat(warnings("a.grasm", loop, "--max-steps", 2 + 3 * most).getLast())
                .isEqualTo("a.grasm: warning: 1 more uninitialised read not shown");
    }
}
