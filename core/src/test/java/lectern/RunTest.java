package lectern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.LongStream;
import lectern.Result.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunTest {
    private static final Program ECHO_TWO = ulm(" getc %4\n putc %4\n getc %4\n putc %4\n halt 7\n");
    private static final Program DOUBLER = ulm(" addq %4, %4, %5\n halt 0\n");

    private static Program ulm(String source) {
        return Toolchain.of("ulm").loadSource("test.s", source);
    }

    @ParameterizedTest
    @EnumSource
    void theResultHoldsAllThatARunLeft(Engine engine) {
        Result result = ECHO_TWO.newRun().engine(engine).input("é").execute();
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        assertThat(result.exitStatus()).isEqualTo(7);
        assertThat(result.problem()).isEmpty();
        assertThat(result.steps()).isEqualTo(5);
        assertThat(result.outputText()).isEqualTo("é");
        assertThat(result.output()).containsExactly(0xC3, 0xA9);
        assertThat(result.registers()).containsEntry("%4", 0xA9L).isUnmodifiable();
    }

    @Test
    void streamsTakeThePlaceOfTexts() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = ECHO_TWO.newRun()
                .input(new ByteArrayInputStream(new byte[] {1, 2}))
                .output(out)
                .execute();
        assertThat(out.toByteArray()).containsExactly(1, 2);
        assertThat(result.output()).isEmpty();
    }

    @Test
    void aFailingStreamIsTheCallersProblem() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(ECHO_TWO.newRun().output(closed)::execute).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aRunCanBeExecutedAgain() {
        Run run = ECHO_TWO.newRun().input("ab");
        run.execute();
        assertThat(run.execute().outputText()).isEqualTo("ab");
    }

    @Test
    void threadsShareAProgram() {
        assertThat(LongStream.range(0, 200)
                        .parallel()
                        .map(n -> DOUBLER.newRun()
                                .set("%4", n)
                                .execute()
                                .registers()
                                .get("%5")))
                .isEqualTo(LongStream.range(0, 200).map(n -> 2 * n).boxed().toList());
    }

    @Test
    void aFaultNamesItsLine() {
        Result result = ulm(" nop\n .long 0\n").newRun().execute();
        assertThat(result.outcome()).isEqualTo(Outcome.FAULT);
        assertThat(result.exitStatus()).isEqualTo(1);
        assertThat(result.problem().orElseThrow()).asString().startsWith("test.s:2:");
    }

    @Test
    void theStepLimitIsExact() {
        assertThat(DOUBLER.newRun().maxSteps(2).execute().outcome()).isEqualTo(Outcome.OK);
        Result stopped = DOUBLER.newRun().maxSteps(1).execute();
        assertThat(stopped.outcome()).isEqualTo(Outcome.LIMIT);
        assertThat(stopped.exitStatus()).isEqualTo(124);
        assertThat(stopped.steps()).isEqualTo(1);
    }

    @Test
    void memoryIsLimited() {
        Result result = ulm("loop: addq 248, %4, %4\n movq %4, (%4)\n jmp loop\n")
                .newRun()
                .maxMemory(1 << 20)
                .execute();
        assertThat(result.outcome()).isEqualTo(Outcome.LIMIT);
        assertThat(result.problem().orElseThrow().message()).contains("memory");
    }

    @Test
    void keptOutputIsLimited() {
        Program printer = ulm("loop: putc 'x'\n subq 1, %4, %4\n jnz loop\n halt 0\n");
        assertThat(printer.newRun().set("%4", Run.MAX_KEPT_OUTPUT).execute().outcome())
                .isEqualTo(Outcome.OK);
        assertThat(printer.newRun().set("%4", Run.MAX_KEPT_OUTPUT + 1).execute().outcome())
                .isEqualTo(Outcome.LIMIT);
    }

    @Test
    void wrongSettingsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> DOUBLER.newRun().maxSteps(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> DOUBLER.newRun().maxMemory(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(DOUBLER.newRun().set("rax", 1)::execute)
                .withMessageContaining("no register 'rax'");
    }
}
